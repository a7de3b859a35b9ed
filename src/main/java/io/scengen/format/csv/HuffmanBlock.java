package io.scengen.format.csv;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Text as one deflate block (RFC 1951, 3.2.7) that codes each byte alone. Random digits hardly repeat, so zlib's search for
 * repeats takes most of its time and gains little.
 */
final class HuffmanBlock {
    private static final int END_OF_BLOCK = 256;
    /** Four codes and a part of a byte fit in a long. */
    private static final int LONGEST_CODE = 14;

    private static final int HEADER_BYTES = 160;
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final byte[] packed;
    private int length;
    private long pending;
    private int pendingBits;

    private record Tree(long weight, int[] symbols) {}

    HuffmanBlock(byte[] text, int from, int to) {
        long[] counts = count(text, from, to);
        int[] lengths = codeLengths(counts);
        long bits = IntStream.range(0, counts.length)
                .mapToLong(symbol -> counts[symbol] * lengths[symbol])
                .sum();
        packed = new byte[Math.toIntExact(bits / Byte.SIZE) + HEADER_BYTES];
        int[] codes = codes(lengths);
        writeHeader(lengths);
        writeText(text, from, to, codes, lengths);
        put(codes[END_OF_BLOCK], lengths[END_OF_BLOCK]);
        // An empty stored block ends on a byte, so that another piece can follow.
        put(0, 3);
        put(0, -pendingBits & 7);
        put(0xFFFF_0000L, 32);
    }

    byte[] bytes() {
        return packed;
    }

    int length() {
        return length;
    }

    /** In two tables, since a run of one byte would wait for its own count. */
    private static long[] count(byte[] text, int from, int to) {
        int[] even = new int[END_OF_BLOCK];
        int[] odd = new int[END_OF_BLOCK];
        int i = from;
        for (; i < to - 1; i += 2) {
            even[text[i] & 0xFF]++;
            odd[text[i + 1] & 0xFF]++;
        }
        if (i < to) {
            even[text[i] & 0xFF]++;
        }
        return IntStream.rangeClosed(0, END_OF_BLOCK)
                .mapToLong(symbol -> symbol == END_OF_BLOCK ? 1 : even[symbol] + odd[symbol])
                .toArray();
    }

    /** Huffman's lengths. While one is too long, the counts are halved, which evens them out. */
    private static int[] codeLengths(long[] counts) {
        PriorityQueue<Tree> trees = new PriorityQueue<>(Comparator.comparingLong(Tree::weight));
        IntStream.range(0, counts.length)
                .filter(symbol -> counts[symbol] > 0)
                .forEach(symbol -> trees.add(new Tree(counts[symbol], new int[] {symbol})));
        int[] lengths = new int[counts.length];
        while (trees.size() > 1) {
            Tree one = trees.remove();
            Tree other = trees.remove();
            int[] both = ArrayUtils.addAll(one.symbols(), other.symbols());
            Arrays.stream(both).forEach(symbol -> lengths[symbol]++);
            trees.add(new Tree(one.weight() + other.weight(), both));
        }
        return Arrays.stream(lengths).allMatch(bits -> bits <= LONGEST_CODE)
                ? lengths
                : codeLengths(
                        Arrays.stream(counts).map(count -> (count + 1) / 2).toArray());
    }

    /** The canonical codes, reversed, since deflate sends a code's highest bit first. */
    private static int[] codes(int[] lengths) {
        int[] codes = new int[lengths.length];
        int next = 0;
        for (int bits = 1; bits <= LONGEST_CODE; bits++) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == bits) {
                    codes[symbol] = reversed(next++, bits);
                }
            }
            next *= 2;
        }
        return codes;
    }

    private static int reversed(int code, int bits) {
        return Integer.reverse(code) >>> (Integer.SIZE - bits);
    }

    private void writeHeader(int[] lengths) {
        // Not the last block, with codes of its own: 257 for literals, 2 for distances, and 19 for their lengths.
        put(0b100, 3);
        put(0, 5);
        put(1, 5);
        put(15, 4);
        // The three codes for runs are unused, and the 16 lengths take four bits each.
        IntStream.range(0, 19).forEach(i -> put(i < 3 ? 0 : 4, 3));
        // The distances are unused too, but some readers insist on a complete code.
        IntStream.concat(Arrays.stream(lengths), IntStream.of(1, 1)).forEach(bits -> put(reversed(bits, 4), 4));
    }

    private void writeText(byte[] text, int from, int to, int[] codes, int[] lengths) {
        int i = from;
        for (; i < to - 3; i += 4) {
            int a = text[i] & 0xFF;
            int b = text[i + 1] & 0xFF;
            int c = text[i + 2] & 0xFF;
            int d = text[i + 3] & 0xFF;
            int half = lengths[a] + lengths[b];
            put(
                    (codes[a] | (codes[b] << lengths[a])) | ((long) (codes[c] | (codes[d] << lengths[c])) << half),
                    half + lengths[c] + lengths[d]);
        }
        for (; i < to; i++) {
            put(codes[text[i] & 0xFF], lengths[text[i] & 0xFF]);
        }
    }

    /** At most 56 bits. */
    private void put(long value, int bits) {
        long all = pending | (value << pendingBits);
        int count = pendingBits + bits;
        EIGHT_BYTES.set(packed, length, all);
        length += count >>> 3;
        pending = all >>> (count & ~7);
        pendingBits = count & 7;
    }
}

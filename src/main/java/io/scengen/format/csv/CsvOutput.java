package io.scengen.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import tools.jackson.core.io.NumberOutput;

/** Writes CSV cells straight into a byte buffer. Only {@link #flush} is sure to reach the stream. */
public final class CsvOutput {
    /** For {@link #number}: the shortest spelling that reads back as the same double. */
    public static final int FULL = -1;

    public static final int MOST_DECIMALS = 17;

    private static final int BUFFER_BYTES = 1 << 18;
    /** Room for the largest double at the most decimals. */
    private static final int LONGEST_NUMBER = 340;

    private static final long[] TENS =
            LongStream.iterate(1, power -> power * 10).limit(MOST_DECIMALS + 1).toArray();
    private static final VarHandle FOUR_BYTES = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final int[] FOUR_DIGITS = IntStream.range(0, 10_000)
            .map(n -> 0x30303030 | ((n / 1000) << 24) | ((n / 100 % 10) << 16) | ((n / 10 % 10) << 8) | (n % 10))
            .toArray();

    private final OutputStream target;
    private final byte[] buffer = new byte[BUFFER_BYTES + LONGEST_NUMBER];
    private int end;

    public CsvOutput(OutputStream target) {
        this.target = target;
    }

    /** A cell of text, quoted only if it must be. An apostrophe goes before what a spreadsheet would run as a formula. */
    public void text(String text) throws IOException {
        String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        raw(safe.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    public void raw(String text) throws IOException {
        for (byte next : text.getBytes(UTF_8)) {
            raw((char) next);
        }
    }

    public void raw(char ascii) throws IOException {
        buffer[end++] = (byte) ascii;
        if (end >= BUFFER_BYTES) {
            flush();
        }
    }

    /** Like every number, it must be followed by a separator, which is where the buffer is emptied. */
    public void whole(long value) {
        int digits = 1;
        while (digits < TENS.length && value >= TENS[digits]) {
            digits++;
        }
        digits(value, digits);
    }

    /** The value rounded half up, as its exact decimal expansion would be, to a fixed number of decimals. */
    public void number(double value, int decimals) {
        if (decimals == FULL) {
            ascii(NumberOutput.toString(value, true));
            return;
        }
        double size = Math.abs(value);
        double scaled = size * (double) TENS[decimals];
        double rounded = Math.rint(scaled);
        // The product is off by up to half an ulp, which matters only this near a half.
        if (!(Math.abs(scaled - rounded) < 0.5 - scaled * 0x1p-52)) {
            ascii(new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
            return;
        }
        if (value < 0 && rounded > 0) {
            buffer[end++] = '-';
        }
        long fraction = (long) rounded;
        if (fraction < TENS[decimals]) {
            buffer[end++] = '0';
        } else {
            long units = fraction / TENS[decimals];
            fraction -= units * TENS[decimals];
            whole(units);
        }
        if (decimals > 0) {
            buffer[end++] = '.';
            digits(fraction, decimals);
        }
    }

    @API(status = INTERNAL)
    public void numberWithComma(double value, int decimals) {
        int start = end;
        number(value, decimals);
        for (int i = start; i < end; i++) {
            buffer[i] = buffer[i] == '.' ? (byte) ',' : buffer[i];
        }
    }

    /** As the workbook writes numbers, with no leading or trailing zero: 1, .98402, -.5. */
    public void bareNumber(double value, int decimals) {
        int start = end;
        if (decimals == FULL) {
            ascii(new BigDecimal(NumberOutput.toString(value, true))
                    .stripTrailingZeros()
                    .toPlainString());
        } else {
            number(value, decimals);
            while (decimals > 0 && buffer[end - 1] == '0') {
                end--;
            }
            end -= buffer[end - 1] == '.' ? 1 : 0;
        }
        int first = buffer[start] == '-' ? start + 1 : start;
        if (buffer[first] == '0' && end - first > 1) {
            end--;
            System.arraycopy(buffer, first + 1, buffer, first, end - first);
        }
    }

    public void flush() throws IOException {
        target.write(buffer, 0, end);
        end = 0;
    }

    private void digits(long value, int count) {
        int position = end + count;
        long rest = value;
        for (; position - end >= 4; position -= 4) {
            long higher = rest / 10_000;
            FOUR_BYTES.set(buffer, position - 4, FOUR_DIGITS[(int) (rest - higher * 10_000)]);
            rest = higher;
        }
        for (; position > end; rest /= 10) {
            buffer[--position] = (byte) ('0' + rest % 10);
        }
        end += count;
    }

    private void ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            buffer[end++] = (byte) text.charAt(i);
        }
    }
}

package io.scengen.format.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.core.io.NumberInput;

/** Reads a number as programs write it, such as -0.0412 or 4.1E-3, straight from its bytes. */
final class PlainNumber {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final double[] TENS =
            DoubleStream.iterate(1, power -> power * 10).limit(19).toArray();

    private static final long[] WHOLE_TENS =
            Arrays.stream(TENS).mapToLong(power -> (long) power).toArray();

    private static final double[] SIGNS = {1, -1};

    private PlainNumber() {}

    /** Correctly rounded. NaN if the bytes, of which there is at least one, are anything else. */
    static double parse(byte[] text, int start, int end, char decimalMark) {
        // 1 for a minus sign, without a branch, since the signs of returns cannot be predicted.
        int i = start + ((((text[start] & 0xFF) ^ '-') - 1) >>> 31);
        // Nearly every cell is one digit, the mark, and up to eight decimals.
        int places = end - i - 2;
        if (places > 0 && places <= Long.BYTES && text[i + 1] == decimalMark && i + 2 + Long.BYTES <= text.length) {
            int units = text[i] - '0';
            int decimals = someDigits(text, i + 2, places);
            if (units >= 0 && units <= 9 && decimals >= 0) {
                return SIGNS[i - start] * ((double) (units * WHOLE_TENS[places] + decimals) / TENS[places]);
            }
        }
        return inGeneral(text, start, end, decimalMark);
    }

    private static double inGeneral(byte[] text, int start, int end, char decimalMark) {
        boolean negative = text[start] == '-';
        long mantissa = 0;
        int digits = 0;
        int mark = -1;
        int i = negative ? start + 1 : start;
        for (; i < end; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
                digits++;
            } else if (text[i] == decimalMark && mark < 0) {
                mark = i;
                int count = Math.min(Long.BYTES, end - i - 1);
                int decimals = count > 0 && i + Long.BYTES < text.length ? someDigits(text, i + 1, count) : -1;
                if (decimals >= 0) {
                    mantissa = WHOLE_TENS[count] * mantissa + decimals;
                    digits += count;
                    i += count;
                }
            } else {
                break;
            }
        }
        if (i == end && digits > 0 && digits < TENS.length && mantissa <= 1L << 53) {
            // Both are exact as doubles, so the quotient is correctly rounded.
            double value = (double) mantissa / TENS[mark < 0 ? 0 : end - mark - 1];
            return negative ? -value : value;
        }
        return digits > 0 && digits < 40 && isExponent(text, i, end) ? scientific(text, start, end) : Double.NaN;
    }

    /** The value of up to eight bytes if all are digits, else -1. Neighbours are merged into pairs, fours and the eight. */
    private static int someDigits(byte[] text, int from, int count) {
        // The shift drops the bytes that follow, and puts zeros in front.
        long values = ((long) EIGHT_BYTES.get(text, from) - 0x3030303030303030L) << (Long.SIZE - Byte.SIZE * count);
        if (((values | (values + 0x7676767676767676L)) & 0x8080808080808080L) != 0) {
            return -1;
        }
        long pairs = (10 * values + (values >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (int) (10_000 * fours + (fours >>> 32));
    }

    /** Whether the rest of a cell is nothing, or such as E-4. */
    private static boolean isExponent(byte[] text, int from, int end) {
        int digit = from + 1 < end && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        return from == end
                || ((text[from] | 0x20) == 'e'
                        && digit < end
                        && end - digit <= 3
                        && IntStream.range(digit, end).allMatch(i -> text[i] >= '0' && text[i] <= '9'));
    }

    private static double scientific(byte[] text, int start, int end) {
        double value = NumberInput.parseDouble(
                new String(text, start, end - start, StandardCharsets.ISO_8859_1).replace(',', '.'), true);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}

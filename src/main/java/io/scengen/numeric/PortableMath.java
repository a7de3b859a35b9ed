package io.scengen.numeric;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Functions of whole arrays in plain arithmetic. {@code Math.exp} may differ between processors in its last bit, and
 * {@code StrictMath.exp} cannot be vectorised.
 */
public final class PortableMath {
    private static final double LOG2_E = 1.4426950408889634;
    // ln 2 in two parts. The first ends in 21 zero bits, so that its product with an exponent is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    /** Adding this rounds to a whole number, and leaves that number in the low bits. */
    private static final double ROUNDER = 0x1.8p52;
    /** Beyond this, 2^k nears the end of the normal doubles. */
    private static final double WIDEST_ARGUMENT = 700;

    /** Within this, the series of log1p is short. */
    private static final double WIDEST_RETURN = 0.25;

    private PortableMath() {}

    /** out = exp(x) within 2 ulp, as 2^k exp(r) with |r| at most ln(2) / 2. The arrays must be distinct. */
    public static void exp(double[] x, double[] out) {
        reduce(x, out);
        taylor(out);
        for (int i = 0; i < out.length; i++) {
            double argument = x[i];
            if (Math.abs(argument) < WIDEST_ARGUMENT) {
                long k = Double.doubleToRawLongBits(argument * LOG2_E + ROUNDER);
                out[i] *= Double.longBitsToDouble((k + Double.MAX_EXPONENT) << 52);
            } else {
                out[i] = StrictMath.exp(argument);
            }
        }
    }

    /** out = ln(1 + x) within 2 ulp, as 2 atanh(s) with s = x / (2 + x). The arrays must be distinct. */
    public static void log1p(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] / (2 + x[i]);
        }
        atanhSeries(x, out);
        for (int i = 0; i < out.length; i++) {
            if (!(Math.abs(x[i]) <= WIDEST_RETURN)) {
                out[i] = StrictMath.log1p(x[i]);
            }
        }
    }

    /** Replaces s by 2s + 2s^3/3 + ... + 2s^19/19. Writing 2s as x - s x keeps the rounding of s out of the leading term. */
    private static void atanhSeries(double[] x, double[] s) {
        for (int i = 0; i < s.length; i++) {
            double z = s[i] * s[i];
            double p = 2.0 / 15 + z * (2.0 / 17 + z * (2.0 / 19));
            p = 2.0 / 9 + z * (2.0 / 11 + z * (2.0 / 13 + z * p));
            p = 2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7 + z * p));
            s[i] = x[i] - s[i] * (x[i] - z * p);
        }
    }

    /** ln x, but finite at 0, so that a zero volatility can be multiplied by 0 and still has an exponential of 0. */
    public static double finiteLog(double x) {
        return x == 0 ? -1e300 : StrictMath.log(x);
    }

    private static void reduce(double[] x, double[] r) {
        for (int i = 0; i < r.length; i++) {
            double k = (x[i] * LOG2_E + ROUNDER) - ROUNDER;
            r[i] = (x[i] - k * LN2_HIGH) - k * LN2_LOW;
        }
    }

    /** The series to r^13, whose remainder is under 0.03 ulp. */
    private static void taylor(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double r = values[i];
            double p = 1.0 / 479001600 + r * (1.0 / 6227020800L);
            p = 1.0 / 3628800 + r * (1.0 / 39916800 + r * p);
            p = 1.0 / 40320 + r * (1.0 / 362880 + r * p);
            p = 1.0 / 720 + r * (1.0 / 5040 + r * p);
            p = 1.0 / 24 + r * (1.0 / 120 + r * p);
            p = 0.5 + r * (1.0 / 6 + r * p);
            values[i] = 1 + (r + r * r * p);
        }
    }

    /**
     * product *= exp(x), for the small steps of a curve from one half-year to the next. It is the series of exp(x / 4) to the 9th power,
     * squared twice, with no branch: within 1e-14 for |x| up to 0.5, within 2e-9 up to 2, and never negative. The scratch row is overwritten.
     */
    @API(status = INTERNAL)
    public static void multiplyByExpOfSmall(double[] x, double[] product, double[] scratch) {
        expOfQuarter(x, scratch);
        for (int i = 0; i < x.length; i++) {
            double square = scratch[i] * scratch[i];
            product[i] *= square * square;
        }
    }

    /** Replaces x by exp(x) - 1, in the same way and as accurately. */
    @API(status = INTERNAL)
    public static void expm1OfSmall(double[] x, double[] scratch) {
        expOfQuarter(x, scratch);
        for (int i = 0; i < x.length; i++) {
            double square = scratch[i] * scratch[i];
            x[i] = square * square - 1;
        }
    }

    /** Two loops, since the processor overlaps the scenarios of a short one better. With a call in them, they are not always vectorised. */
    private static void expOfQuarter(double[] x, double[] out) {
        for (int i = 0; i < x.length; i++) {
            double r = 0.25 * x[i];
            double p = 1.0 / 5040 + r * (1.0 / 40320 + r * (1.0 / 362880));
            out[i] = 1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720 + r * p));
        }
        for (int i = 0; i < x.length; i++) {
            double r = 0.25 * x[i];
            out[i] = 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * out[i])));
        }
    }
}

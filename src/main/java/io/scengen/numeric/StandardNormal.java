package io.scengen.numeric;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** The standard normal distribution. Commons Math's distribution function is too slow for the inner loop of a fit. */
@API(status = INTERNAL)
public final class StandardNormal {
    private static final double[] NUMERATOR = {
        0.0352624965998911,
        0.700383064443688,
        6.37396220353165,
        33.912866078383,
        112.079291497871,
        221.213596169931,
        220.206867912376
    };
    private static final double[] DENOMINATOR = {
        0.0883883476483184,
        1.75566716318264,
        16.064177579207,
        86.7807322029461,
        296.564248779674,
        637.333633378831,
        793.826512519948,
        440.413735824752
    };

    private StandardNormal() {}

    /** Hart's rational approximation of 1968, within 1e-15. */
    public static double cumulative(double x) {
        double z = Math.min(Math.abs(x), 40);
        double tail = FastMath.exp(-z * z / 2) * polynomial(NUMERATOR, z) / polynomial(DENOMINATOR, z);
        return x > 0 ? 1 - tail : tail;
    }

    public static double inverse(double probability) {
        return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }

    private static double polynomial(double[] highestFirst, double z) {
        double sum = 0;
        for (double coefficient : highestFirst) {
            sum = sum * z + coefficient;
        }
        return sum;
    }
}

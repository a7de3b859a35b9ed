package io.scengen.random;

import java.util.Arrays;

/**
 * The random numbers of the Academy's workbook: three linear congruential generators, a shuffle table of 97 slots, and
 * Acklam's inverse normal. The states are whole numbers held in doubles, where their remainders can be vectorised.
 */
public final class WorkbookNormals implements Normals {
    /** Beyond this many scenarios, the seeds of the rates run into those of the funds. */
    public static final int SCENARIOS = 10_000;

    private static final int FIRST_SEED = 199;
    private static final int SLOTS = 97;
    private static final Congruence A = new Congruence(7141, 54773, 259200);
    private static final Congruence B = new Congruence(8121, 28411, 134456);
    private static final Congruence C = new Congruence(4561, 51349, 243000);

    private final double[] x1;
    private final double[] x2;
    private final double[] x3;
    private final double[] uniforms;
    private final double[] table;
    private final int[] tails;

    /** Scenario n has seed n + 199 in group 0, the rates, and n + 10199 in group 1, the funds. */
    WorkbookNormals(int group, int[] scenarios) {
        x1 = Arrays.stream(scenarios)
                .mapToDouble(number -> A.increment - (number + FIRST_SEED + group * SCENARIOS))
                .toArray();
        A.advance(x1);
        x2 = Arrays.stream(x1).map(x -> (int) x % (int) B.modulus).toArray();
        A.advance(x1);
        x3 = Arrays.stream(x1).map(x -> (int) x % (int) C.modulus).toArray();
        uniforms = new double[scenarios.length];
        tails = new int[scenarios.length];
        table = new double[SLOTS * scenarios.length];
        for (int slot = 0; slot < SLOTS; slot++) {
            refill();
            for (int lane = 0; lane < scenarios.length; lane++) {
                table[lane * SLOTS + slot] = uniforms[lane];
            }
        }
    }

    @Override
    public void next(double[] into) {
        refill();
        C.advance(x3);
        for (int lane = 0; lane < into.length; lane++) {
            int slot = lane * SLOTS + SLOTS * (int) x3[lane] / 243000;
            double drawn = table[slot];
            table[slot] = uniforms[lane];
            uniforms[lane] = drawn;
        }
        AcklamInverse.apply(uniforms, into, tails);
    }

    private void refill() {
        A.advance(x1);
        B.advance(x2);
        for (int lane = 0; lane < uniforms.length; lane++) {
            uniforms[lane] = (x1[lane] + x2[lane] * 0.0000074373773) * 0.0000038580247;
        }
    }

    /** x' = (multiplier x + increment) mod modulus. Every product is below 2^31, and so exact. */
    private record Congruence(double multiplier, double increment, double modulus) {
        void advance(double[] x) {
            double reciprocal = 1 / modulus;
            for (int lane = 0; lane < x.length; lane++) {
                double sum = multiplier * x[lane] + increment;
                // The half keeps a whole quotient from being rounded down past itself.
                x[lane] = sum - modulus * Math.floor((sum + 0.5) * reciprocal);
            }
        }
    }
}

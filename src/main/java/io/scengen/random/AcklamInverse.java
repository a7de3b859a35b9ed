package io.scengen.random;

import org.apache.commons.math3.util.FastMath;

/** Peter Acklam's rational approximation of the inverse normal, unrefined as in the workbook: relative error 1.15e-9. */
final class AcklamInverse {
    private static final double LOWER_TAIL = 0.02425;
    private static final double UPPER_TAIL = 0.97575;

    private AcklamInverse() {}

    /** The last array is room to work in, as long as the others. */
    static void apply(double[] uniforms, double[] normals, int[] tails) {
        numerators(uniforms, normals);
        divide(uniforms, normals);
        int count = listTails(uniforms, tails);
        for (int k = 0; k < count; k++) {
            double u = uniforms[tails[k]];
            normals[tails[k]] = Math.copySign(1, 0.5 - u) * lowerTail(Math.min(u, 1 - u));
        }
    }

    /** It counts by sign bits, since a branch would be mispredicted at each tail, one draw in twenty. */
    private static int listTails(double[] uniforms, int[] tails) {
        int count = 0;
        for (int i = 0; i < uniforms.length; i++) {
            tails[count] = i;
            long signs = Double.doubleToRawLongBits(uniforms[i] - LOWER_TAIL)
                    | Double.doubleToRawLongBits(UPPER_TAIL - uniforms[i]);
            count += (int) (signs >>> 63);
        }
        return count;
    }

    private static void numerators(double[] uniforms, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double q = uniforms[i] - 0.5;
            double r = q * q;
            double p = (-39.6968302866538 * r + 220.946098424521) * r - 275.928510446969;
            out[i] = (((p * r + 138.357751867269) * r - 30.6647980661472) * r + 2.50662827745924) * q;
        }
    }

    private static void divide(double[] uniforms, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double q = uniforms[i] - 0.5;
            double r = q * q;
            double p = (-54.4760987982241 * r + 161.585836858041) * r - 155.698979859887;
            out[i] /= ((p * r + 66.8013118877197) * r - 13.2806815528857) * r + 1;
        }
    }

    /** The workbook's rounded constants let a uniform pass 1, where it has no normal. Such a draw is reflected back. */
    private static double lowerTail(double u) {
        double s = Math.sqrt(-2 * FastMath.log(Math.abs(u)));
        double p = (-7.78489400243029e-3 * s - 0.322396458041136) * s - 2.40075827716184;
        double numerator = ((p * s - 2.54973253934373) * s + 4.37466414146497) * s + 2.93816398269878;
        double q = (7.78469570904146e-3 * s + 0.32246712907004) * s + 2.445134137143;
        return numerator / ((q * s + 3.75440866190742) * s + 1);
    }
}

package io.scengen.numeric;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** The loops across a block's scenarios that models share. Each is kept simple enough for the JIT to vectorise. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    /** out = a + b x. */
    public static void affine(double a, double b, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a + b * x[i];
        }
    }

    /** out = a + b x + c y. */
    public static void affine(double a, double b, double[] x, double c, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a + b * x[i] + c * y[i];
        }
    }

    /** sum += b x. */
    public static void addScaled(double b, double[] x, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += b * x[i];
        }
    }

    /** sum += b (x - y). */
    @API(status = INTERNAL)
    public static void addScaledGap(double b, double[] x, double[] y, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += b * (x[i] - y[i]);
        }
    }

    /** product *= x. */
    public static void multiply(double[] x, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] *= x[i];
        }
    }

    public static void atLeast(double floor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(floor, values[i]);
        }
    }

    public static void clamp(double floor, double cap, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.min(cap, Math.max(floor, values[i]));
        }
    }

    /** out = coupons a year x (1 - the last price) / (the sum of the prices at the coupon dates). */
    @API(status = INTERNAL)
    public static void parYield(int frequency, double[] price, double[] sum, double[] out) {
        double times = frequency;
        for (int i = 0; i < out.length; i++) {
            out[i] = times * (1 - price[i]) / sum[i];
        }
    }
}

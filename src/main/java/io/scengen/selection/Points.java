package io.scengen.selection;

import java.util.Arrays;

/** Weighted points, held as one array of floats per coordinate, so that distances to many of them vectorise. */
record Points(float[][] coordinates, double[] weights) {
    /** The points whose distances are summed together: they stay in the first-level cache. */
    static final int TILE = 1024;

    static float narrow(double value) {
        return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
    }

    /** Centres the coordinates, and scales them alike to a total variance of 1 unless they have none. */
    static void standardise(float[][] coordinates, double[] weights) {
        double[] means = new double[coordinates.length];
        double variance = 0;
        for (int axis = 0; axis < means.length; axis++) {
            float[] values = coordinates[axis];
            double shift = 0;
            for (int i = 0; i < values.length; i++) {
                shift += weights[i] * ((double) values[i] - values[0]);
            }
            means[axis] = values[0] + shift;
            for (int i = 0; i < values.length; i++) {
                variance += weights[i] * (values[i] - means[axis]) * (values[i] - means[axis]);
            }
        }
        double scale = variance > 0 ? 1 / Math.sqrt(variance) : 0;
        for (int axis = 0; axis < means.length; axis++) {
            for (int i = 0; i < weights.length; i++) {
                coordinates[axis][i] = (float) ((coordinates[axis][i] - means[axis]) * scale);
            }
        }
    }

    int size() {
        return weights.length;
    }

    Points subset(int[] indexes) {
        float[][] kept = new float[coordinates.length][indexes.length];
        for (int axis = 0; axis < kept.length; axis++) {
            for (int i = 0; i < indexes.length; i++) {
                kept[axis][i] = coordinates[axis][indexes[i]];
            }
        }
        return new Points(
                kept, Arrays.stream(indexes).mapToDouble(i -> weights[i]).toArray());
    }

    /** The squared Euclidean distance from one point to each. */
    void squaredDistances(int from, float[] out) {
        for (int start = 0; start < out.length; start += TILE) {
            squaredDistances(from, out, start, Math.min(out.length, start + TILE));
        }
    }

    /** The same to those from {@code start} up to {@code end} only. */
    void squaredDistances(int from, float[] out, int start, int end) {
        Arrays.fill(out, start, end, 0);
        for (float[] axis : coordinates) {
            addSquares(axis, axis[from], out, start, end);
        }
    }

    private static void addSquares(float[] axis, float centre, float[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            float gap = axis[i] - centre;
            out[i] += gap * gap;
        }
    }
}

package io.scengen.selection;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Gram matrix K of the candidates' features, centred on the features' means. Weights w that sum to 1 miss those means by w' K w in
 * squares. A row is worked out when it is needed, which is quick since most of a candidate's features are 0.
 */
final class GramMatrix {
    private final float[][] features;
    private final double[] alongMeans;
    private final double[] diagonal;
    private final double meansSquared;

    /** The features are by feature, then by candidate. */
    GramMatrix(float[][] features, double[] means, int candidates) {
        this.features = features;
        alongMeans = new double[candidates];
        diagonal = new double[candidates];
        for (int f = 0; f < features.length; f++) {
            float[] feature = features[f];
            for (int i = 0; i < candidates; i++) {
                alongMeans[i] += means[f] * feature[i];
                diagonal[i] += (feature[i] - means[f]) * (feature[i] - means[f]);
            }
        }
        meansSquared = Arrays.stream(means).map(mean -> mean * mean).sum();
    }

    int size() {
        return diagonal.length;
    }

    double[] diagonal() {
        return diagonal;
    }

    double[] row(int candidate) {
        float[] sum = new float[size()];
        for (float[] feature : features) {
            if (feature[candidate] != 0) {
                add(feature[candidate], feature, sum);
            }
        }
        double[] row = new double[sum.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = sum[i] - alongMeans[i] - alongMeans[candidate] + meansSquared;
        }
        return row;
    }

    private static void add(float factor, float[] feature, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * feature[i];
        }
    }

    double[][] matrix() {
        return IntStream.range(0, size()).parallel().mapToObj(this::row).toArray(double[][]::new);
    }
}

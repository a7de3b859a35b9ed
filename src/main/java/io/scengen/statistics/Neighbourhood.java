package io.scengen.statistics;

/**
 * What surrounds one value of a weighted sample: enough to interpolate between the midpoints of the cumulative weights.
 * Equal values keep the order in which they come.
 */
final class Neighbourhood {
    private final double value;
    private double weightBelow;
    private double weightEqual;
    private double firstEqualWeight;
    private double lastEqualWeight;
    private double previous = Double.NEGATIVE_INFINITY;
    private double previousWeight;
    private double next = Double.POSITIVE_INFINITY;
    private double nextWeight;

    Neighbourhood(double value) {
        this.value = value;
    }

    void accept(double[] values, double[] weights, int size) {
        for (int i = 0; i < size; i++) {
            if (values[i] < value) {
                weightBelow += weights[i];
                if (values[i] >= previous) {
                    previous = values[i];
                    previousWeight = weights[i];
                }
            } else if (values[i] == value) {
                firstEqualWeight = weightEqual == 0 ? weights[i] : firstEqualWeight;
                lastEqualWeight = weights[i];
                weightEqual += weights[i];
            } else if (values[i] < next) {
                next = values[i];
                nextWeight = weights[i];
            }
        }
    }

    /** The interpolated value at a cumulative weight that falls on this value's share. */
    double at(double cumulative) {
        double before = weightBelow + firstEqualWeight / 2 - cumulative;
        double after = cumulative - (weightBelow + weightEqual - lastEqualWeight / 2);
        if (before > 0 && previousWeight > 0) {
            return value + (previous - value) * Math.min(1, 2 * before / (previousWeight + firstEqualWeight));
        }
        if (after > 0 && nextWeight > 0) {
            return value + (next - value) * Math.min(1, 2 * after / (nextWeight + lastEqualWeight));
        }
        return value;
    }
}

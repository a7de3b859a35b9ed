package io.scengen.selection.adaptive;

import org.apache.commons.math3.util.FastMath;

/** What the proxy predicts of a scenario's loss. It is logistic with this mean and deviation, and so has heavier tails than a normal. */
record PredictiveDistribution(double mean, double spread) {
    private static final double SCALE = Math.sqrt(3) / Math.PI;

    double chanceAbove(double value) {
        return spread > 0 ? 1 / (1 + FastMath.exp((value - mean) / (SCALE * spread))) : mean > value ? 1 : 0;
    }

    /** E[(loss - value)+]. */
    double excess(double value) {
        double gap = mean - value;
        return Math.max(0, gap)
                + (spread > 0 ? SCALE * spread * FastMath.log1p(FastMath.exp(-Math.abs(gap) / (SCALE * spread))) : 0);
    }

    /** Nearly the variance of that excess. It is exact far above the value, and far below it. */
    double excessVariance(double value) {
        double chance = chanceAbove(value);
        return spread * spread * chance * (2 * SCALE * SCALE * (1 - chance) + chance);
    }
}

package io.scengen.selection;

import io.scengen.calibration.PercentileBound;
import io.scengen.scenario.Roster;
import io.scengen.statistics.Distribution;
import java.util.stream.IntStream;

/**
 * What a test of a percentile asks of a subset: that enough of its weight lies on the right side of the bound.
 *
 * @param met for each scenario of the parent, 1 if it lies there; for a pooled test, the share of its months that do
 * @param share the least weight that passes, before any allowance for the interpolation between scenarios
 * @param parentShare the weight that the parent has there
 * @param extra how many scenarios' weight is added to the share
 */
record PercentileConstraint(float[] met, double share, double parentShare, boolean pooled, double extra) {
    static PercentileConstraint of(PercentileBound bound, double[] met, Roster parent) {
        float[] narrow = new float[met.length];
        IntStream.range(0, met.length).forEach(i -> narrow[i] = (float) met[i]);
        return new PercentileConstraint(
                narrow, bound.share(), Distribution.of(met, parent).mean(), bound.pooled(), 0);
    }

    PercentileConstraint tightened() {
        return new PercentileConstraint(met, share, parentShare, pooled, extra + (pooled ? 0.1 : 0.5));
    }

    /** Of so many equal weights. A percentile lies at rank p (n - 1), and the scenarios on both sides of it must meet the bound. */
    double count(int size) {
        return Math.min(
                size,
                pooled ? share * size + 0.02 + extra : Math.ceil(share * (size - 1) - 1e-9) + 1 + Math.floor(extra));
    }
}

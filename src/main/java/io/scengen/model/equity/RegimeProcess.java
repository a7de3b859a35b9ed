package io.scengen.model.equity;

import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Steps {@link Regimes} for a block. A month is volatile if its uniform, a normal's probability, is below the chance of that. */
public final class RegimeProcess {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final double[] means;
    private final double[] deviations;
    private final double[] firstThresholds;
    /** The normal below which the next month is volatile, by the present regime. */
    private final double[] thresholds;

    private final int[] regime;

    public RegimeProcess(Regimes regimes, Lanes lanes) {
        means = new double[] {regimes.mean1(), regimes.mean2()};
        deviations = new double[] {regimes.volatility1(), regimes.volatility2()};
        firstThresholds = Vectors.filled(2, NORMAL.inverseCumulativeProbability(regimes.volatileShare()));
        thresholds = new double[] {
            NORMAL.inverseCumulativeProbability(regimes.switch1()),
            NORMAL.inverseCumulativeProbability(1 - regimes.switch2())
        };
        regime = new int[lanes.width()];
    }

    /** Turns a month's return shocks into its returns. */
    public void advance(int month, double[] regimeShock, double[] returns) {
        double[] below = month == 1 ? firstThresholds : thresholds;
        for (int i = 0; i < returns.length; i++) {
            int now = regimeShock[i] < below[regime[i]] ? 1 : 0;
            regime[i] = now;
            returns[i] = means[now] + deviations[now] * returns[i];
        }
    }
}

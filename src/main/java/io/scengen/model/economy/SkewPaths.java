package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.Model;
import io.scengen.numeric.StandardNormal;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/** A skewed index's variance in a block of scenarios, and the step of its martingale. */
final class SkewPaths {
    /** At 2 jumps a year, more in one month have a chance below 1e-17. */
    private static final int MOST_JUMPS = 11;

    private final Skew skew;
    private final int driver;
    private final IndexParameters.Heston heston;
    private final IndexParameters.@Nullable Jumps jumps;
    private final VarianceStep step;
    private final Normals sizes;

    /** The normal above which a month has more than so many jumps. */
    private final double[] edges;

    /** Times the share q. */
    private final double[] variance;

    private final double[] z;

    SkewPaths(Skew skew, IndexParameters given, int driver, Lanes lanes, Normals sizes) {
        this.skew = skew;
        this.driver = driver;
        this.sizes = sizes;
        heston = requireNonNull(given.heston());
        jumps = given.jumps();
        step = new VarianceStep(heston.scaled(skew.share), lanes);
        variance = lanes.filled(skew.share * heston.initialVariance());
        z = lanes.row();
        double expected = jumps == null ? 0 : jumps.intensity() * Model.DT;
        edges = IntStream.range(0, MOST_JUMPS)
                .mapToDouble(count -> -StandardNormal.inverse(Gamma.regularizedGammaP(count + 1, expected)))
                .toArray();
    }

    /** The drivers are dW / sqrt(h), and the offset is added to the index's normal. The normals of the variance and of the jumps' count are shared by all indices. */
    void advance(
            int month,
            double[][] drivers,
            double offset,
            double[] ofVariance,
            double[] ofCount,
            double[] logMartingale) {
        double s = Math.sqrt(heston.meanVariance(month));
        double scale = 1 / Math.sqrt(skew.share);
        double compensation = jumps == null ? 0 : jumps.intensity() * jumps.meanReturn();
        Vectors.affine(scale * offset, scale, drivers[driver], z);
        Vectors.affine(-(s * s * (1 - skew.share) / 2 + compensation) * Model.DT, 1, logMartingale, logMartingale);
        for (int i = 0; i < skew.factors.length; i++) {
            Vectors.addScaled(-scale * skew.explained[i], drivers[skew.factors[i]], z);
            Vectors.addScaled(s * Math.sqrt(Model.DT) * skew.explained[i], drivers[skew.factors[i]], logMartingale);
        }
        step.advance(variance, z, ofVariance, logMartingale);
        if (jumps != null) {
            sizes.next(z);
            jump(jumps, ofCount, logMartingale);
        }
    }

    private void jump(IndexParameters.Jumps given, double[] ofCount, double[] logMartingale) {
        for (int i = 0; i < z.length; i++) {
            if (ofCount[i] > edges[0]) {
                int count = 1;
                while (count < MOST_JUMPS && ofCount[i] > edges[count]) {
                    count++;
                }
                logMartingale[i] += count * given.mean() + Math.sqrt(count) * given.volatility() * z[i];
            }
        }
    }

    void startFrom(double[] unscaled) {
        Vectors.affine(0, skew.share, unscaled, variance);
    }

    void variance(double[] out) {
        Vectors.affine(0, 1 / skew.share, variance, out);
    }
}

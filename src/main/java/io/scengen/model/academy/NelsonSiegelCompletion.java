package io.scengen.model.academy;

import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;

/**
 * The workbook's curve: y(m) = b0 + b1 f(m) through the 1-year and 20-year, with f(m) = (1 - exp(-0.4 m)) / (0.4 m).
 * What that fit misses of the start curve is added back, fading out over the first year.
 */
final class NelsonSiegelCompletion implements CurveCompletion {
    /** The fit is linear in the two yields. This is the 20-year's share at each tenor. */
    private static final double[] LONG_SHARE = Tenor.ALL.stream()
            .mapToDouble(tenor -> (loading(tenor) - loading(Tenor.Y1)) / (loading(Tenor.Y20) - loading(Tenor.Y1)))
            .toArray();

    private final Curve start;
    private double[] shortRate = {};
    private double[] longRate = {};
    private double unfaded;

    NelsonSiegelCompletion(Curve start) {
        this.start = start;
    }

    @Override
    public void advance(int month, double[] newShortRate, double[] newLongRate) {
        shortRate = newShortRate;
        longRate = newLongRate;
        unfaded = Math.max(0, 12 - month) / 12.0;
    }

    @Override
    public void write(Tenor tenor, double[] out) {
        double longShare = LONG_SHARE[tenor.ordinal()];
        double shortShare = 1 - longShare;
        double residual =
                unfaded * (start.at(tenor) - (shortShare * start.at(Tenor.Y1) + longShare * start.at(Tenor.Y20)));
        blend(shortShare, shortRate, longShare, longRate, residual, out);
    }

    private static void blend(
            double shortShare, double[] shorts, double longShare, double[] longs, double residual, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.max(ShortRateFloor.LEAST_YIELD, shortShare * shorts[i] + longShare * longs[i] + residual);
        }
    }

    private static double loading(Tenor tenor) {
        return -StrictMath.expm1(-0.4 * tenor.years()) / (0.4 * tenor.years());
    }
}

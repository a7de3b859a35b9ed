package io.scengen.model.academy;

import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;

/**
 * Appendix II of the Academy's 2008 report. A sample 7-year rate follows the two simulated yields; the historical curve
 * nearest to those three lends its shape. With h its yields, a tenor of m years is
 * w short h(m) / h(1) + (1 - w) long h(m) / h(20), where w = (20 - m) / 19, held between 0 and 1.
 */
final class BestFitCompletion implements CurveCompletion {
    private static final double REVERSION = 0.6487417;

    private final CurveIndex index;
    private final double[] sampleRate;
    private final int[] nearest;
    private double[] shortRate = {};
    private double[] longRate = {};
    private boolean searched;

    BestFitCompletion(CurveIndex index, Curve start, Lanes lanes) {
        this.index = index;
        sampleRate = lanes.filled(start.at(Tenor.Y7));
        nearest = new int[lanes.width()];
    }

    @Override
    public void advance(int month, double[] newShortRate, double[] newLongRate) {
        shortRate = newShortRate;
        longRate = newLongRate;
        searched = false;
        for (int i = 0; i < sampleRate.length; i++) {
            double spread = longRate[i] - shortRate[i];
            double premium = spread >= 0 ? 0.0009903 + 0.6845636 * spread : 0.0007359 + 0.7453071 * spread;
            sampleRate[i] = (1 - REVERSION) * sampleRate[i] + REVERSION * (shortRate[i] + premium);
        }
    }

    @Override
    public void write(Tenor tenor, double[] out) {
        if (tenor == Tenor.Y1 || tenor == Tenor.Y20) {
            Vectors.copy(tenor == Tenor.Y1 ? shortRate : longRate, out);
            return;
        }
        if (!searched) {
            for (int i = 0; i < nearest.length; i++) {
                nearest[i] = index.nearest(shortRate[i], sampleRate[i], longRate[i], nearest[i]);
            }
            searched = true;
        }
        double shortShare = Math.min(1, Math.max(0, (20 - tenor.years()) / 19));
        double[] toShort = index.ratiosToShort(tenor);
        double[] toLong = index.ratiosToLong(tenor);
        for (int i = 0; i < out.length; i++) {
            out[i] = shortShare * shortRate[i] * toShort[nearest[i]]
                    + (1 - shortShare) * longRate[i] * toLong[nearest[i]];
        }
    }
}

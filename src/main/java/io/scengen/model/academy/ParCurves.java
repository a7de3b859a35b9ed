package io.scengen.model.academy;

import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;
import java.util.Arrays;

/** A block's finished par yields: the start curve at month 0, then the completed key rates. */
final class ParCurves {
    private final Curve start;
    private final KeyRates keyRates;
    private final ShortRateFloor floor;
    private final CurveCompletion completion;
    private final double[] shortRate;
    private boolean started;

    ParCurves(Curve start, KeyRates keyRates, ShortRateFloor floor, CurveCompletion completion) {
        this.start = start;
        this.keyRates = keyRates;
        this.floor = floor;
        this.completion = completion;
        this.shortRate = new double[keyRates.shortRate().length];
    }

    void advance(int month) {
        keyRates.advance(month);
        floor.apply(keyRates, shortRate);
        completion.advance(month, shortRate, keyRates.longRate());
        started = true;
    }

    void write(Tenor tenor, double[] out) {
        if (started) {
            completion.write(tenor, out);
        } else {
            Arrays.fill(out, start.at(tenor));
        }
    }
}

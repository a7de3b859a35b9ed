package io.scengen.model.academy;

import io.scengen.scenario.Tenor;

/** Gives a block's par yields at all ten tenors from its 1-year and 20-year. */
interface CurveCompletion {
    /** Called every month from the first. The arrays stay unchanged until the next call. */
    void advance(int month, double[] shortRate, double[] longRate);

    void write(Tenor tenor, double[] out);
}

package io.scengen.model.academy;

import io.scengen.numeric.Vectors;

/** What becomes of a low 1-year yield. The floor never feeds back into the process. */
enum ShortRateFloor {
    /** The workbook's: at least one basis point. */
    BASIS_POINT,
    /** The reports': below 0.4%, a quarter of the 20-year. */
    QUARTER_OF_LONG_RATE;

    static final double LEAST_YIELD = 0.0001;

    void apply(KeyRates rates, double[] floored) {
        Vectors.copy(rates.shortRate(), floored);
        if (this == BASIS_POINT) {
            Vectors.atLeast(LEAST_YIELD, floored);
            return;
        }
        double[] longRate = rates.longRate();
        for (int i = 0; i < floored.length; i++) {
            if (floored[i] < 0.004) {
                floored[i] = 0.25 * longRate[i];
            }
        }
    }
}

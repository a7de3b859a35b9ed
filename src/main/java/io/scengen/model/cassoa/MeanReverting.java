package io.scengen.model.cassoa;

import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Meaning;

/** x' = x + speed (mean - x) dt + volatility sqrt(dt) Z. */
public record MeanReverting(
        @Meaning(value = "Value at month 0", unit = "decimal", min = -0.99, max = 0.99)
        double start,

        @Meaning(value = "Level to which it reverts", unit = "decimal", min = -0.99, max = 0.99)
        double mean,

        @Meaning(value = "Reversion speed; 12 closes the gap in one step", unit = "a year", min = 0, max = 12)
        double speed,

        @Meaning(value = "Volatility", unit = "decimal a year", min = 0, max = 5)
        double volatility) {

    void step(double[] shock, double[] values) {
        Vectors.affine(
                speed * mean * Model.DT, 1 - speed * Model.DT, values, volatility * Math.sqrt(Model.DT), shock, values);
    }
}

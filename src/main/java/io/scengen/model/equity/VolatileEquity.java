package io.scengen.model.equity;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;

/**
 * An equity fund with stochastic log volatility s. Each month:
 *
 * <pre>
 * ln s'      = min(ln softMaxVolatility, (1 - phi) ln s + phi ln tau) + sigmaV Zvol, then held within its bounds
 * log return = (a + b s' + c s'^2) / 12 + s' Zret / sqrt(12)
 * </pre>
 */
public record VolatileEquity(
        @Meaning(value = "Target volatility", unit = "a year", min = 0)
        double tau,

        @Meaning(value = "Reversion strength of the log volatility", unit = "a month", min = 0, max = 1)
        double phi,

        @Meaning(value = "Volatility of the log volatility", unit = "a month", min = 0)
        double sigmaV,

        @Meaning(value = "Mean log return at no volatility", unit = "decimal a year")
        double a,

        @Meaning("Change of the mean log return with the volatility")
        double b,

        @Meaning("Change of the mean log return with the variance")
        double c,

        @Meaning(value = "Volatility at the start", unit = "a year", min = 0)
        double initialVolatility,

        @Meaning(value = "Least volatility", unit = "a year", min = 0)
        double minVolatility,

        @Meaning(value = "Cap on the volatility before its shock", unit = "a year", min = 0)
        double softMaxVolatility,

        @Meaning(value = "Greatest volatility", unit = "a year", min = 0)
        double maxVolatility) {

    /** The Academy's diversified US equity fund. */
    public static final VolatileEquity US =
            new VolatileEquity(0.12515, 0.35229, 0.32645, 0.055, 0.56, -0.9, 0.1476, 0.0305, 0.30, 0.7988);

    public void check(String place, Findings findings) {
        if (minVolatility > maxVolatility) {
            findings.problem(place + "/minVolatility", "minVolatility must not exceed maxVolatility.");
        }
    }
}

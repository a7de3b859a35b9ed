package io.scengen.model.equity;

import io.scengen.scenario.Meaning;

/** Monthly returns that are normal within each of two regimes, which follow a Markov chain from its stationary law. */
public record Regimes(
        @Meaning(value = "Mean return in the calm regime", unit = "decimal a month")
        double mean1,

        @Meaning(value = "Deviation of the return in the calm regime", unit = "decimal a month", min = 0, max = 2)
        double volatility1,

        @Meaning(value = "Chance of leaving the calm regime", unit = "a month", min = 0, max = 1)
        double switch1,

        @Meaning(value = "Mean return in the volatile regime", unit = "decimal a month")
        double mean2,

        @Meaning(value = "Deviation of the return in the volatile regime", unit = "decimal a month", min = 0, max = 2)
        double volatility2,

        @Meaning(value = "Chance of leaving the volatile regime", unit = "a month", min = 0, max = 1)
        double switch2) {

    /** The large stocks of the CAS and SOA's generator. */
    public static final Regimes LARGE_STOCKS = new Regimes(0.008, 0.039, 0.011, -0.011, 0.113, 0.059);

    /** The long-run share of volatile months. A chain that never leaves the calm regime starts there. */
    public double volatileShare() {
        return switch1 == 0 ? 0 : switch1 / (switch1 + switch2);
    }
}

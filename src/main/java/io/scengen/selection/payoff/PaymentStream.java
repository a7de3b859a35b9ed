package io.scengen.selection.payoff;

import org.apache.commons.rng.UniformRandomProvider;

/** A generic stream of payments: what each scenario of a block pays at each date. */
@FunctionalInterface
interface PaymentStream {
    /** Fills the payments by date from 1, then by scenario. */
    void pay(PeriodPaths paths, double[][] payments);

    /** What the terms of a stream are drawn from. The percentiles are those of each series that is no index, by whole level. */
    record Draw(UniformRandomProvider random, int periods, double dt, int indices, double[][] percentiles) {
        double between(double low, double high) {
            return low + (high - low) * random.nextDouble();
        }

        boolean chance(double share) {
            return random.nextDouble() < share;
        }

        /** A date between two shares of the horizon, from the first on. */
        int date(double earliest, double latest) {
            return Math.max(1, (int) Math.ceil(between(earliest, latest) * periods));
        }

        /** One of the series that are no index. */
        int level() {
            return random.nextInt(percentiles.length);
        }

        double percentile(int level, double low, double high) {
            return percentiles[level][(int) between(low, high)];
        }
    }
}

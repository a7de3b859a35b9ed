package io.scengen.selection.payoff;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The terms of the n-th payoff of a family, as the n-th point of a Kronecker sequence: the fraction of n times the root of a prime
 * (Richtmyer, 1951). However many payoffs are taken, their terms spread evenly over the ranges.
 */
final class KroneckerSequence {
    private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29};

    private final int ordinal;
    private final int periods;
    private final double dt;
    private int drawn;

    KroneckerSequence(int ordinal, KeyPaths paths) {
        this.ordinal = ordinal;
        this.periods = paths.periods();
        this.dt = paths.dt();
    }

    double between(double low, double high) {
        return low + (high - low) * ((0.5 + ordinal * Math.sqrt(PRIMES[drawn++])) % 1);
    }

    /** A date between two shares of the horizon, from the first on. */
    int date(double earliest, double latest) {
        return Math.max(1, (int) Math.ceil(between(earliest, latest) * periods));
    }

    /** exp(rate x years) at each date, standing still after {@code until}. */
    double[] growth(double rate, int until) {
        return IntStream.rangeClosed(0, periods)
                .mapToDouble(t -> StrictMath.exp(rate * dt * Math.min(t, until)))
                .toArray();
    }

    double[] growth(double rate) {
        return growth(rate, periods);
    }

    /** Weights that decay at a rate, and are 0 before a date. */
    double[] strip(double decay, int from) {
        double[] weights = growth(-decay);
        Arrays.fill(weights, 0, from, 0);
        return weights;
    }

    /** A weight of 1 at one date. */
    double[] only(int date) {
        double[] weights = new double[periods + 1];
        weights[date] = 1;
        return weights;
    }
}

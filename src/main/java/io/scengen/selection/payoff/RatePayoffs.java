package io.scengen.selection.payoff;

/** Floors, caps and annuities on a rate, discounted along its own path. A series that is no rate is not discounted. */
final class RatePayoffs {
    static final int KINDS = 8;

    private RatePayoffs() {}

    /** The strikes lie between the series' own percentiles, which are given for each whole level from 0 to 100. */
    static Payoff of(
            String name, int series, double discountDt, double[] percentiles, int kind, KroneckerSequence terms) {
        double share = terms.between(0, 1);
        double low = percentiles[(int) (8 + 60 * share)];
        double high = percentiles[(int) (92 - 60 * share)];
        double[] strip = terms.strip(terms.between(0, 0.2), 1);
        double[] dated = terms.only(terms.date(0, 1));
        return switch (kind % KINDS) {
            case 0, 4, 7 -> new Payoff(name, "floor", path -> options(path[series], -1, low, discountDt, strip, 1));
            case 1, 5 -> new Payoff(name, "cap", path -> options(path[series], 1, high, discountDt, strip, 1));
            case 2 -> new Payoff(name, "annuity", path -> annuity(path[series], discountDt, strip));
            case 3 -> new Payoff(name, "dated floor", path -> options(path[series], -1, high, 0, dated, 0));
            default -> new Payoff(name, "dated cap", path -> options(path[series], 1, low, 0, dated, 0));
        };
    }

    /** Each period pays on the rate {@code lag} dates before its end. */
    private static double options(double[] rates, double sign, double strike, double dt, double[] weights, int lag) {
        double discount = 1;
        double sum = 0;
        for (int t = 1; t < weights.length; t++) {
            discount /= 1 + rates[t - 1] * dt;
            sum += weights[t] * discount * IndexPayoffs.positive(sign * (rates[t - lag] - strike));
        }
        return sum;
    }

    static double annuity(double[] rates, double dt, double[] weights) {
        double discount = 1;
        double sum = 0;
        for (int t = 1; t < weights.length; t++) {
            discount /= 1 + rates[t - 1] * dt;
            sum += weights[t] * discount;
        }
        return sum;
    }
}

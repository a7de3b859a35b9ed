package io.scengen.selection.payoff;

import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;

/** Guarantees and options on an account that follows an index and pays a fee. The terms belong to no one product. */
final class IndexPayoffs {
    static final int KINDS = 12;

    private IndexPayoffs() {}

    static Payoff of(String name, Function<double[][], double[]> wealth, int kind, KroneckerSequence terms) {
        double[] afterFee = terms.growth(-terms.between(0.005, 0.04));
        double decay = terms.between(0.04, 0.22);
        double strike = terms.between(0.85, 1.25);
        int stop = terms.date(0.25, 0.8);
        double[] level = terms.growth(0);
        double[] rolledUp = terms.growth(terms.between(0.02, 0.065), stop);
        double[] strip = terms.strip(decay, 1);
        double[] deferred = terms.strip(decay, terms.date(0.15, 0.45));
        double[] dated = terms.only(terms.date(0, 0.7));
        double[] halfDeferred = MathArrays.ebeAdd(MathArrays.scale(terms.between(0.05, 0.4), strip), deferred);
        double spare = terms.between(0, 1);
        return switch (kind % KINDS) {
            case 0, 6 ->
                new Payoff(name, "put strip", path -> puts(wealth.apply(path), afterFee, strike, level, 0, strip));
            case 1 ->
                new Payoff(
                        name,
                        "roll-up put strip",
                        path -> puts(wealth.apply(path), afterFee, strike, rolledUp, 0, strip));
            case 2 ->
                new Payoff(name, "look-back strip", path -> puts(wealth.apply(path), afterFee, 1, level, stop, strip));
            case 3 ->
                new Payoff(
                        name,
                        "deferred roll-up put strip",
                        path -> puts(wealth.apply(path), afterFee, strike - 0.15, rolledUp, 0, halfDeferred));
            case 4 ->
                new Payoff(
                        name,
                        "capped call strip",
                        path -> calls(wealth.apply(path), afterFee, strike, 0.5 + 1.5 * spare, strip));
            case 5 ->
                new Payoff(
                        name,
                        "withdrawal shortfall",
                        path -> shortfall(
                                wealth.apply(path), afterFee, (1.2 + 1.3 * spare) / (strip.length - 1), strip));
            case 7 ->
                new Payoff(
                        name,
                        "roll-up and look-back strip",
                        path -> puts(wealth.apply(path), afterFee, 1, rolledUp, stop, strip));
            case 8 ->
                new Payoff(
                        name,
                        "dated put",
                        path -> puts(wealth.apply(path), afterFee, strike, spare < 0.5 ? level : rolledUp, 0, dated));
            case 9 ->
                new Payoff(
                        name,
                        "deferred look-back strip",
                        path -> puts(
                                wealth.apply(path),
                                afterFee,
                                strike - 0.15,
                                spare < 0.5 ? level : rolledUp,
                                stop,
                                halfDeferred));
            case 10 ->
                new Payoff(
                        name,
                        "dated call",
                        path -> calls(wealth.apply(path), afterFee, strike, Double.POSITIVE_INFINITY, dated));
            default ->
                new Payoff(
                        name,
                        "straddle strip",
                        path -> spare * calls(wealth.apply(path), afterFee, strike, 1, strip)
                                + puts(wealth.apply(path), afterFee, strike, level, 0, strip));
        };
    }

    /** The guarantee is the strike times the higher of a base and, up to a date, the account's peak. */
    private static double puts(
            double[] wealth, double[] afterFee, double strike, double[] base, int lookBackUntil, double[] weights) {
        double peak = 0;
        double sum = 0;
        for (int t = 1; t < weights.length; t++) {
            double account = wealth[t] * afterFee[t];
            peak = t <= lookBackUntil ? larger(peak, account) : peak;
            sum += weights[t] * positive(strike * larger(base[t], peak) - account);
        }
        return sum;
    }

    private static double calls(double[] wealth, double[] afterFee, double strike, double cap, double[] weights) {
        double sum = 0;
        for (int t = 1; t < weights.length; t++) {
            sum += weights[t] * Math.min(cap, positive(wealth[t] * afterFee[t] - strike));
        }
        return sum;
    }

    /** What a fixed withdrawal costs once the account has run out. */
    private static double shortfall(double[] wealth, double[] afterFee, double withdrawal, double[] weights) {
        double account = 1;
        double sum = 0;
        for (int t = 1; t < weights.length; t++) {
            account = account * (wealth[t] * afterFee[t]) / (wealth[t - 1] * afterFee[t - 1]) - withdrawal;
            sum += Math.sqrt(weights[t]) * positive(-account);
            account = positive(account);
        }
        return sum;
    }

    /** max(x, 0) without a branch, which random paths would mispredict. */
    static double positive(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    private static double larger(double first, double second) {
        return first + positive(second - first);
    }
}

package io.scengen.model.consistent;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.Model;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Words;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * An index's own volatility s, which is constant between the quoted expiries and beyond the last. Black's total variance to T is
 * v(T) = V(T) + the integral of s(u)^2 + 2 s(u) sum_i rho_i sigma_i B_i(T - u).
 */
@API(status = INTERNAL)
public final class IndexVolatility {
    private final GaussianRates rates;
    private final double[] correlations;
    /** By the last month to which each holds. */
    private final NavigableMap<Integer, Double> own = new TreeMap<>();

    IndexVolatility(ConsistentParameters parameters, int index, GaussianRates rates) {
        this.rates = rates;
        correlations = IntStream.range(0, rates.count())
                .mapToDouble(factor -> parameters.rho(factor, rates.count() + index))
                .toArray();
        ConsistentParameters.Index given = parameters.indices().get(index);
        Map<String, Double> implied = given.impliedVolatilities();
        if (implied == null) {
            own.put(1, requireNonNull(given.volatility()));
            return;
        }
        String place = "/parameters/indices/" + index + "/impliedVolatilities";
        Maturity.byMonths(implied, place).forEach((expiry, volatility) -> solve(expiry, volatility, place));
    }

    /** s in the month that ends at this one. */
    public double in(int month) {
        return Objects.requireNonNullElse(own.ceilingEntry(month), own.lastEntry())
                .getValue();
    }

    /** Black's volatility of an option that expires at this month. */
    public double implied(int expiry) {
        return Math.sqrt(Math.max(0, variance(expiry, expiry)) * 12 / expiry);
    }

    NavigableMap<Integer, Double> byExpiry() {
        return own;
    }

    /** The larger root of v(T) = implied^2 T, which is a quadratic in the last s. */
    private void solve(int expiry, double implied, String place) {
        int from = own.isEmpty() ? 0 : own.lastKey();
        double years = (expiry - from) / 12.0;
        double cross = IntStream.range(from, expiry)
                .mapToDouble(month -> withRates(expiry - month - 1))
                .sum();
        double known = variance(expiry, from);
        double root = (Math.sqrt(cross * cross + years * (implied * implied * expiry / 12 - known)) - cross) / years;
        if (!(root >= 0)) {
            double least = known - (cross < 0 ? cross * cross / years : 0);
            throw new InvalidInputException(
                    place + "/" + Maturity.label(expiry),
                    "The implied volatility of " + Words.percent(implied) + " at " + Maturity.label(expiry)
                            + " cannot be met: the rates and the earlier quotes alone give "
                            + Words.roughly(100 * Math.sqrt(least * 12 / expiry)) + "%. Raise it, or lower those.");
        }
        own.put(expiry, root);
    }

    /** v(T), with s counted only up to a month. */
    private double variance(int expiry, int upTo) {
        return rates.integralVariance(expiry)
                + IntStream.range(0, upTo)
                        .mapToDouble(
                                month -> in(month + 1) * (in(month + 1) * Model.DT + 2 * withRates(expiry - month - 1)))
                        .sum();
    }

    private double withRates(int month) {
        return IntStream.range(0, rates.count())
                .filter(i -> correlations[i] != 0)
                .mapToDouble(i -> correlations[i]
                        * rates.factor(i).volatility()
                        * GaussianRates.overMonth(month, years -> rates.loading(i, years)))
                .sum();
    }
}

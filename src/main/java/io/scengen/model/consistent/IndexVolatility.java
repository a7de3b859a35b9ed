package io.scengen.model.consistent;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Words;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An index's own volatility s, which is constant between the quoted expiries and beyond the last. Black's total variance to T is
 * v(T) = V(T) + the integral of s(u)^2 + 2 s(u) sum_i rho_i sigma_i B_i(T - u).
 */
@API(status = INTERNAL)
public final class IndexVolatility {
    private final IntToDoubleFunction ofRates;
    private final IntToDoubleFunction withRates;
    /** By the last month to which each holds. */
    private final NavigableMap<Integer, Double> own = new TreeMap<>();

    /**
     * From its own volatility, or else from the quotes at a place in the request.
     *
     * @param ofRates V, by month
     * @param withRates the integral of sum_i rho_i sigma_i B_i over a month, counted from 0
     */
    public IndexVolatility(
            IntToDoubleFunction ofRates,
            IntToDoubleFunction withRates,
            @Nullable Double volatility,
            @Nullable Map<String, Double> implied,
            String place) {
        this.ofRates = ofRates;
        this.withRates = withRates;
        if (implied == null) {
            own.put(1, requireNonNull(volatility));
        } else {
            Maturity.byMonths(implied, place).forEach((expiry, quote) -> solve(expiry, quote, place));
        }
    }

    static IndexVolatility of(ConsistentParameters parameters, int index, GaussianRates rates) {
        ConsistentParameters.Index given = parameters.indices().get(index);
        return new IndexVolatility(
                rates::integralVariance,
                month -> IntStream.range(0, rates.count())
                        .filter(i -> parameters.rho(i, rates.count() + index) != 0)
                        .mapToDouble(i -> parameters.rho(i, rates.count() + index)
                                * rates.factor(i).volatility()
                                * GaussianRates.overMonth(month, years -> rates.loading(i, years)))
                        .sum(),
                given.volatility(),
                given.impliedVolatilities(),
                "/parameters/indices/" + index + "/impliedVolatilities");
    }

    /** ln M moves by s dW - s^2 h / 2. The driver is dW / sqrt(h). */
    public void advance(int month, double[] driver, double[] logMartingale) {
        double s = in(month);
        Vectors.affine(-s * s * Model.DT / 2, 1, logMartingale, s * Math.sqrt(Model.DT), driver, logMartingale);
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

    /** What was solved from the quotes, as an assumption. */
    public String describe(String name) {
        return "The own volatility of " + Words.quote(name) + " that meets its quotes is "
                + Words.list(own.entrySet().stream()
                        .map(each -> Words.percent(each.getValue()) + " to " + Maturity.label(each.getKey()))
                        .toList())
                + ", and the last continues.";
    }

    /** The larger root of v(T) = implied^2 T, which is a quadratic in the last s. */
    private void solve(int expiry, double implied, String place) {
        int from = own.isEmpty() ? 0 : own.lastKey();
        double years = (expiry - from) / 12.0;
        double cross = IntStream.range(from, expiry)
                .mapToDouble(month -> withRates.applyAsDouble(expiry - month - 1))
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
        return ofRates.applyAsDouble(expiry)
                + IntStream.range(0, upTo)
                        .mapToDouble(month -> in(month + 1)
                                * (in(month + 1) * Model.DT + 2 * withRates.applyAsDouble(expiry - month - 1)))
                        .sum();
    }
}

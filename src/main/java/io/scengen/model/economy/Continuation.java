package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.model.Model;
import io.scengen.model.Stepper;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** An economy in the risk-neutral measure, continued from the state that its scenarios have reached at some month. */
@API(status = INTERNAL)
public final class Continuation {
    private final Economy economy;
    private final EconomySimulation simulation;

    /** The parameters are those of {@link #riskNeutral}. */
    public Continuation(EconomyParameters parameters, ZeroCurve baseCurve, int months) {
        economy = new Economy(parameters, baseCurve, months, 0);
        simulation = new EconomySimulation(EconomyPaths.Shared.of(economy), EconomySeries.of(parameters), 0);
    }

    /** The same description in the other measure, yet to be completed. An index that has only a view takes the view's volatility. */
    public static EconomyParameters riskNeutral(EconomyParameters given, Findings findings) {
        List<IndexParameters> indices = given.indices().stream()
                .map(index -> {
                    if (index.volatility() != null || index.impliedVolatilities() != null || index.heston() != null) {
                        return index;
                    }
                    findings.warnOfEach(
                            Words.quote(index.name()),
                            " has no market volatility, so its inner paths take that of its view. Implied volatilities are usually higher.");
                    return new IndexParameters(
                            index.name(),
                            index.currency(),
                            index.dividendYield(),
                            given.viewsOrNone()
                                    .ofIndex(index.name())
                                    .orElseThrow()
                                    .volatility(),
                            null,
                            null,
                            null);
                })
                .toList();
        return new EconomyParameters(
                EconomyParameters.Measure.RISK_NEUTRAL,
                given.currencies(),
                indices,
                given.bondFunds(),
                given.drivers(),
                given.correlation(),
                null,
                given.tenors());
    }

    public Economy economy() {
        return economy;
    }

    public List<Series> series() {
        return simulation.series();
    }

    public List<String> usualSeries() {
        return simulation.defaultSeries();
    }

    /** The index of which a series is the price index, or else the series itself. */
    public String totalReturnOf(String series) {
        return economy.indices().stream()
                .map(EconomyIndex::name)
                .filter(name -> series.equals(name + EconomySeries.PRICE))
                .findFirst()
                .orElse(series);
    }

    /**
     * Sets a block at a month. Its indices start from levels that mean nothing.
     *
     * @param state a series' values at that month, if the earlier scenarios have it. A variance that they lack takes its expected value
     * @param shift is applied to the root of a variance that they have
     */
    public Stepper start(
            int month,
            Function<String, Optional<double[]>> state,
            DoubleUnaryOperator shift,
            Lanes lanes,
            BitSet wanted,
            IntFunction<Normals> groups) {
        return simulation.start(
                lanes,
                wanted,
                groups,
                paths -> paths.startAt(month, name -> state.apply(name).orElseThrow(), index -> {
                    IndexParameters.Heston heston = requireNonNull(index.heston());
                    double expected = heston.longRunVariance()
                            + (heston.initialVariance() - heston.longRunVariance())
                                    * FastMath.exp(-heston.meanReversion() * month / 12);
                    return state.apply(index.name() + EconomySeries.VARIANCE)
                            .map(row -> Arrays.stream(row)
                                    .map(variance ->
                                            FastMath.pow(Math.max(0, shift.applyAsDouble(Math.sqrt(variance))), 2))
                                    .toArray())
                            .orElseGet(() -> lanes.filled(expected));
                }));
    }

    /** The variance, between two months, of the logarithm of an index that is converted and deflated. NaN unless it is a lognormal index. */
    public double logVariance(String series, int from, int to) {
        return economy.indices().stream()
                .filter(index -> index.name().equals(series) && index.lognormal != null)
                .mapToDouble(index -> {
                    Exchange exchange = economy.zones().get(index.currency).exchange;
                    return IntStream.rangeClosed(from + 1, to)
                            .mapToDouble(month -> {
                                double own = requireNonNull(index.lognormal).in(month);
                                double other = exchange == null
                                        ? 0
                                        : exchange.volatility().in(month);
                                double rho =
                                        exchange == null ? 0 : economy.correlation(index.driver, exchange.driver());
                                return (own * own + 2 * rho * own * other + other * other) * Model.DT;
                            })
                            .sum();
                })
                .findFirst()
                .orElse(Double.NaN);
    }
}

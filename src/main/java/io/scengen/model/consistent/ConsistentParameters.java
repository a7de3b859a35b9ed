package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The parameters of {@link MarketConsistent}. */
@API(status = INTERNAL)
public record ConsistentParameters(
        @Meaning("One factor is Hull-White, and two are G2++. Each is {meanReversion, volatility}")
        List<Factor> factors,

        @Meaning("Total-return indices, each {name, volatility} or {name, impliedVolatilities}")
        List<Index> indices,

        @Meaning(
                value =
                        "Of the Brownian drivers, factors first. A matrix of the factors alone leaves the indices uncorrelated. If absent: none",
                min = -1,
                max = 1)
        @Nullable
        List<List<Double>> correlation,

        @Meaning("The tenors of the series spot_, zcb_ and par_")
        List<Term> tenors) {

    /** dx = -a x dt + sigma dW. */
    @API(status = INTERNAL)
    public record Factor(
            @Meaning(value = "a", unit = "a year", min = 0, max = Factor.FASTEST)
            double meanReversion,

            @Meaning(
                    value = "sigma, a normal volatility of the rate",
                    unit = "decimal a year",
                    min = 0,
                    max = Factor.WILDEST)
            double volatility) {
        static final double FASTEST = 3;
        static final double WILDEST = 0.2;

        /** B(t) = (1 - exp(-a t)) / a. */
        public double loading(double years) {
            return GaussianRates.span(meanReversion, years);
        }
    }

    @API(status = INTERNAL)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Index(
            @Meaning("The name of its series") String name,

            @Meaning(
                    value = "Its own volatility, to which that of rates adds",
                    unit = "decimal a year",
                    min = 0,
                    max = 1.5)
            @Nullable
            Double volatility,

            @Meaning(
                    value = "In place of volatility: Black's volatilities at the money forward, by expiry",
                    unit = "decimal a year",
                    positive = true,
                    max = 1.5)
            @Nullable
            Map<String, Double> impliedVolatilities) {
        Index shifted(DoubleUnaryOperator shift) {
            Map<String, Double> quotes = impliedVolatilities == null ? null : new LinkedHashMap<>(impliedVolatilities);
            if (quotes != null) {
                quotes.replaceAll((expiry, quote) -> shift.applyAsDouble(quote));
            }
            return new Index(name, volatility == null ? null : shift.applyAsDouble(volatility), quotes);
        }
    }

    public List<String> indexNames() {
        return indices.stream().map(Index::name).toList();
    }

    /** Above 0 if the first factor reverts more slowly than the last, and below 0 if faster. */
    double slowFirst() {
        return factors.get(factors.size() - 1).meanReversion() - factors.get(0).meanReversion();
    }

    /** The correlation of two drivers. Those that the matrix leaves out are uncorrelated. */
    public double rho(int first, int second) {
        return correlation != null && Math.max(first, second) < correlation.size()
                ? correlation.get(first).get(second)
                : first == second ? 1 : 0;
    }

    /** The matrix of the first so many drivers. */
    List<List<Double>> correlationOf(int drivers) {
        return IntStream.range(0, drivers)
                .mapToObj(row -> IntStream.range(0, drivers)
                        .mapToObj(column -> rho(row, column))
                        .toList())
                .toList();
    }
}

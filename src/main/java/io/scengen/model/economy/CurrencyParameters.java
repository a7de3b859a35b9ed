package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.curve.DiscountCurve;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.scenario.Meaning;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One currency of an economy. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record CurrencyParameters(
        @Meaning("Its ISO 4217 code, such as EUR") String currency,

        @Meaning("Its curve, unless it is the base currency") @Nullable
        DiscountCurve discountCurve,

        @Meaning("One factor is Hull-White, and two are G2++. In real-world the default is the preset's") @Nullable
        List<ConsistentParameters.Factor> factors,

        @Meaning(value = "Of two factors' drivers", min = -1, max = 1) @Nullable
        Double factorCorrelation,

        @Meaning("The value of its unit in the base currency") @Nullable
        ExchangeRate exchangeRate,

        @Meaning("Its price index and real yields") @Nullable
        Inflation inflation,

        @Meaning("Its rated bonds") @Nullable Credit credit) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record ExchangeRate(
            @Meaning(
                    value = "Its own volatility, to which that of both currencies' rates adds",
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
            Map<String, Double> impliedVolatilities) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record Inflation(
            @Meaning(
                    value = "The rates of zero-coupon inflation swaps, by tenor",
                    unit = "decimal a year",
                    min = -0.05,
                    max = 0.3)
            Map<String, Double> breakEvens,

            @Meaning(value = "Of expected inflation", unit = "a year", min = 0, max = 3)
            double meanReversion,

            @Meaning(value = "The normal volatility of expected inflation", unit = "decimal a year", min = 0, max = 0.1)
            double volatility,

            @Meaning(
                    value = "The price index's own volatility. Default: 0",
                    unit = "decimal a year",
                    min = 0,
                    max = 0.2)
            @Nullable
            Double indexVolatility) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record Credit(
            @Meaning("The live ratings, in letters and digits")
            List<String> ratings,

            @Meaning(
                    value = "A year's probabilities: a row for each rating, with default in the last column",
                    unit = "decimal",
                    min = 0,
                    max = 1)
            List<List<Double>> transitions,

            @Meaning(value = "The share of its value that a bond keeps at default", unit = "decimal", min = 0, max = 1)
            double recovery,

            @Meaning(
                    value = "Each rating's annual spot rate less the riskless one, by tenor",
                    unit = "decimal a year",
                    min = 0,
                    max = 0.4)
            Map<String, Map<String, Double>> spreads,

            @Meaning(value = "Of the credit factor u", unit = "a year", positive = true, max = 3)
            double meanReversion,

            @Meaning(
                    value = "Of spreads, as a share of their level. It is twice that of u",
                    unit = "decimal a year",
                    positive = true,
                    max = 5)
            double volatility) {
        /** The long-run variance of u: sigma^2 / (2a). */
        double longRunVariance() {
            return volatility * volatility / (8 * meanReversion);
        }
    }

    /** Once they have been filled in. */
    List<ConsistentParameters.Factor> rateFactors() {
        return requireNonNull(factors);
    }

    CurrencyParameters with(@Nullable DiscountCurve curve, @Nullable List<ConsistentParameters.Factor> otherFactors) {
        return new CurrencyParameters(
                currency, curve, otherFactors, factorCorrelation, exchangeRate, inflation, credit);
    }

    CurrencyParameters with(ExchangeRate other) {
        return new CurrencyParameters(currency, discountCurve, factors, factorCorrelation, other, inflation, credit);
    }
}

package io.scengen.model.economy;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.model.Model;
import io.scengen.model.consistent.GaussianRates;
import io.scengen.scenario.Meaning;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One index of an economy. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record IndexParameters(
        @Meaning("The name of its series") String name,
        @Meaning("Default: the base currency") @Nullable String currency,

        @Meaning(
                value = "The continuous yield that its price index loses. Default: 0",
                unit = "decimal a year",
                min = 0,
                max = 0.2)
        @Nullable
        Double dividendYield,

        @Meaning(value = "Its own volatility, to which that of rates adds", unit = "decimal a year", min = 0, max = 1.5)
        @Nullable
        Double volatility,

        @Meaning(
                value = "In place of volatility: Black's volatilities at the money forward, by expiry",
                unit = "decimal a year",
                positive = true,
                max = 1.5)
        @Nullable
        Map<String, Double> impliedVolatilities,

        @Meaning("In place of volatility: a random variance") @Nullable
        Heston heston,

        @Meaning("With heston: lognormal jumps") @Nullable Jumps jumps) {
    /** dv = kappa (theta - v) dt + xi sqrt(v) dW. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record Heston(
            @Meaning(value = "v0, the square of a volatility", min = 0.0001, max = 1)
            double initialVariance,

            @Meaning(value = "theta", min = 0.0001, max = 1) double longRunVariance,

            @Meaning(value = "kappa", unit = "a year", min = 0.05, max = 6)
            double meanReversion,

            @Meaning(value = "xi", min = 0.02, max = 2) double volatilityOfVariance,

            @Meaning(value = "rho, of the variance and the index", min = -1, max = 0)
            double correlation) {
        /** The mean of the expected variance over the month that ends at this one. */
        double meanVariance(int month) {
            return longRunVariance
                    + (initialVariance - longRunVariance)
                            * FastMath.exp(-meanReversion * (month - 1) * Model.DT)
                            * GaussianRates.span(meanReversion, Model.DT)
                            / Model.DT;
        }

        /** The process of a share of the variance. */
        Heston scaled(double share) {
            return new Heston(
                    share * initialVariance,
                    share * longRunVariance,
                    meanReversion,
                    Math.sqrt(share) * volatilityOfVariance,
                    correlation);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record Jumps(
            @Meaning(value = "Their mean count", unit = "a year", min = 0, max = 2)
            double intensity,

            @Meaning(value = "The mean of a jump's logarithm", unit = "decimal", min = -0.7, max = 0.2)
            double mean,

            @Meaning(value = "The deviation of a jump's logarithm", unit = "decimal", min = 0.01, max = 0.6)
            double volatility) {
        /** A jump's mean return. */
        double meanReturn() {
            return FastMath.expm1(mean + volatility * volatility / 2);
        }

        /** What they add to the logarithm's variance in a year. */
        double variance() {
            return intensity * (mean * mean + volatility * volatility);
        }
    }
}

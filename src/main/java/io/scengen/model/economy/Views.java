package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Term;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a user expects of the real world. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record Views(
        @Meaning("By index: its expectedReturn and volatility") @Nullable
        Map<String, OfIndex> indices,

        @Meaning("By currency: its yields, realYield, inflation, spreadLevel and exchangeRate") @Nullable
        Map<String, OfCurrency> currencies,

        @Meaning("The names of its correlation's rows") @Nullable
        List<String> drivers,

        @Meaning(value = "In place of the market's correlation", min = -1, max = 1) @Nullable
        List<List<Double>> correlation) {
    static final Views NONE = new Views(null, null, null, null);

    @API(status = INTERNAL)
    public enum Basis implements Labelled {
        ARITHMETIC,
        GEOMETRIC,
        OVER_CASH
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record OfIndex(
            @Meaning(value = "Its total return, in its own currency", unit = "decimal a year", min = -0.2, max = 0.3)
            double expectedReturn,

            @Meaning(
                    "arithmetic is each year's mean return, geometric the mean log growth as a rate, and over-cash the mean growth of the index over cash. Default: arithmetic")
            @Nullable
            Basis basis,

            @Meaning(value = "Of its log return over cash", unit = "decimal a year", positive = true, max = 1)
            double volatility,

            @Meaning("Whether it keeps its heston and jumps, scaled to this volatility. Default: it is lognormal")
            @Nullable
            Boolean keepSkew) {
        public Basis basisOrUsual() {
            return Objects.requireNonNullElse(basis, Basis.ARITHMETIC);
        }

        boolean keepsSkew() {
            return Boolean.TRUE.equals(keepSkew);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record OfCurrency(
            @Meaning("One expected path, or two with two factors") @Nullable
            List<YieldPath> yields,

            @Meaning("The expected path of a real yield") @Nullable
            YieldPath realYield,

            @Meaning(
                    value = "The mean log growth of prices as a rate, each up to its date, and the last for ever",
                    unit = "decimal a year",
                    min = -0.05,
                    max = 0.3)
            @Nullable
            Map<String, Double> inflation,

            @Meaning(
                    value = "The long-run mean of the credit clock's speed, which is 1 today. Default: 1",
                    positive = true,
                    max = 10)
            @Nullable
            Double spreadLevel,

            @Meaning("Of its value in the base currency") @Nullable
            OfExchangeRate exchangeRate) {
        static final OfCurrency NONE = new OfCurrency(null, null, null, null, null);

        public List<YieldPath> yieldPaths() {
            return Objects.requireNonNullElse(yields, List.of());
        }

        double spreadLevelOrOne() {
            return Objects.requireNonNullElse(spreadLevel, 1.0);
        }

        public OfExchangeRate exchangeRateOrNone() {
            return Objects.requireNonNullElse(exchangeRate, new OfExchangeRate(null, null));
        }

        /** The rate that holds in the month that ends at this one, where there is a view of inflation. */
        public IntToDoubleFunction inflationByMonth() {
            NavigableMap<Integer, Double> rates = Maturity.byMonths(requireNonNull(inflation), "");
            return month -> Objects.requireNonNullElse(rates.ceilingEntry(month), rates.lastEntry())
                    .getValue();
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record YieldPath(
            @Meaning("The term of the annual spot rate") Term tenor,

            @Meaning(
                    value = "Its mean at future dates. It is linear from today's through these, and then constant",
                    unit = "decimal a year",
                    min = -0.1,
                    max = 0.3)
            Map<String, Double> expected) {
        /** The mean by month, from the logarithm of today's price of that term. */
        public IntToDoubleFunction from(double logPrice) {
            return new Knots(FastMath.expm1(-logPrice / tenor.years()), Maturity.byMonths(expected, ""))::thenLevel;
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record OfExchangeRate(
            @Meaning(value = "Its mean log growth, as a rate", unit = "decimal a year", min = -0.2, max = 0.2) @Nullable
            Double drift,

            @Meaning(value = "In place of the market's", unit = "decimal a year", positive = true, max = 1) @Nullable
            Double volatility) {}

    public Optional<OfIndex> ofIndex(String name) {
        return Optional.ofNullable(indices).map(all -> all.get(name));
    }

    public OfCurrency ofCurrency(String code) {
        return Optional.ofNullable(currencies).map(all -> all.get(code)).orElse(OfCurrency.NONE);
    }

    /** The parameters with these volatilities and correlations in place of the market's. */
    EconomyParameters appliedTo(EconomyParameters market) {
        return new EconomyParameters(
                market.measure(),
                market.currencies().stream().map(this::appliedTo).toList(),
                market.indices().stream().map(this::appliedTo).toList(),
                market.bondFunds(),
                correlation != null ? drivers : market.drivers(),
                correlation != null ? correlation : market.correlation(),
                this,
                market.tenors());
    }

    private CurrencyParameters appliedTo(CurrencyParameters currency) {
        Double volatility = ofCurrency(currency.currency()).exchangeRateOrNone().volatility();
        return volatility == null ? currency : currency.with(new CurrencyParameters.ExchangeRate(volatility, null));
    }

    private IndexParameters appliedTo(IndexParameters index) {
        OfIndex view = ofIndex(index.name()).orElseThrow();
        IndexParameters.Heston heston = index.heston();
        if (!view.keepsSkew() || heston == null) {
            return new IndexParameters(
                    index.name(), index.currency(), index.dividendYield(), view.volatility(), null, null, null);
        }
        double variance = view.volatility() * view.volatility()
                - (index.jumps() == null ? 0 : index.jumps().variance());
        return new IndexParameters(
                index.name(),
                index.currency(),
                index.dividendYield(),
                null,
                null,
                new IndexParameters.Heston(
                        variance,
                        variance,
                        heston.meanReversion(),
                        heston.volatilityOfVariance() * Math.sqrt(variance / heston.longRunVariance()),
                        heston.correlation()),
                index.jumps());
    }
}

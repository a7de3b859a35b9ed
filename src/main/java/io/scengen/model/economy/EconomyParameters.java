package io.scengen.model.economy;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Term;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The parameters of {@link EconomyModel}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record EconomyParameters(
        @Meaning("risk-neutral meets the market's prices, and real-world the views")
        Measure measure,

        @Meaning("The first is the base, and takes the request's curve")
        List<CurrencyParameters> currencies,

        @Meaning(
                "Total-return indices, each with a name and one of volatility, impliedVolatilities and heston. In real-world, a name and a view suffice")
        List<IndexParameters> indices,

        @Meaning("Funds of zero-coupon bonds, each {name, term}, with a currency, and a rating or indexLinked")
        List<BondFund> bondFunds,

        @Meaning(
                "The names of the correlation's rows, such as rates, usd_fx and credit_factor. Other drivers are uncorrelated")
        @Nullable
        List<String> drivers,

        @Meaning(value = "Of the named drivers", min = -1, max = 1) @Nullable
        List<List<Double>> correlation,

        @Meaning("What real-world meets") @Nullable Views views,

        @Meaning("The tenors of the series spot_, zcb_, par_, real_ and spread_")
        List<Term> tenors) {
    @API(status = INTERNAL)
    public enum Measure implements Labelled {
        RISK_NEUTRAL,
        REAL_WORLD
    }

    /** It holds zero-coupon bonds of one term, renewed monthly. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record BondFund(
            @Meaning("The name of its series") String name,
            @Meaning("The term of its bonds") Term term,
            @Meaning("Default: the base currency") @Nullable String currency,

            @Meaning("One of that currency's ratings. Default: riskless") @Nullable
            String rating,

            @Meaning("Whether its bonds pay that currency's price index") @Nullable
            Boolean indexLinked) {
        boolean isLinked() {
            return Boolean.TRUE.equals(indexLinked);
        }
    }

    boolean realWorld() {
        return measure == Measure.REAL_WORLD;
    }

    /** A currency's place in the list, or -1. Null stands for the base. */
    int placeOf(@Nullable String currency) {
        return currency == null
                ? 0
                : currencies.stream().map(CurrencyParameters::currency).toList().indexOf(currency);
    }

    /** Outside the base currency, series and drivers take a prefix. */
    String named(int currency, String stem) {
        return currency == 0 ? stem : currencies.get(currency).currency().toLowerCase(Locale.ROOT) + "_" + stem;
    }

    Views viewsOrNone() {
        return Objects.requireNonNullElse(views, Views.NONE);
    }

    EconomyParameters with(List<CurrencyParameters> otherCurrencies, List<IndexParameters> otherIndices) {
        return new EconomyParameters(
                measure, otherCurrencies, otherIndices, bondFunds, drivers, correlation, views, tenors);
    }
}

package io.scengen.consistency;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.model.consistent.SwaptionQuote;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Tenor;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a user may add to the tests: the market's quotes, a curve, and the names of series. */
@API(status = INTERNAL)
public record ConsistencyOptions(
        @Meaning("The curve to test against. Default: the model's, or for any other set that of month 0") @Nullable
        DiscountCurve discountCurve,

        @Meaning(value = "In place of discountCurve: Treasury-style par yields", unit = "decimal a year") @Nullable
        Map<Tenor, Double> curve,

        @Meaning("The date of the curve, where a dataset has several") @Nullable
        LocalDate valuationDate,

        @Meaning("The series that discounts. Default: the set's deflator") @Nullable
        String deflator,

        @Meaning("The series of yields or bond prices, by tenor. Default: the set's curve with the most tenors")
        @Nullable
        Map<String, String> yields,

        @Meaning("What those series hold. Default: what the set says, which for an import is a guess")
        StoredCurves.@Nullable Form basis,

        @Meaning("The indices to test. Default: all") @Nullable
        List<Index> indices,

        @Meaning("The market's swaptions at the money") @Nullable
        List<SwaptionQuote> swaptions,

        @Meaning(value = "The payments a year of their fixed legs. Default: 1", min = 1, max = 12) @Nullable
        Integer frequency,

        @Meaning(
                value =
                        "The share of a market volatility by which a set may miss it, beside sampling error. Default: 0",
                unit = "decimal",
                min = 0,
                max = 0.5)
        @Nullable
        Double fitTolerance) {

    public static final ConsistencyOptions NONE =
            new ConsistencyOptions(null, null, null, null, null, null, null, null, null, null);

    @API(status = INTERNAL)
    public record Index(
            @Meaning("Its series") String name,

            @Meaning(
                    value = "For a price index: its continuous dividend yield",
                    unit = "decimal a year",
                    min = 0,
                    max = 0.2)
            @Nullable
            Double dividendYield,

            @Meaning(
                    value = "The market's volatilities at the money forward, by expiry",
                    unit = "decimal a year",
                    positive = true,
                    max = 1.5)
            @Nullable
            Map<String, Double> impliedVolatilities) {}

    /** The months of the longest swap. */
    public int longestSwap() {
        return Objects.requireNonNullElse(swaptions, List.<SwaptionQuote>of()).stream()
                .mapToInt(quote -> quote.tenor().months())
                .max()
                .orElse(0);
    }
}

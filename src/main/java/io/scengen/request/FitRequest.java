package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.curve.ZeroCurve;
import io.scengen.history.History;
import io.scengen.model.consistent.SwaptionFit;
import io.scengen.model.consistent.SwaptionQuote;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Tenor;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A request to fit the rates of market-consistent to swaptions. */
@API(status = INTERNAL)
public record FitRequest(
        @Meaning("Today's curve") @Nullable DiscountCurve discountCurve,

        @Meaning(value = "In place of discountCurve: Treasury-style par yields", unit = "decimal a year") @Nullable
        Map<Tenor, Double> curve,

        @Meaning("The date of the curve, where a dataset has several") @Nullable
        LocalDate valuationDate,

        @Meaning(value = "1 for Hull-White, 2 for G2++. Default: 1", min = 1, max = 2) @Nullable
        Integer factors,

        @Meaning("The market's swaptions at the money") List<SwaptionQuote> swaptions,

        @Meaning(value = "The payments a year of their fixed legs. Default: 1", min = 1, max = 12) @Nullable
        Integer frequency) {

    public SwaptionFit.Result fit(Function<String, History> datasets) {
        Findings findings = new Findings();
        ZeroCurve prices = DiscountCurves.prices(discountCurve, curve, valuationDate, datasets, findings);
        if (prices == null) {
            throw findings.fatal(DiscountCurve.PLACE, "Give today's curve, as discountCurve or curve.");
        }
        if (frequency == null) {
            findings.assume("The swaptions' fixed legs are annual.");
        }
        return SwaptionFit.fit(
                prices,
                Objects.requireNonNullElse(factors, 1),
                swaptions,
                Objects.requireNonNullElse(frequency, 1),
                findings);
    }
}

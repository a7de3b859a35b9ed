package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.curve.ZeroCurve;
import io.scengen.history.History;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.economy.SurfaceFit;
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

/** A request to fit an index of economy to a surface of volatilities. */
@API(status = INTERNAL)
public record SurfaceFitRequest(
        @Meaning("Today's curve, in the index's currency") @Nullable
        DiscountCurve discountCurve,

        @Meaning(value = "In place of discountCurve: Treasury-style par yields", unit = "decimal a year") @Nullable
        Map<Tenor, Double> curve,

        @Meaning("The date of the curve, where a dataset has several") @Nullable
        LocalDate valuationDate,

        @Meaning("That currency's factors, as the set will have them. Default: rates stand still") @Nullable
        List<ConsistentParameters.Factor> factors,

        @Meaning(value = "Of two factors' drivers", min = -1, max = 1) @Nullable
        Double factorCorrelation,

        @Meaning(value = "Of the index and the driver rates. Default: 0", min = -1, max = 1) @Nullable
        Double rateCorrelation,

        @Meaning(value = "The index's continuous yield. Default: 0", unit = "decimal a year", min = 0, max = 0.2)
        @Nullable
        Double dividendYield,

        @Meaning("Whether to fit jumps too. Default: false") @Nullable
        Boolean jumps,

        @Meaning("The market's volatilities") List<SurfaceFit.OptionQuote> options) {
    public SurfaceFit.Result fit(Function<String, History> datasets) {
        Findings findings = new Findings();
        ZeroCurve prices = DiscountCurves.prices(discountCurve, curve, valuationDate, datasets, findings);
        if (prices == null) {
            throw findings.fatal(DiscountCurve.PLACE, "Give today's curve, as discountCurve or curve.");
        } else if (factors != null
                ? factors.isEmpty() || factors.size() > 2
                : rateCorrelation != null && rateCorrelation != 0) {
            throw findings.fatal(
                    "/factors", "Give one factor for Hull-White, or two for G2++. A rateCorrelation needs them.");
        } else if (factorCorrelation != null && (factors == null || factors.size() < 2)) {
            throw findings.fatal("/factorCorrelation", "This goes with two factors. Leave it out.");
        } else if (factors == null) {
            findings.warn(
                    "No factors were given, so rates stand still in this fit. A set whose rates move will have higher long volatilities: give its factors and rateCorrelation.");
        } else if (factors.size() == 2 && factorCorrelation == null) {
            findings.warn("No factorCorrelation was given, so the two factors are independent.");
        }
        if (dividendYield == null) {
            findings.assume("The index pays no dividends.");
        }
        return SurfaceFit.fit(
                new SurfaceFit.Setting(
                        prices,
                        Objects.requireNonNullElse(factors, List.of(new ConsistentParameters.Factor(0, 0))),
                        factorCorrelation,
                        Objects.requireNonNullElse(rateCorrelation, 0.0),
                        Objects.requireNonNullElse(dividendYield, 0.0)),
                options,
                Boolean.TRUE.equals(jumps),
                findings);
    }
}

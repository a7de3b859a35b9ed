package io.scengen.request;

import io.scengen.curve.DiscountCurve;
import io.scengen.curve.SpotStress;
import io.scengen.curve.ZeroCurve;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.model.Discounting;
import io.scengen.model.Model;
import io.scengen.model.MultiCurrency;
import io.scengen.model.ParBootstrap;
import io.scengen.model.Start;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A variant's spotShift or shock, which moves a finished discount curve. */
final class CurveStress {
    private static final int YEAR_OF_NEW_RULES = 2027;

    private final SpotStress stress;
    private final String place;

    /** The changes have one or both of the two. */
    CurveStress(JsonNode changes) {
        place = "/" + (changes.hasNonNull(VariantShifts.SHOCK) ? VariantShifts.SHOCK : VariantShifts.SPOT_SHIFT);
        if (!changes.hasNonNull(VariantShifts.SHOCK)) {
            Map<String, Double> byTenor = new LinkedHashMap<>();
            CurveShift.knots(changes.get(VariantShifts.SPOT_SHIFT), place)
                    .forEach((months, size) -> byTenor.put(Maturity.label(months), size));
            stress = new SpotStress(byTenor, null);
        } else if (changes.hasNonNull(VariantShifts.SPOT_SHIFT)) {
            throw new InvalidInputException(
                    place,
                    "Give shock or spotShift, not both. For one after the other, make a variant of the variant.");
        } else {
            stress = Binder.bind(
                    Json.MAPPER.createObjectNode().set(VariantShifts.SHOCK, changes.get(VariantShifts.SHOCK)),
                    SpotStress.class);
        }
    }

    <P extends Record> Inputs<P> apply(Model<P> model, Inputs<P> inputs, Findings findings) {
        if (!(model instanceof Discounting)) {
            throw findings.fatal(
                    place,
                    model.name()
                            + " has no discount curve to move. Give curveShift if it has a start curve, or take the model market-consistent or economy.");
        }
        DiscountCurve stated = inputs.discountCurve();
        if (stated == null) {
            findings.assume("The ten yields are restated as the zero rates that they imply.");
            stated = zeroRates(inputs.start().prices());
        }
        DiscountCurve.Built built = stressed(
                stated, findings.assumptions().stream().filter(text -> !text.matches("(?s)[A-Z]{3}: .*")), findings);
        return new Inputs<>(
                inputs.parameters(), new Start(inputs.start().date(), null, null, built.prices()), built.stated());
    }

    /** Stresses the curve of a currency other than the base. */
    <P extends Record> Inputs<P> applyTo(String currency, MultiCurrency<P> model, Inputs<P> inputs, Findings findings) {
        P parameters = model.withCurves(
                inputs.parameters(),
                (code, curve, at) -> !code.equals(currency)
                        ? curve
                        : DiscountCurve.moved(
                                code,
                                at,
                                findings,
                                own -> stressed(
                                                curve,
                                                findings.assumptions().stream()
                                                        .filter(text -> text.startsWith(code + ": ")),
                                                own)
                                        .stated()));
        return new Inputs<>(parameters, inputs.start(), inputs.discountCurve());
    }

    private DiscountCurve.Built stressed(DiscountCurve curve, Stream<String> itsAssumptions, Findings findings) {
        if (stress.shock() != null
                && curve.includedAdjustment() == null
                && itsAssumptions.anyMatch(text -> text.contains(DiscountCurves.ADJUSTED))) {
            throw new InvalidInputException(
                    place,
                    "The curve has EIOPA's volatility adjustment, which is not to be shocked, and the set did not keep its size. Give the discountCurve of kind eiopa again, with the shock.");
        }
        if (stress.spotShift() != null && stress.spotShift().values().stream().allMatch(size -> size == 0)) {
            findings.warn("The spotShift is 0, and moves nothing.");
        }
        return curve.with(stress).build(findings);
    }

    /** The very nodes of a curve of ten yields. */
    private static DiscountCurve zeroRates(ZeroCurve prices) {
        Map<String, Double> rates = new LinkedHashMap<>();
        IntStream.rangeClosed(0, ParBootstrap.HALF_YEARS)
                .map(half -> half == 0 ? 3 : 6 * half)
                .forEach(months -> rates.put(Maturity.label(months), prices.annualSpot(months / 12.0)));
        return DiscountCurve.ofSpots(null, rates);
    }

    /** Says where a request's shocks are not what Solvency II asks. */
    static <P extends Record> void warnOfShocks(Model<P> model, Inputs<P> inputs, Findings findings) {
        List<Long> counts = new ArrayList<>(List.of(Optional.ofNullable(inputs.discountCurve())
                .map(DiscountCurve::shockCount)
                .orElse(0L)));
        if (model instanceof MultiCurrency<P> several) {
            several.withCurves(inputs.parameters(), (code, curve, at) -> {
                counts.add(curve.shockCount());
                return curve;
            });
        }
        long most = Collections.max(counts);
        LocalDate date = inputs.start().date();
        if (most > 0 && date != null && date.getYear() >= YEAR_OF_NEW_RULES) {
            findings.warn(
                    "Solvency II's shocks change in 2027, and we have not seen the new rules. These are the old ones.");
        }
        if (most > 1) {
            findings.warn("A curve is shocked more than once. For the standard formula, shock the unshocked set.");
        } else if (most > Collections.min(counts)) {
            findings.warn(
                    "Only some currencies' curves are shocked. For each other one, make a variant of this set with shock and shiftCurrency.");
        }
    }

    String place() {
        return place;
    }
}

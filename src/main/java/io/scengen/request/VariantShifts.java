package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Binder;
import io.scengen.model.Model;
import io.scengen.model.MultiCurrency;
import io.scengen.model.VolatilityShifting;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Note;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The shifts of a variant's curve and volatilities. */
@API(status = INTERNAL)
public final class VariantShifts {
    public static final VariantShifts NONE = new VariantShifts(null, null, null, null);

    static final String SHIFT = "curveShift";
    static final String VOLATILITY_SHIFT = "volatilityShift";

    static final String SHIFT_CURRENCY = "shiftCurrency";
    static final String SPOT_SHIFT = "spotShift";
    static final String SHOCK = "shock";

    /** The fields of a variant that are no fields of a request. */
    static final List<String> FIELDS = List.of(SHIFT, VOLATILITY_SHIFT, SHIFT_CURRENCY, SPOT_SHIFT, SHOCK);

    private final @Nullable JsonNode currency;
    private final @Nullable JsonNode ofCurve;
    private final @Nullable JsonNode ofVolatilities;
    private final @Nullable CurveStress stress;

    /** Each is added to volatilities of market-consistent or economy. */
    @API(status = INTERNAL)
    public record VolatilityShift(
            @Meaning(value = "Added to each factor's volatility", unit = "decimal a year", min = -0.05, max = 0.05)
            @Nullable
            Double rates,

            @Meaning(
                    value = "Added to each index's volatility, or to each of its implied ones",
                    unit = "decimal a year",
                    min = -0.5,
                    max = 0.5)
            @Nullable
            Double indices) {}

    private VariantShifts(
            @Nullable JsonNode ofCurve,
            @Nullable JsonNode ofVolatilities,
            @Nullable JsonNode currency,
            @Nullable CurveStress stress) {
        this.stress = stress;
        this.currency = currency;
        this.ofCurve = ofCurve;
        this.ofVolatilities = ofVolatilities;
    }

    public static VariantShifts in(JsonNode changes) {
        return new VariantShifts(
                changes.hasNonNull(SHIFT) ? changes.get(SHIFT) : null,
                changes.hasNonNull(VOLATILITY_SHIFT) ? changes.get(VOLATILITY_SHIFT) : null,
                changes.hasNonNull(SHIFT_CURRENCY) ? changes.get(SHIFT_CURRENCY) : null,
                changes.hasNonNull(SPOT_SHIFT) || changes.hasNonNull(SHOCK) ? new CurveStress(changes) : null);
    }

    public boolean any() {
        return ofCurve != null || ofVolatilities != null || currency != null || stress != null;
    }

    /** A fault that only the shifted request has, at the shift that caused it. */
    public InputProblem blame(InputProblem problem) {
        String pointer = String.valueOf(problem.pointer());
        return pointer.matches("/(" + String.join("|", FIELDS) + ").*")
                ? problem
                : InputProblem.at(
                        ofVolatilities != null && !pointer.matches(".*/(curve|discountCurve).*")
                                ? "/" + VOLATILITY_SHIFT
                                : stress != null && ofCurve == null ? stress.place() : "/" + SHIFT,
                        "After the shift, " + pointer + " is refused. " + problem.detail());
    }

    <P extends Record> Inputs<P> apply(Model<P> model, Inputs<P> given, Findings findings) {
        Inputs<P> inputs = ofCurve == null && currency == null && stress == null
                ? given
                : findings.about(Note.Topic.START, () -> shiftCurve(model, given, findings));
        P parameters = ofVolatilities == null
                ? inputs.parameters()
                : shiftVolatilities(model, inputs.parameters(), ofVolatilities, findings);
        // Binding checks each shifted value against its range.
        Binder.overlay(Overrides.between(given.parameters(), parameters), parameters, "/parameters", findings);
        return new Inputs<>(parameters, inputs.start(), inputs.discountCurve());
    }

    /** The quotes move first, and then the finished curve. */
    private <P extends Record> Inputs<P> shiftCurve(Model<P> model, Inputs<P> given, Findings findings) {
        String place = "/" + SHIFT_CURRENCY;
        if (ofCurve == null && stress == null) {
            throw findings.fatal(
                    place, "This says whose curve curveShift, spotShift or shock moves. Give one of those too.");
        } else if (currency != null) {
            if (!(model instanceof MultiCurrency<P> several)) {
                throw findings.fatal(place, "The set has only one currency. Leave this out.");
            }
            List<String> codes = several.currencies(given.parameters());
            String code = currency.asString(currency.toString());
            if (!codes.contains(code)) {
                throw findings.fatal(place, Words.unknown("currency", code, codes));
            } else if (codes.indexOf(code) > 0) {
                Inputs<P> shifted =
                        ofCurve == null ? given : new CurveShift(ofCurve).applyTo(code, several, given, findings);
                return stress == null ? shifted : stress.applyTo(code, several, shifted, findings);
            }
        }
        Inputs<P> shifted = ofCurve == null ? given : new CurveShift(ofCurve).apply(model, given, findings);
        return stress == null ? shifted : stress.apply(model, shifted, findings);
    }

    private static <P extends Record> P shiftVolatilities(
            Model<P> model, P parameters, JsonNode given, Findings findings) {
        String place = "/" + VOLATILITY_SHIFT;
        VolatilityShift shift = Binder.bind(given, VolatilityShift.class, null, place, findings);
        if (!(model instanceof VolatilityShifting<P> shifting)) {
            throw findings.fatal(
                    place, "Only market-consistent and economy take this. For another model, change its parameters.");
        } else if (shift.indices() == null ? shift.rates() == null : !shifting.hasIndices(parameters)) {
            throw findings.fatal(
                    place,
                    "Give the shift of the rates, or of indices that the set has, as {\"rates\": 0.001, \"indices\": 0.05}.");
        }
        findings.throwIfAny();
        findings.about(
                Note.Topic.VOLATILITIES,
                () -> CurveShift.assumeOnceMore("The volatilities were shifted by " + given + ".", findings));
        return shifting.shiftVolatilities(parameters, adding(shift.rates()), adding(shift.indices()));
    }

    private static DoubleUnaryOperator adding(@Nullable Double shift) {
        return value -> shift == null ? value : CurveShift.sum(value, shift);
    }
}

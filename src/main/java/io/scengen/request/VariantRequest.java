package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.derivation.DerivationRequest;
import io.scengen.format.json.Json;
import io.scengen.format.json.Property;
import io.scengen.model.CurveShifting;
import io.scengen.model.Reverting;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Note;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A variant's request: what its base was asked, with the changes laid over it, on the base's seed, start and mean reversion point. */
@API(status = INTERNAL)
public final class VariantRequest {
    private static final List<String> START = List.of("curve", "history", "discountCurve");
    private static final String PARAMETERS = "parameters";
    private static final String DATE = "valuationDate";

    private final Recipe<?> base;
    private final JsonNode asked;
    private final JsonNode changes;

    /** What was asked is as {@link #asked} gives it. */
    public VariantRequest(Recipe<?> base, JsonNode asked, JsonNode changes) {
        this.base = base;
        this.asked = asked;
        this.changes = changes;
        if (!changes.isObject()) {
            throw new InvalidInputException("", "Send an object with the fields to change, as {\"curveShift\": 0.01}.");
        }
        checkNames(changes);
        if (differs("model")) {
            throw new InvalidInputException(
                    "/model",
                    "Another model draws other random numbers, so it gives no variant. Post a new request, and carry the picks with the method 'given'.");
        } else if (differs(DATE) && !replacesStart() && START.stream().anyMatch(base.request()::has)) {
            throw new InvalidInputException(
                    "/" + DATE, "Another date needs the curve of that day. Give curve or history with it.");
        }
    }

    /** What a later variant keeps of a request: all but its name, labels, seed, start, picks and derivations, with these parameters. */
    public static ObjectNode asked(JsonNode request, @Nullable JsonNode overrides) {
        ObjectNode kept = Json.MAPPER
                .createObjectNode()
                .setAll((ObjectNode) request)
                .without(START)
                .without(List.of("name", "labels", "seed", DATE, "picks", DerivationRequest.FIELD, PARAMETERS))
                .deepCopy();
        return overrides == null ? kept : kept.set(PARAMETERS, overrides);
    }

    /** The whole request. The picks are given if the base has only some of its scenarios. */
    public JsonNode request(@Nullable JsonNode picks, String name) {
        ObjectNode request = ((ObjectNode) asked.deepCopy()).put("name", name);
        List<String> kept =
                !replacesStart() ? START : changes.hasNonNull("discountCurve") ? List.of() : List.of("history");
        Stream.concat(Stream.of("seed", DATE), kept.stream())
                .filter(base.request()::has)
                .forEach(field -> request.set(field, base.request().get(field)));
        base.meanReversionPoint()
                .ifPresent(point -> request.withObjectProperty(PARAMETERS).put(Reverting.POINT, point));
        if (replacesStart() && base.model() instanceof CurveShifting<?> shifting) {
            request.withObjectProperty(PARAMETERS).remove(shifting.curveParameters());
        }
        request.remove(differs("sampling") ? List.of("replicates") : List.of());
        List<String> horizon =
                changes.hasNonNull("years") || changes.hasNonNull("months") ? List.of("years", "months") : List.of();
        request.remove(horizon);
        if (changes.hasNonNull("series")
                && !changes.hasNonNull(DerivationRequest.FIELD)
                && base.request()
                        .path(DerivationRequest.FIELD)
                        .valueStream()
                        .anyMatch(derivation -> derivation.has("series"))) {
            throw new InvalidInputException(
                    "/series",
                    "This names the model's series, of which the set's derivations keep only some. Give derivations too, or derive again.");
        }
        base.request()
                .path(DerivationRequest.FIELD)
                .forEach(derivation -> request.withArrayProperty(DerivationRequest.FIELD)
                        .add(((ObjectNode) derivation.deepCopy()).without(horizon)));
        if (picks != null) {
            request.set("picks", picks);
        }
        changes.properties().stream()
                .filter(field -> !field.getValue().isNull() && !VariantShifts.FIELDS.contains(field.getKey()))
                .forEach(field -> request.set(
                        field.getKey(),
                        field.getKey().equals(PARAMETERS)
                                ? Overrides.merged(
                                        request.path(PARAMETERS),
                                        field.getValue(),
                                        base.parameters().getClass())
                                : field.getValue()));
        return request;
    }

    /** The parameters that count as stated in the variant. A mean reversion point that only stayed does not. */
    public @Nullable JsonNode stated(@Nullable JsonNode overrides) {
        return overrides instanceof ObjectNode all
                        && !asked.path(PARAMETERS).has(Reverting.POINT)
                        && keeps(Note.Topic.MEAN_REVERSION_POINT)
                ? all.deepCopy().without(Reverting.POINT)
                : overrides;
    }

    private static void checkNames(JsonNode changes) {
        List<String> known = Stream.concat(
                        VariantShifts.FIELDS.stream(),
                        Property.of(ScenarioRequest.class).stream().map(Property::name))
                .toList();
        Findings findings = new Findings();
        changes.propertyNames().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> findings.problem(Json.pointer("", name), Words.unknown("field", name, known)));
        findings.throwIfAny();
    }

    private boolean differs(String field) {
        return changes.hasNonNull(field)
                && !changes.get(field).equals(base.request().get(field));
    }

    private boolean replacesStart() {
        return START.stream().anyMatch(changes::hasNonNull);
    }

    /** Whether the variant keeps what a note of its base is about. */
    public boolean keeps(Note.Topic topic) {
        return switch (topic) {
            case START -> !replacesStart();
            case MEAN_REVERSION_POINT -> !changes.path(PARAMETERS).hasNonNull(Reverting.POINT);
            case VOLATILITIES -> true;
            case PICKS -> !changes.hasNonNull("picks");
        };
    }

    /** The notes of its base that it keeps. One is marked as the base's where the variant changes something that the note refers to. */
    public List<Note> inherited(List<Note> notes) {
        return notes.stream()
                .filter(note -> keeps(note.topic()))
                .map(note -> (note.topic() == Note.Topic.MEAN_REVERSION_POINT && replacesStart())
                                || (note.topic() == Note.Topic.VOLATILITIES && changes.hasNonNull(PARAMETERS))
                        ? note.ofBase()
                        : note)
                .toList();
    }

    /** The fields that it gives, but for its name and labels. */
    public List<String> changed() {
        return changes.propertyNames().stream()
                .filter(field -> changes.hasNonNull(field) && !field.equals("name") && !field.equals("labels"))
                .toList();
    }

    public boolean changesRatesAlone() {
        return !changed().isEmpty()
                && changed().stream()
                        .allMatch(field -> START.contains(field)
                                || field.equals(DATE)
                                || (VariantShifts.FIELDS.contains(field)
                                        && !field.equals(VariantShifts.VOLATILITY_SHIFT))
                                || (field.equals(VariantShifts.VOLATILITY_SHIFT)
                                        && !changes.get(field).hasNonNull("indices")));
    }

    /** A fault in a field that the variant did not give is explained as one of what it kept. */
    public InputProblem explain(InputProblem problem) {
        String[] steps = String.valueOf(problem.pointer()).split("/", -1);
        String field = steps.length < 2
                ? ""
                : "/" + steps[1] + (steps[1].equals(PARAMETERS) && steps.length > 2 ? "/" + steps[2] : "");
        return field.isEmpty()
                        || asked.at(field).isMissingNode()
                        || !changes.at(field).isMissingNode()
                ? problem
                : InputProblem.at(
                        String.valueOf(problem.pointer()),
                        problem.detail() + " The variant keeps " + field
                                + " from its base, where it was stated. Give it anew.");
    }

    /** Refuses what no longer fits and picks on other random numbers, and warns of what stays where a user might not expect it. */
    public void check(JsonNode resolved, Findings findings) {
        boolean keepsPicks = resolved.has("picks") && keeps(Note.Topic.PICKS);
        base.misfitsIn(resolved).forEach((field, remedy) -> {
            if (asked.path(PARAMETERS).hasNonNull(field)
                    && !changes.path(PARAMETERS).hasNonNull(field)) {
                findings.problem("/parameters/" + field, "The base's " + field + " no longer fits. " + remedy);
            }
        });
        Stream.of("seed", "antithetic", "sampling", "replicates")
                .filter(field -> keepsPicks
                        && changes.hasNonNull(field)
                        && !resolved.path(field)
                                .asString("")
                                .equals(base.request().path(field).asString("")))
                .forEach(
                        field -> findings.problem(
                                "/" + field,
                                "The picks were made for the set's own random numbers, and stand for nothing on others. Make the variant of the parent, and pick again."));
        base.otherNumbersIn(resolved).ifPresent(reason -> {
            if (keepsPicks) {
                findings.problem(
                        changes.hasNonNull(PARAMETERS) ? "/parameters" : "/preset",
                        reason
                                + " The picks stand for nothing on other random numbers. Make the variant of the parent, and pick again.");
            } else {
                findings.warn(reason);
            }
        });
        findings.throwIfAny();
        base.meanReversionPoint()
                .filter(point -> keeps(Note.Topic.MEAN_REVERSION_POINT))
                .ifPresent(point -> Stream.of(DATE, "preset", "history")
                        .filter(this::differs)
                        .limit(1)
                        .forEach(field -> findings.note(new Note(
                                Note.Topic.MEAN_REVERSION_POINT,
                                true,
                                "The mean reversion point stays at " + Words.percent(point) + ", though the " + field
                                        + " has changed. If another one applies now, give it among the parameters."))));
        List<String> kept = asked.path(PARAMETERS).propertyNames().stream()
                .filter(field -> !changes.path(PARAMETERS).hasNonNull(field))
                .toList();
        if (differs("preset") && !kept.isEmpty()) {
            findings.warn("These parameters stay as they were stated or shifted, in place of the new preset's: "
                    + Words.list(kept) + ".");
        }
        if (changes.hasNonNull("history")
                && !changes.hasNonNull("curve")
                && !differs(DATE)
                && !resolved.path("curve").equals(base.request().path("curve"))
                && !changes.hasNonNull(VariantShifts.SHIFT)) {
            findings.warn(
                    "The history's curve replaces the base's, though the date is the same. To keep the base's, give it as curve.");
        }
        if (changes.hasNonNull(VariantShifts.SHIFT)
                && !changes.hasNonNull(VariantShifts.SHIFT_CURRENCY)
                && resolved.at("/discountCurve/rates").has("150y")) {
            findings.note(
                    new Note(
                            Note.Topic.START,
                            true,
                            "The curve is quoted to 150 years, so the shift moves its ultimate forward rate too. To keep that of EIOPA's curve, upload its Qb_SW workbook as well."));
        }
        if (base.discountCurve().filter(DiscountCurve::converges).isPresent()
                && changes.at("/discountCurve").has("rates")
                && !changes.at("/discountCurve").has("extrapolation")) {
            findings.note(
                    new Note(
                            Note.Topic.START,
                            true,
                            "The new discountCurve replaces the old one whole, and has no extrapolation. Its last forward rate continues."));
        }
    }
}

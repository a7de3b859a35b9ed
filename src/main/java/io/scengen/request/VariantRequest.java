package io.scengen.request;

import static io.scengen.request.VariantShifts.ONE_MONTH;
import static io.scengen.request.VariantShifts.SHIFT;
import static io.scengen.request.VariantShifts.VOLATILITY_SHIFT;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Json;
import io.scengen.format.json.Property;
import io.scengen.format.json.Shape;
import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a variant changes: any field of a request, and the shift of the curve. */
@API(status = INTERNAL)
public final class VariantRequest {

    private VariantRequest() {}

    /** The whole request of a variant. The picks are given if its base has only some of the request's scenarios. */
    public static JsonNode layOver(
            JsonNode base, @Nullable List<SelectionRequest.Pick> picks, JsonNode changes, String name) {
        if (!changes.isObject()) {
            throw new InvalidInputException("", "Send an object with the fields to change, as {\"curveShift\": 0.01}.");
        }
        checkNames(changes);
        ObjectNode request = (ObjectNode) base.deepCopy();
        Model<?> model = Models.named(base.path("model").asString()).orElseThrow();
        if (changes.hasNonNull("model") && !changes.get("model").equals(base.get("model"))) {
            throw new InvalidInputException(
                    "/model",
                    "Another model draws other random numbers, so it gives no variant. Post a new request, and carry the picks with the method 'given'.");
        }
        boolean newStart = replacesStart(changes);
        if (changes.hasNonNull("valuationDate")
                && !changes.get("valuationDate").equals(base.get("valuationDate"))
                && !newStart
                && (base.has("curve") || base.has("discountCurve"))) {
            throw new InvalidInputException(
                    "/valuationDate", "Another date needs the curve of that day. Give curve or history with it.");
        }
        request.remove(newStart ? List.of("curve", "discountCurve") : List.of());
        if (newStart && request.path("parameters") instanceof ObjectNode parameters) {
            parameters.remove(ONE_MONTH);
        }
        request.remove(
                changes.hasNonNull("sampling") && !changes.get("sampling").equals(base.get("sampling"))
                        ? List.of("replicates")
                        : List.of());
        request.remove(changes.hasNonNull("years") ? List.of("months") : List.of());
        if (changes.hasNonNull("preset") && !changes.get("preset").equals(base.get("preset"))) {
            request.withObjectProperty("parameters").retain("meanReversionPoint");
        }
        request.put("name", name);
        if (picks != null) {
            request.set("picks", Json.MAPPER.valueToTree(picks));
        }
        changes.properties().stream()
                .filter(field -> !field.getValue().isNull()
                        && !field.getKey().equals(SHIFT)
                        && !field.getKey().equals(VOLATILITY_SHIFT))
                .forEach(field -> request.set(
                        field.getKey(),
                        field.getKey().equals("parameters")
                                ? merged(
                                        request.path("parameters"),
                                        field.getValue(),
                                        model.presets().get(0).parameters().getClass())
                                : field.getValue()));
        return request;
    }

    private static void checkNames(JsonNode changes) {
        List<String> known = Stream.concat(
                        Stream.of(SHIFT, VOLATILITY_SHIFT),
                        Property.of(ScenarioRequest.class).stream().map(Property::name))
                .toList();
        Findings findings = new Findings();
        changes.propertyNames().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> findings.problem(Json.pointer("", name), Words.unknown("field", name, known)));
        findings.throwIfAny();
    }

    /** Whether the changes bring a curve of their own. */
    public static boolean replacesStart(JsonNode changes) {
        return Stream.of("curve", "history", "discountCurve").anyMatch(changes::hasNonNull);
    }

    /** Records merge field by field; a list or a map replaces the whole. */
    private static JsonNode merged(JsonNode base, JsonNode changes, Class<?> type) {
        if (!base.isObject() || !changes.isObject()) {
            return changes;
        }
        ObjectNode merged = (ObjectNode) base.deepCopy();
        changes.properties().stream()
                .filter(field -> !field.getValue().isNull())
                .forEach(field -> merged.set(
                        field.getKey(),
                        Property.of(type).stream()
                                .filter(property -> property.name().equals(field.getKey())
                                        && property.shape().kind() == Shape.Kind.RECORD)
                                .findFirst()
                                .map(property -> merged(
                                        base.path(field.getKey()),
                                        field.getValue(),
                                        property.shape().raw()))
                                .orElse(field.getValue())));
        return merged;
    }

    /** Refuses picks on other random numbers, and warns of what stays or moves where a user might not expect it. */
    public static void checkWhatStays(JsonNode base, JsonNode request, JsonNode changes, Findings findings) {
        Stream.of("seed", "antithetic", "sampling", "replicates")
                .filter(field -> request.has("picks") && !changes.hasNonNull("picks") && changes.hasNonNull(field))
                .filter(field -> !changes.get(field)
                        .asString("")
                        .equals(base.path(field).asString(field.equals("sampling") ? "random" : "")))
                .forEach(
                        field -> findings.problem(
                                "/" + field,
                                "The picks were made for the set's own random numbers, and stand for nothing on others. Make the variant of the parent, and pick again."));
        RandomNumbers.changeByParameters(base, request).ifPresent(reason -> {
            if (request.has("picks") && !changes.hasNonNull("picks")) {
                findings.problem("/parameters", reason + " The picks stand for nothing on other random numbers.");
            } else {
                findings.warn(reason);
            }
        });
        findings.throwIfAny();
        JsonNode point = request.at("/parameters/meanReversionPoint");
        Stream.of("valuationDate", "preset")
                .filter(field -> point.isNumber()
                        && changes.at("/parameters/meanReversionPoint").isMissingNode()
                        && !request.path(field).equals(base.path(field)))
                .forEach(field -> findings.warn(
                        "The mean reversion point stays at " + Words.percent(point.asDouble()) + ", though the " + field
                                + " has changed. If another one applies now, give it among the parameters."));
        if (changes.hasNonNull(SHIFT) && request.at("/discountCurve/rates").has("150y")) {
            findings.warn(
                    "The curve is quoted to 150 years, so the shift moves its ultimate forward rate too. To keep that of EIOPA's curve, upload its Qb_SW workbook as well.");
        }
        if (base.at("/discountCurve/extrapolation").has("ufr")
                && changes.at("/discountCurve").has("rates")
                && !changes.at("/discountCurve").has("extrapolation")) {
            findings.warn(
                    "The new discountCurve replaces the old one whole, and has no extrapolation. Its last forward rate continues.");
        }
    }
}

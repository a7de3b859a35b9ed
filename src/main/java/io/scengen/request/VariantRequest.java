package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.json.Property;
import io.scengen.format.json.Shape;
import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.model.consistent.MarketConsistent;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a variant changes: any field of a request, and the shift of the curve. */
@API(status = INTERNAL)
public final class VariantRequest {
    private static final String SHIFT = "curveShift";
    private static final String VOLATILITY_SHIFT = "volatilityShift";
    /** A parameter of goes-form that is part of its start curve. */
    private static final String ONE_MONTH = "oneMonthYield";

    private static final double LARGEST_SHIFT = 0.2;

    private VariantRequest() {}

    /** The whole request of a variant. The picks are given if its base has only some of the request's scenarios. */
    public static JsonNode layOver(
            JsonNode base, @Nullable List<SelectionRequest.Pick> picks, JsonNode changes, String name) {
        if (!changes.isObject()) {
            throw new InvalidInputException("", "Send an object with the fields to change, as {\"curveShift\": 0.01}.");
        }
        ObjectNode request = (ObjectNode) base.deepCopy();
        Model<?> model = Models.named(base.path("model").asString()).orElseThrow();
        if (changes.hasNonNull("model") && !changes.get("model").equals(base.get("model"))) {
            throw new InvalidInputException(
                    "/model",
                    "Another model draws other random numbers, so it gives no variant. Post a new request, and carry the picks with the method given.");
        }
        boolean newStart = Stream.of("curve", "history", "discountCurve").anyMatch(changes::hasNonNull);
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
        findings.throwIfAny();
        JsonNode point = request.at("/parameters/meanReversionPoint");
        if (point.isNumber()
                && changes.at("/parameters/meanReversionPoint").isMissingNode()
                && !request.path("valuationDate").equals(base.path("valuationDate"))) {
            findings.warn(
                    "The mean reversion point stays at " + Words.percent(point.asDouble())
                            + ", though the date has changed. If another applies on the new date, give it among the parameters.");
        }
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

    public static boolean shifts(JsonNode changes) {
        return changes.hasNonNull(SHIFT) || changes.hasNonNull(VOLATILITY_SHIFT);
    }

    /** Each is added to volatilities of market-consistent. */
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

    /** A resolved request with its curve and its volatilities shifted. */
    public static JsonNode shifted(JsonNode resolved, JsonNode changes) {
        ObjectNode request = (ObjectNode) resolved.deepCopy();
        if (changes.hasNonNull(SHIFT)) {
            shiftCurve(request, shift(changes.get(SHIFT)));
        }
        if (changes.hasNonNull(VOLATILITY_SHIFT)) {
            shiftVolatilities(request, changes.get(VOLATILITY_SHIFT));
        }
        return request;
    }

    private static void shiftVolatilities(ObjectNode request, JsonNode given) {
        Findings findings = new Findings();
        VolatilityShift shift = Binder.bind(given, VolatilityShift.class, null, "/" + VOLATILITY_SHIFT, findings);
        JsonNode parameters = request.path("parameters");
        if (!request.path("model").asString().equals(MarketConsistent.NAME)) {
            findings.problem(
                    "/" + VOLATILITY_SHIFT,
                    "Only market-consistent takes this. For another model, change its parameters.");
        } else if (shift.indices() == null
                ? shift.rates() == null
                : parameters.path("indices").isEmpty()) {
            findings.problem(
                    "/" + VOLATILITY_SHIFT,
                    "Give the shift of the rates, or of indices that the set has, as {\"rates\": 0.001, \"indices\": 0.05}.");
        }
        findings.throwIfAny();
        parameters.path("factors").forEach(factor -> add((ObjectNode) factor, "volatility", shift.rates()));
        for (JsonNode index : parameters.path("indices")) {
            if (index.path("impliedVolatilities") instanceof ObjectNode quotes) {
                List.copyOf(quotes.propertyNames()).forEach(expiry -> add(quotes, expiry, shift.indices()));
            } else {
                add((ObjectNode) index, "volatility", shift.indices());
            }
        }
    }

    private static void add(ObjectNode owner, String field, @Nullable Double shift) {
        if (shift != null) {
            owner.put(field, sum(owner.get(field), shift));
        }
    }

    private static void shiftCurve(ObjectNode request, DoubleUnaryOperator shift) {
        if (request.has("discountCurve")
                && Binder.bind(request.get("discountCurve"), DiscountCurve.class)
                        .alphaFollowsTheRule()) {
            request.withObject("/discountCurve/extrapolation").remove("alpha");
        }
        if (!((request.has("curve") ? request.get("curve") : request.at("/discountCurve/rates"))
                instanceof ObjectNode rates)) {
            throw new InvalidInputException(
                    "/" + SHIFT,
                    "The set has no start curve to shift. Give one as curve, if its model takes one, or change its parameters.");
        }
        List.copyOf(rates.propertyNames())
                .forEach(tenor -> rates.put(
                        tenor,
                        sum(
                                rates.get(tenor),
                                shift.applyAsDouble(Maturity.months(tenor).orElseThrow()))));
        if (request.path("parameters") instanceof ObjectNode parameters && parameters.hasNonNull(ONE_MONTH)) {
            parameters.put(ONE_MONTH, sum(parameters.get(ONE_MONTH), shift.applyAsDouble(1)));
        }
    }

    /** By months: linear between the tenors given, and flat beyond them. */
    private static DoubleUnaryOperator shift(JsonNode given) {
        NavigableMap<Double, Double> byMonths = new TreeMap<>();
        Map<String, JsonNode> entries = new LinkedHashMap<>(given.isObject() ? Map.of() : Map.of("1y", given));
        given.properties().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
        entries.forEach((tenor, size) -> {
            String place = "/" + SHIFT
                    + (given.isObject() ? "/" + tenor.replace("~", "~0").replace("/", "~1") : "");
            if (!size.isNumber() || !(Math.abs(size.asDouble()) <= LARGEST_SHIFT)) {
                throw new InvalidInputException(
                        place,
                        "A shift is a decimal from -0.2 to 0.2: write 0.01 for 100 bp. By tenor, write {\"1y\": 0.01, \"20y\": 0}.");
            }
            if (byMonths.put(
                            (double) Maturity.months(tenor)
                                    .orElseThrow(() -> new InvalidInputException(
                                            place, Words.quote(tenor) + " is no tenor. Write it as 3m or 10y.")),
                            size.asDouble())
                    != null) {
                throw new InvalidInputException(place, "This tenor comes twice.");
            }
        });
        if (byMonths.isEmpty()) {
            throw new InvalidInputException("/" + SHIFT, "Give the shift of at least one tenor.");
        }
        return months -> {
            Map.Entry<Double, Double> below =
                    Objects.requireNonNullElse(byMonths.floorEntry(months), byMonths.firstEntry());
            Map.Entry<Double, Double> above =
                    Objects.requireNonNullElse(byMonths.ceilingEntry(months), byMonths.lastEntry());
            return below.equals(above)
                    ? below.getValue()
                    : below.getValue()
                            + (above.getValue() - below.getValue())
                                    * (months - below.getKey())
                                    / (above.getKey() - below.getKey());
        };
    }

    /** In decimals, so that 0.0479 and 0.01 give the very double that 0.0579 does. */
    private static double sum(JsonNode rate, double shift) {
        return new BigDecimal(rate.asDouble() + shift, new MathContext(15))
                .setScale(15, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}

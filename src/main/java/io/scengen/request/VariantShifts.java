package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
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
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The shifts of a variant's curve and volatilities. */
@API(status = API.Status.INTERNAL)
public final class VariantShifts {
    static final String SHIFT = "curveShift";
    static final String VOLATILITY_SHIFT = "volatilityShift";
    /** A parameter of goes-form that is part of its start curve. */
    static final String ONE_MONTH = "oneMonthYield";

    private static final double LARGEST_SHIFT = 0.2;

    private VariantShifts() {}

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
    public static JsonNode shifted(JsonNode resolved, JsonNode changes, Findings findings) {
        ObjectNode request = (ObjectNode) resolved.deepCopy();
        if (changes.hasNonNull(SHIFT)) {
            shiftCurve(request, knots(changes.get(SHIFT)), findings);
            findings.assume("The curve was then shifted by " + changes.get(SHIFT) + ".");
        }
        if (changes.hasNonNull(VOLATILITY_SHIFT)) {
            shiftVolatilities(request, changes.get(VOLATILITY_SHIFT));
            findings.assume("The volatilities were shifted by " + changes.get(VOLATILITY_SHIFT) + ".");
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

    private static void shiftCurve(ObjectNode request, NavigableMap<Integer, Double> knots, Findings findings) {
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
        NavigableMap<Integer, Double> applied = new TreeMap<>();
        for (String tenor : List.copyOf(rates.propertyNames())) {
            int months = Maturity.months(tenor).orElseThrow();
            applied.put(months, at(knots, months));
            rates.put(tenor, sum(rates.get(tenor), at(knots, months)));
        }
        if (request.path("parameters") instanceof ObjectNode parameters && parameters.hasNonNull(ONE_MONTH)) {
            applied.put(1, at(knots, 1));
            parameters.put(ONE_MONTH, sum(parameters.get(ONE_MONTH), at(knots, 1)));
        }
        checkApplied(
                knots,
                applied,
                "Only the curve's own tenors move: " + Words.list(rates.propertyNames()) + ".",
                findings);
    }

    /** Only the quotes move, so a peak between two of them is lost. */
    private static void checkApplied(
            NavigableMap<Integer, Double> knots,
            NavigableMap<Integer, Double> applied,
            String tenors,
            Findings findings) {
        if (applied.values().stream().allMatch(size -> size == 0)
                && knots.values().stream().anyMatch(size -> size != 0)) {
            throw new InvalidInputException(
                    "/" + SHIFT,
                    "This shift would change nothing. " + tenors
                            + " Shift one of those, or give a curve with more tenors.");
        }
        knots.subMap(applied.firstKey(), applied.lastKey()).forEach((months, size) -> {
            if (Math.abs(at(applied, months) - size) > 1e-12) {
                findings.warn("At " + Maturity.label(months)
                        + " the curve moves by about " + Words.percent(at(applied, months)) + ", and not by "
                        + Words.percent(size) + ". " + tenors);
            }
        });
    }

    /** The shifts that were given, by months. */
    private static NavigableMap<Integer, Double> knots(JsonNode given) {
        NavigableMap<Integer, Double> byMonths = new TreeMap<>();
        Map<String, JsonNode> entries = new LinkedHashMap<>(given.isObject() ? Map.of() : Map.of("1y", given));
        given.properties().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
        entries.forEach((tenor, size) -> {
            String place = given.isObject() ? Json.pointer("/" + SHIFT, tenor) : "/" + SHIFT;
            if (!size.isNumber() || !(Math.abs(size.asDouble()) <= LARGEST_SHIFT)) {
                throw new InvalidInputException(
                        place,
                        "A shift is a decimal from -0.2 to 0.2: write 0.01 for 100 bp. By tenor, write {\"1y\": 0.01, \"20y\": 0}.");
            }
            if (byMonths.put(
                            Maturity.months(tenor)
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
        return byMonths;
    }

    /** Linear between the tenors, and flat beyond them. */
    private static double at(NavigableMap<Integer, Double> byMonths, int months) {
        Map.Entry<Integer, Double> below =
                Objects.requireNonNullElse(byMonths.floorEntry(months), byMonths.firstEntry());
        Map.Entry<Integer, Double> above =
                Objects.requireNonNullElse(byMonths.ceilingEntry(months), byMonths.lastEntry());
        return below.equals(above)
                ? below.getValue()
                : below.getValue()
                        + (above.getValue() - below.getValue())
                                * (months - below.getKey())
                                / (above.getKey() - below.getKey());
    }

    /** In decimals, so that 0.0479 and 0.01 give the very double that 0.0579 does. */
    private static double sum(JsonNode rate, double shift) {
        return new BigDecimal(rate.asDouble() + shift, new MathContext(15))
                .setScale(15, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}

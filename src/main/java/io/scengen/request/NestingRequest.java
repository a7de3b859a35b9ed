package io.scengen.request;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.json.Property;
import io.scengen.format.json.Seed;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.nested.Nodes;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A request for inner scenarios at the nodes of an outer set. Once resolved it states every choice. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record NestingRequest(
        @Meaning("A name for the set") @Nullable String name,

        @Meaning(value = "The months of the nodes: stored ones, before the horizon. Default: 12", min = 0) @Nullable
        List<Integer> nodeMonths,

        @Meaning(value = "The scenarios of each node. Default: 2", min = 1) @Nullable
        Integer inner,

        @Meaning(value = "The numbers of the outer scenarios. Default: all", min = 1) @Nullable
        List<Integer> outerScenarios,

        @Meaning(
                "A preset of market-consistent. With neither this nor parameters, an outer economy goes on in its risk-neutral measure")
        @Nullable
        String preset,

        @Meaning("As for market-consistent. Each index names an outer one, and by default there are none") @Nullable
        JsonNode parameters,

        @Meaning("Whether inner scenarios 2k-1 and 2k get opposite shocks. Default: true") @Nullable
        Boolean antithetic,

        @Meaning("Whether every node takes the same random numbers, those of market-consistent. Default: false")
        @Nullable
        Boolean commonNumbers,

        @Meaning(value = "The par yields of every node, if the outer set has none", unit = "decimal a year") @Nullable
        Map<Tenor, Double> curve,

        @Meaning("The series to store. Default: the ten yields, the indices and deflator") @Nullable
        List<String> series,

        @Meaning("Other outer series, which stay as they are at the node") @Nullable
        List<String> hold,

        @Meaning(value = "The horizon in years, counted from month 0. Default: 30", min = 1) @Nullable
        Integer years,

        @Meaning(value = "The horizon in months, in place of years", min = 1) @Nullable
        Integer months,

        @Meaning("The stored step. Default: the outer set's") @Nullable
        Step step,

        @Meaning("Any 64-bit integer. If absent one is drawn") @Nullable
        Seed seed,

        @Meaning("How values are stored. Default: double") @Nullable
        Precision precision,

        @Meaning(
                value = "Added to each node's yields, by tenor. A variant may give one decimal",
                unit = "decimal a year",
                min = -0.2,
                max = 0.2)
        @Nullable
        Map<String, Double> curveShift,

        @Meaning("Added to the inner model's volatilities") VariantShifts.@Nullable VolatilityShift volatilityShift,

        @Meaning(
                value = "By index, the share by which it moves just after the node",
                unit = "decimal",
                min = -0.95,
                max = 0.95)
        @Nullable
        Map<String, Double> indexShift,

        @Meaning(Limits.LABELS) @Nullable List<String> labels) {

    /** Only a request for a nested set has this field, once it is resolved. */
    public static final String NODE_MONTHS = "nodeMonths";

    private static final String INDEX_SHIFT = "indexShift";

    /** The fields in which a check may differ from the set that it checks. */
    private static final List<String> OF_A_CHECK = List.of(
            "name", NODE_MONTHS, "inner", "outerScenarios", "antithetic", "series", "hold", "seed", "precision");

    /** Of a resolved request, and the roster of its set. */
    public Nodes nodes(Roster stored) {
        List<Integer> dates = requireNonNull(nodeMonths);
        int each = requireNonNull(inner);
        int count = stored.size() / each / dates.size();
        int[] numbers = outerScenarios == null
                ? IntStream.rangeClosed(1, count).toArray()
                : outerScenarios.stream().mapToInt(number -> number).toArray();
        double[] weights = IntStream.range(0, count)
                .mapToDouble(node -> stored.weight(node * each) * each * dates.size())
                .toArray();
        return new Nodes(
                dates,
                Roster.of(numbers, weights, Roster.Design.CHOSEN),
                each,
                Boolean.TRUE.equals(antithetic),
                Boolean.TRUE.equals(commonNumbers));
    }

    /** A resolved request with changes laid over it. A shift adds to the one that it has. */
    public NestingRequest with(JsonNode changes) {
        if (!changes.isObject()) {
            throw new InvalidInputException("", "Send an object with the fields to change, as {\"curveShift\": 0.01}.");
        }
        NestingRequest stated =
                Binder.bind(((ObjectNode) changes.deepCopy()).without(VariantShifts.SHIFT), NestingRequest.class);
        ObjectNode request = Json.MAPPER
                .<ObjectNode>valueToTree(this)
                .without(stated.years == null ? List.of("name") : List.of("name", "months"));
        if (stated.preset != null && !stated.preset.equals(preset)) {
            throw new InvalidInputException(
                    "/preset",
                    "The set states all its parameters, so a preset would change nothing. Give parameters, or nest again.");
        }
        changes.properties().stream()
                .filter(field -> !field.getValue().isNull())
                .forEach(field -> request.set(
                        field.getKey(),
                        switch (field.getKey()) {
                            case "parameters" ->
                                Overrides.merged(
                                        request.path(field.getKey()), field.getValue(), ConsistentParameters.class);
                            case VariantShifts.SHIFT -> plusCurveShift(field.getValue());
                            case VariantShifts.VOLATILITY_SHIFT ->
                                combined(request.path(field.getKey()), field.getValue(), CurveShift::sum);
                            case INDEX_SHIFT ->
                                combined(
                                        request.path(field.getKey()),
                                        field.getValue(),
                                        (first, second) -> CurveShift.sum(first + first * second, second));
                            default -> field.getValue();
                        }));
        return Binder.bind(request, NestingRequest.class);
    }

    private static JsonNode combined(JsonNode earlier, JsonNode later, DoubleBinaryOperator both) {
        ObjectNode combined = Json.MAPPER.createObjectNode();
        Stream.concat(earlier.propertyNames().stream(), later.propertyNames().stream())
                .filter(key -> earlier.hasNonNull(key) || later.hasNonNull(key))
                .forEach(key -> combined.put(
                        key,
                        both.applyAsDouble(
                                earlier.path(key).asDouble(0), later.path(key).asDouble(0))));
        return combined;
    }

    private JsonNode plusCurveShift(JsonNode later) {
        NavigableMap<Integer, Double> second = CurveShift.knots(later, "/" + VariantShifts.SHIFT);
        NavigableMap<Integer, Double> first =
                curveShift == null ? new TreeMap<>(Map.of(second.firstKey(), 0.0)) : Maturity.byMonths(curveShift, "");
        ObjectNode sum = Json.MAPPER.createObjectNode();
        Stream.concat(first.keySet().stream(), second.keySet().stream())
                .sorted()
                .forEach(term -> sum.put(
                        Maturity.label(term),
                        CurveShift.sum(Maturity.interpolate(first, term), Maturity.interpolate(second, term))));
        return sum;
    }

    /** Of a resolved request: that of a set which checks a proxy at some of its nodes, on other random numbers. */
    public NestingRequest ofCheck(int nodeMonth, List<Integer> scenarios, int each) {
        // 53 bits survive any client's JSON.
        Seed other = new Seed(new SplittableRandom(requireNonNull(seed).value()).nextLong() >>> 11);
        return new NestingRequest(
                null,
                List.of(nodeMonth),
                each,
                scenarios,
                preset,
                parameters,
                antithetic,
                false,
                curve,
                series,
                hold,
                null,
                months,
                step,
                other,
                precision,
                curveShift,
                volatilityShift,
                indexShift,
                null);
    }

    /** The fields in which another resolved request has another model. */
    public List<String> differencesOfModel(NestingRequest other) {
        JsonNode own = Json.MAPPER.valueToTree(this);
        JsonNode theirs = Json.MAPPER.valueToTree(other);
        return Property.of(NestingRequest.class).stream()
                .map(Property::name)
                .filter(field -> !OF_A_CHECK.contains(field)
                        && !field.equals("preset")
                        && !own.path(field).equals(theirs.path(field)))
                .toList();
    }

    /** Those of a resolved request's own parameters. */
    public List<String> indexNames() {
        return parameters == null ? List.of() : parameters.path("indices").findValuesAsString("name");
    }
}

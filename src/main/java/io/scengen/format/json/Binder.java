package io.scengen.format.json;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Omittable;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Makes a record from JSON laid over defaults. Records merge field by field; a list or a map replaces the whole; null
 * means absent. Nothing is coerced. A faulty field is reported and keeps its default, so that checking can go on.
 */
public final class Binder {
    private static final String BY_COLUMN = "ByColumn";

    private final Findings findings;
    private final boolean query;

    private Binder(Findings findings, boolean query) {
        this.findings = findings;
        this.query = query;
    }

    /** Binds the JSON at a pointer. It throws only if a field that has no default is missing or faulty. */
    public static <R> R bind(JsonNode node, Class<R> type, @Nullable R defaults, String pointer, Findings findings) {
        return new Binder(findings, false).root(node, type, defaults, pointer);
    }

    /** Binds a whole body, and throws on any fault. */
    public static <R> R bind(JsonNode node, Class<R> type) {
        Findings findings = new Findings();
        R bound = bind(node, type, null, "", findings);
        findings.throwIfAny();
        return bound;
    }

    /** Lays overrides, which may be absent, over defaults. */
    @SuppressWarnings("unchecked")
    public static <R extends Record> R overlay(
            @Nullable JsonNode overrides, R defaults, String pointer, Findings findings) {
        return overrides == null
                ? defaults
                : bind(overrides, (Class<R>) defaults.getClass(), defaults, pointer, findings);
    }

    /** Binds query parameters, whose lists are comma-separated, and throws on any fault. */
    public static <R> R bindQuery(Map<String, List<String>> parameters, Class<R> type) {
        Findings findings = new Findings();
        Map<String, Shape> shapes =
                Property.of(type).stream().collect(Collectors.toMap(Property::name, Property::shape));
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        withPairsApart(parameters, shapes.keySet()).forEach((name, values) -> {
            Shape shape = shapes.get(name);
            if (shape != null && shape.kind() == Shape.Kind.LIST) {
                ArrayNode list = tree.putArray(name);
                values.stream()
                        .flatMap(value -> Arrays.stream(value.split(",", -1)))
                        .forEach(item -> list.add(Scalars.fromQuery(item.strip(), shape.element())));
            } else if (values.size() > 1) {
                findings.problem(name, "This parameter appears " + values.size() + " times. Give it once.");
            } else {
                tree.set(name, shape == null ? StringNode.valueOf("") : Scalars.fromQuery(values.get(0), shape));
            }
        });
        R bound = new Binder(findings, true).root(tree, type, null, "");
        findings.throwIfAny();
        return bound;
    }

    /** Where there is a parameter unitsByColumn, units=a:percent is short for it. */
    private static Map<String, List<String>> withPairsApart(Map<String, List<String>> parameters, Set<String> known) {
        Map<String, List<String>> apart = new LinkedHashMap<>();
        parameters.forEach((name, values) -> values.stream()
                .flatMap(value -> known.contains(name + BY_COLUMN) && value.contains(":")
                        ? Stream.of(value.split(",", -1))
                        : Stream.of(value))
                .forEach(value -> apart.computeIfAbsent(
                                known.contains(name + BY_COLUMN) && value.contains(":") ? name + BY_COLUMN : name,
                                unused -> new ArrayList<>())
                        .add(value)));
        return apart;
    }

    private <R> R root(JsonNode node, Class<R> type, @Nullable R defaults, String place) {
        Object bound = record(node, type, defaults, place);
        if (bound == null && defaults == null) {
            findings.throwIfAny();
        }
        return type.cast(Objects.requireNonNullElse(bound, defaults));
    }

    private @Nullable Object record(JsonNode node, Class<?> type, @Nullable Object defaults, String place) {
        if (!node.isObject()) {
            return mismatch(node, "an object in braces", place);
        }
        List<String> known = Property.of(type).stream().map(Property::name).toList();
        node.propertyNames().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> findings.problem(
                        child(place, name), Words.unknown(query ? "parameter" : "field", name, known)));
        return construct(node, type, defaults, place);
    }

    private @Nullable Object construct(JsonNode node, Class<?> type, @Nullable Object defaults, String place) {
        List<Property> properties = Property.declared(type);
        @Nullable Object[] arguments = new Object[properties.size()];
        boolean complete = true;
        for (int i = 0; i < arguments.length; i++) {
            Property property = properties.get(i);
            Object fallback = property.valueIn(defaults);
            JsonNode given = node.path(property.name());
            Object bound = null;
            if (property.unwrapped()) {
                bound = construct(node, property.shape().raw(), fallback, place);
            } else if (!given.isMissingNode() && !given.isNull()) {
                bound = value(given, property.shape(), property, fallback, child(place, property.name()));
            } else if (property.component().isAnnotationPresent(Omittable.class)) {
                bound = property.shape().raw() == int.class ? (Object) 0 : (Object) Double.NaN;
            } else if (fallback == null && !property.shape().nullable()) {
                findings.problem(
                        child(place, property.name()),
                        "'" + property.name() + "' is required. "
                                + property.meaning()
                                        .map(meaning -> meaning.value() + ".")
                                        .orElse(""));
            }
            if (bound instanceof Double value && fallback instanceof Double usual) {
                warnIfPercentage(value, usual, child(place, property.name()));
            }
            arguments[i] = bound != null ? bound : fallback;
            complete &= arguments[i] != null || property.shape().nullable();
        }
        try {
            Class<?>[] types =
                    properties.stream().map(property -> property.shape().raw()).toArray(Class<?>[]::new);
            return complete ? type.getConstructor(types).newInstance(arguments) : null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A stress seldom takes a small parameter to 20 times its default. A percentage takes it to about 100 times. */
    private void warnIfPercentage(double value, double usual, String place) {
        if (usual != 0 && Math.abs(usual) < 1 && Math.abs(value) >= Math.max(0.2, 20 * Math.abs(usual))) {
            findings.warn(place + " is " + Words.number(value) + ", against a default of " + Words.number(usual)
                    + ". If that is a percentage, write " + Words.number(value / 100) + ".");
        }
    }

    private @Nullable Object value(
            JsonNode node, Shape shape, Property property, @Nullable Object defaults, String place) {
        return switch (shape.kind()) {
            case RECORD -> record(node, shape.raw(), defaults, place);
            case TREE -> node.isObject() ? node : mismatch(node, "an object in braces", place);
            case LIST ->
                node.isArray()
                        ? list(node, shape.element(), property, place)
                        : mismatch(node, "a list in brackets", place);
            case MAP ->
                node.isObject() ? map(node, shape, property, place) : mismatch(node, "an object in braces", place);
            default -> Scalars.read(node, shape, property.meaning(), place, findings);
        };
    }

    private @Nullable Object list(JsonNode node, Shape element, Property property, String place) {
        int before = findings.problemCount();
        List<@Nullable Object> items = new ArrayList<>();
        for (JsonNode item : node.values()) {
            items.add(
                    item.isNull() && element.nullable()
                            ? null
                            : value(item, element, property, null, child(place, Integer.toString(items.size()))));
        }
        return findings.problemCount() == before ? Collections.unmodifiableList(items) : null;
    }

    private @Nullable Object map(JsonNode node, Shape shape, Property property, String place) {
        int before = findings.problemCount();
        Map<String, Object> keys = shape.key().isEnum() ? Shape.constants(shape.key()) : null;
        Shape element = shape.element();
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            String at = child(place, entry.getKey());
            Object key = keys == null
                    ? entry.getKey()
                    : keys.get(keys.containsKey(entry.getKey()) ? entry.getKey() : Maturity.standard(entry.getKey()));
            if (key != null && entries.containsKey(key)) {
                findings.problem(at, "This tenor comes twice. Keep one.");
            } else if (key == null) {
                findings.problem(
                        at,
                        Words.unknown(
                                "key", entry.getKey(), requireNonNull(keys).keySet()));
            } else {
                entries.put(key, value(entry.getValue(), element, property, null, at));
            }
        }
        return findings.problemCount() == before ? Collections.unmodifiableMap(entries) : null;
    }

    private @Nullable Object mismatch(JsonNode node, String expected, String place) {
        findings.problem(place, Scalars.expected(expected, node));
        return null;
    }

    private String child(String place, String name) {
        if (query) {
            return place.isEmpty() ? name : place;
        }
        return Json.pointer(place, name);
    }
}

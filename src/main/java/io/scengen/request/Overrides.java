package io.scengen.request;

import io.scengen.format.json.Json;
import io.scengen.format.json.Property;
import io.scengen.format.json.Shape;
import io.scengen.model.Model;
import io.scengen.model.Preset;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Parameters as a request states them: JSON in which records merge field by field, and a list or a map replaces the whole. */
final class Overrides {
    private Overrides() {}

    static JsonNode merged(JsonNode base, JsonNode changes, Class<?> type) {
        if (!base.isObject() || !changes.isObject()) {
            return changes;
        }
        ObjectNode merged = (ObjectNode) base.deepCopy();
        changes.properties().stream()
                .filter(field -> !field.getValue().isNull())
                .forEach(field -> merged.set(
                        field.getKey(),
                        nested(type, field.getKey())
                                .map(inner -> merged(base.path(field.getKey()), field.getValue(), inner))
                                .orElse(field.getValue())));
        return merged;
    }

    /** The overrides that turn the first parameters into the second. */
    static ObjectNode between(Record from, Record to) {
        return between(Json.MAPPER.valueToTree(from), Json.MAPPER.valueToTree(to), to.getClass());
    }

    private static ObjectNode between(JsonNode from, JsonNode to, Class<?> type) {
        ObjectNode overrides = Json.MAPPER.createObjectNode();
        to.properties().stream()
                .filter(field -> !field.getValue().isNull() && !field.getValue().equals(from.path(field.getKey())))
                .forEach(field -> overrides.set(
                        field.getKey(),
                        nested(type, field.getKey())
                                .<JsonNode>map(inner -> between(from.path(field.getKey()), field.getValue(), inner))
                                .orElse(field.getValue())));
        return overrides;
    }

    /** Stating one field may change the default of another, which must then be stated too. */
    static <P extends Record> JsonNode giving(P wanted, JsonNode stated, Model<P> model, Preset<P> preset) {
        return merged(
                stated, between(model.defaults(preset, Set.copyOf(stated.propertyNames())), wanted), wanted.getClass());
    }

    /** What was stated, with the values that a shift has changed. */
    static <P extends Record> @Nullable JsonNode afterShift(
            @Nullable JsonNode stated, P before, P after, Model<P> model, Preset<P> preset) {
        return after.equals(before)
                ? stated
                : giving(
                        after,
                        merged(
                                Objects.requireNonNullElse(stated, Json.MAPPER.missingNode()),
                                between(before, after),
                                after.getClass()),
                        model,
                        preset);
    }

    /** Each stated value that is not the preset's. */
    static Stream<PresetChange> changes(String pointer, JsonNode preset, JsonNode stated, Class<?> type) {
        return stated.properties().stream()
                .filter(field -> !field.getValue().isNull())
                .flatMap(field -> {
                    String at = Json.pointer(pointer, field.getKey());
                    JsonNode usual =
                            preset.hasNonNull(field.getKey()) ? preset.get(field.getKey()) : Json.MAPPER.nullNode();
                    return nested(type, field.getKey())
                            .map(inner -> changes(at, usual, field.getValue(), inner))
                            .orElseGet(() -> Stream.of(new PresetChange(at, field.getValue(), usual))
                                    .filter(change -> !usual.equals(Overrides::byValue, change.value())));
                });
    }

    /** To JSON's trees, 1 and 1.0 differ. */
    private static int byValue(JsonNode one, JsonNode other) {
        return one.isNumber() && other.isNumber()
                ? Double.compare(one.asDouble(), other.asDouble())
                : one.equals(other) ? 0 : 1;
    }

    private static Optional<Class<?>> nested(Class<?> type, String field) {
        return Property.of(type).stream()
                .filter(property ->
                        property.name().equals(field) && property.shape().kind() == Shape.Kind.RECORD)
                .findFirst()
                .map(property -> property.shape().raw());
    }
}

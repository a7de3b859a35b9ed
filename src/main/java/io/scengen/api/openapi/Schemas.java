package io.scengen.api.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.scengen.format.json.Property;
import io.scengen.format.json.Shape;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Omittable;
import io.scengen.scenario.Words;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Turns records into named JSON schemas. Every field of a parameter record is optional, since a default fills it. */
final class Schemas {
    static final String PREFIX = "#/components/schemas/";
    private static final Map<String, String> RELEASED_NAMES = Map.of(
            "SetView",
            "ScenarioSet",
            "SeriesEntry",
            "Series",
            "EstimatedTail",
            "TailEstimate",
            "CalibrationView",
            "Calibration",
            "LabelledSelection",
            "SelectionRequest");

    private final Map<String, Schema<?>> named = new TreeMap<>();
    private final Map<String, Class<?>> sources = new HashMap<>();

    Map<String, Schema<?>> named() {
        return named;
    }

    /** A reference to the record's schema. A nested record is named after the type that holds it too. */
    Schema<?> reference(Class<?> type, boolean overrides) {
        Class<?> outer = type.getEnclosingClass();
        boolean standsAlone = outer == null || outer.getSimpleName().endsWith("Controller");
        String name = RELEASED_NAMES.getOrDefault(
                type.getSimpleName(),
                (standsAlone ? "" : requireNonNull(outer).getSimpleName()) + type.getSimpleName());
        Class<?> known = sources.putIfAbsent(name, type);
        // A record that is also laid over defaults needs none of its fields, whichever use is met first.
        if (known == null
                || (known == type
                        && overrides
                        && named.containsKey(name)
                        && named.get(name).getRequired() != null)) {
            named.put(name, object(type, overrides));
        } else if (known != type) {
            throw new IllegalStateException(type + " and " + known + " would share a schema name");
        }
        return new JsonSchema().$ref(PREFIX + name);
    }

    Schema<?> object(Class<?> type, boolean overrides) {
        Schema<?> object = typed("object");
        for (Property property : Property.of(type)) {
            JsonProperty renamed = property.component().getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? property.name() : renamed.value();
            Schema<?> field = of(property.shape(), property.meaning(), overrides);
            property.meaning()
                    .ifPresent(meaning -> field.setDescription(
                            meaning.value() + (meaning.unit().isEmpty() ? "" : " (" + meaning.unit() + ")")));
            object.addProperty(name, field);
            if (!overrides
                    && !property.component().isAnnotationPresent(Omittable.class)
                    && !property.shape().nullable()
                    && property.shape().kind() != Shape.Kind.TREE) {
                object.addRequiredItem(name);
            }
        }
        return object;
    }

    Schema<?> of(Shape shape, Optional<Meaning> meaning, boolean overrides) {
        Schema<?> schema = switch (shape.kind()) {
            case NUMBER -> bounded(typed("number"), "double", meaning);
            case INTEGER ->
                bounded(
                        typed("integer"),
                        shape.raw() == long.class || shape.raw() == Long.class ? "int64" : "int32",
                        meaning);
            case BOOLEAN -> typed("boolean");
            case STRING -> typed("string");
            case TERM -> meaning.isPresent() ? or("number", typed("string")) : typed("string");
            case DATE -> typed("string").format("date");
            case TIME -> typed("string").format("date-time");
            case SEED -> or("string", typed("integer").format("int64"));
            case CHOICE -> choice(Shape.constants(shape.raw()).keySet());
            case LIST -> typed("array").items(element(shape.element(), meaning, overrides));
            case MAP -> typed("object").additionalProperties(of(shape.element(), meaning, overrides));
            case TREE -> new JsonSchema();
            case RECORD ->
                shape.raw().isSealed()
                        ? anyOf(shape.raw().getPermittedSubclasses())
                        : reference(shape.raw(), overrides);
        };
        // A field with a meaning is one of a request, where leaving it out says the same as null.
        if (shape.nullable() && meaning.isEmpty() && schema.getTypes() != null) {
            schema.addType("null");
            if (shape.kind() == Shape.Kind.CHOICE) {
                schema.getEnum().add(null);
            }
        } else if (shape.nullable() && meaning.isEmpty() && schema.get$ref() != null) {
            return new JsonSchema().addAnyOfItem(schema).addAnyOfItem(typed("null"));
        }
        return schema;
    }

    /** In a list, null holds a place. */
    private Schema<?> element(Shape shape, Optional<Meaning> meaning, boolean overrides) {
        Schema<?> schema = of(shape, meaning, overrides);
        if (shape.nullable() && schema.getTypes() != null) {
            schema.addType("null");
        }
        return schema;
    }

    private static Schema<?> or(String type, Schema<?> schema) {
        schema.addType(type);
        return schema;
    }

    private Schema<?> anyOf(Class<?>[] kinds) {
        Schema<?> union = new JsonSchema();
        Arrays.stream(kinds).forEach(kind -> union.addAnyOfItem(reference(kind, false)));
        return union.addAnyOfItem(typed("null"));
    }

    static Schema<Object> typed(String type) {
        JsonSchema schema = new JsonSchema();
        schema.addType(type);
        return schema;
    }

    static Schema<?> choice(Collection<String> labels) {
        Schema<Object> schema = typed("string");
        labels.forEach(schema::addEnumItemObject);
        return schema;
    }

    private static Schema<?> bounded(Schema<?> schema, String format, Optional<Meaning> described) {
        schema.setFormat(format);
        described.ifPresent(meaning -> {
            if (meaning.positive()) {
                schema.setExclusiveMinimumValue(BigDecimal.ZERO);
            } else if (Double.isFinite(meaning.min())) {
                schema.setMinimum(new BigDecimal(Words.number(meaning.min())));
            }
            if (Double.isFinite(meaning.max())) {
                schema.setMaximum(new BigDecimal(Words.number(meaning.max())));
            }
        });
        return schema;
    }
}

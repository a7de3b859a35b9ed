package io.scengen.request;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.scengen.format.json.Property;
import io.scengen.format.json.Shape;
import io.scengen.scenario.Meaning;
import io.scengen.statistics.Summary;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

/**
 * One parameter, as its record declares it.
 *
 * @param name its path within {@code parameters}, with dots between the levels
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ParameterDescription(
        String name,
        Shape.Kind type,
        @JsonProperty("default") JsonNode defaultValue,
        String unit,
        String meaning,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable List<String> choices) {

    /** Every parameter of a record, with the values that it has in {@code defaults}. */
    public static List<ParameterDescription> of(Class<?> type, JsonNode defaults) {
        return of(type, defaults, "", "").toList();
    }

    private static Stream<ParameterDescription> of(Class<?> type, JsonNode defaults, String path, String context) {
        return Property.of(type).stream().flatMap(property -> {
            Meaning meaning = property.meaning()
                    .orElseThrow(() -> new IllegalStateException(type + " does not describe " + property.name()));
            Shape shape = property.shape();
            JsonNode value = defaults.path(property.name());
            if (shape.kind() == Shape.Kind.RECORD) {
                return of(shape.raw(), value, path + property.name() + ".", meaning.value() + ": ");
            }
            return Stream.of(new ParameterDescription(
                    path + property.name(),
                    shape.kind(),
                    value.isMissingNode() ? NullNode.instance : value,
                    meaning.unit(),
                    context + meaning.value(),
                    Summary.figure(meaning.positive() ? 0 : meaning.min()),
                    Summary.figure(meaning.max()),
                    shape.kind() == Shape.Kind.CHOICE
                            ? List.copyOf(Shape.constants(shape.raw()).keySet())
                            : null));
        });
    }
}

package io.scengen.format.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.scenario.Meaning;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A component of a record, seen as a JSON field. */
public record Property(RecordComponent component) {
    private static final ClassValue<List<Property>> DECLARED = new ClassValue<>() {
        @Override
        protected List<Property> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Property::new).toList();
        }
    };

    /** Reflection parses a type's annotations anew at each call, and a list of picks binds one record by the 100,000. */
    private static final Map<RecordComponent, Shape> SHAPES = new ConcurrentHashMap<>();

    public static List<Property> declared(Class<?> type) {
        return DECLARED.get(type);
    }

    /** The fields as JSON shows them: those of an unwrapped record stand in its place. */
    public static List<Property> of(Class<?> type) {
        return declared(type).stream()
                .flatMap(property -> property.unwrapped() ? of(property.shape().raw()).stream() : Stream.of(property))
                .toList();
    }

    public String name() {
        return component.getName();
    }

    public Shape shape() {
        return SHAPES.computeIfAbsent(component, unused -> new Shape(component.getAnnotatedType()));
    }

    public Optional<Meaning> meaning() {
        return Optional.ofNullable(component.getAnnotation(Meaning.class));
    }

    boolean unwrapped() {
        return component.getAccessor().isAnnotationPresent(JsonUnwrapped.class);
    }

    @Nullable
    Object valueIn(@Nullable Object owner) {
        try {
            return owner == null ? null : component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

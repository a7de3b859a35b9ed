package io.scengen.format.json;

import io.scengen.scenario.Labelled;
import io.scengen.scenario.Term;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The type of a JSON value, with its nullness, as a record declares it. */
public record Shape(AnnotatedType type) {
    private static final ClassValue<Kind> KINDS = new ClassValue<>() {
        @Override
        protected Kind computeValue(Class<?> raw) {
            return Arrays.stream(Kind.values())
                    .filter(kind -> kind.types.stream().anyMatch(each -> each.isAssignableFrom(raw)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(raw + " has no JSON form"));
        }
    };

    public Class<?> raw() {
        Type plain = type.getType();
        return (Class<?>) (plain instanceof ParameterizedType generic ? generic.getRawType() : plain);
    }

    public boolean nullable() {
        return type.isAnnotationPresent(Nullable.class);
    }

    /** What a list or a map holds. */
    public Shape element() {
        AnnotatedType[] arguments = ((AnnotatedParameterizedType) type).getAnnotatedActualTypeArguments();
        return new Shape(arguments[arguments.length - 1]);
    }

    /** A map's key. */
    public Class<?> key() {
        return new Shape(((AnnotatedParameterizedType) type).getAnnotatedActualTypeArguments()[0]).raw();
    }

    public Kind kind() {
        return KINDS.get(raw());
    }

    /** An enumeration's constants by their labels. */
    public static Map<String, Object> constants(Class<?> enumeration) {
        Map<String, Object> constants = new LinkedHashMap<>();
        Arrays.stream(enumeration.getEnumConstants())
                .forEach(constant -> constants.put(((Labelled) constant).label(), constant));
        return constants;
    }

    public enum Kind implements Labelled {
        NUMBER(double.class, Double.class),
        INTEGER(int.class, Integer.class, long.class, Long.class),
        BOOLEAN(boolean.class, Boolean.class),
        STRING(String.class),
        DATE(LocalDate.class),
        TIME(Instant.class),
        SEED(Seed.class),
        TERM(Term.class),
        CHOICE(Labelled.class),
        LIST(List.class),
        MAP(Map.class),
        /** JSON whose record depends on another field, such as the parameters of a model. */
        TREE(JsonNode.class),
        RECORD(Object.class);

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<Class<?>> types;

        Kind(Class<?>... types) {
            this.types = List.of(types);
        }
    }
}

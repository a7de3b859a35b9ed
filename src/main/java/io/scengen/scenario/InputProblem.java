package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One fault in what a user sent.
 *
 * @param pointer where it is in a JSON body, as a JSON Pointer
 * @param parameter the query parameter or header that holds it, or that settles it
 * @param line counted from 1
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record InputProblem(
        @Nullable String pointer,
        @Nullable String parameter,
        @Nullable String file,
        @Nullable Long line,
        @Nullable String column,
        String detail,
        @Nullable Code code,
        @Nullable Facts facts) {
    /** The kinds of fault whose detail speaks of decimals, which a program that shows other units must word itself. */
    @API(status = INTERNAL)
    public enum Code implements Labelled {
        OUT_OF_RANGE,
        IMPLAUSIBLE_RATE,
        WRONG_SUM
    }

    /** The number at fault, and the limit that it broke. */
    @API(status = INTERNAL)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Facts(
            double value,
            @Nullable Double minimum,
            @Nullable Double maximum) {}

    public InputProblem(
            @Nullable String pointer,
            @Nullable String parameter,
            @Nullable String file,
            @Nullable Long line,
            @Nullable String column,
            String detail) {
        this(pointer, parameter, file, line, column, detail, null, null);
    }

    @API(status = INTERNAL)
    public InputProblem coded(Code kind, double value) {
        return coded(kind, new Facts(value, null, null));
    }

    @API(status = INTERNAL)
    public InputProblem coded(Code kind, Facts known) {
        return new InputProblem(pointer, parameter, file, line, column, detail, kind, known);
    }

    /** A place that is empty or starts with a slash is a JSON Pointer; any other is a parameter's name. */
    public static InputProblem at(String place, String detail) {
        return place.isEmpty() || place.startsWith("/")
                ? new InputProblem(place, null, null, null, null, detail)
                : new InputProblem(null, place, null, null, null, detail);
    }

    public static InputProblem inFile(String file, long line, @Nullable String column, String detail) {
        return new InputProblem(null, null, file, line, column, detail);
    }

    public static InputProblem inFile(String file, String detail) {
        return new InputProblem(null, null, file, null, null, detail);
    }

    /** The place and the detail as one sentence. */
    public String sentence() {
        String place = Stream.of(
                        pointer,
                        parameter,
                        file,
                        line == null ? null : "line " + line,
                        column == null ? null : "column " + column)
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(", "));
        return place.isEmpty() ? detail : place + ": " + detail;
    }
}

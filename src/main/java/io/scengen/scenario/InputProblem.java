package io.scengen.scenario;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        String detail) {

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

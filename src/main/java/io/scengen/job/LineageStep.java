package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.json.Json;
import io.scengen.format.reading.Reading;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * One step on the way from a set's origin to the set.
 *
 * @param request as it was asked; a collection of over 2,000 entries is only counted
 * @param files those that the step read, as an upload or through a dataset
 * @param from the set that it started from, under the name that it then had
 * @param reconstructed true if an earlier release made the step, and kept only its resolved request
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record LineageStep(
        Kind kind,
        JsonNode request,
        List<Reading.File> files,
        @Nullable Source from,
        @Nullable Boolean reconstructed) {
    private static final int MOST_ENTRIES = 2000;

    @API(status = INTERNAL)
    public enum Kind implements Labelled {
        GENERATED,
        IMPORTED,
        SELECTED,
        VARIED,
        DERIVED,
        NESTED
    }

    @API(status = INTERNAL)
    public record Source(String id, @Nullable String name) {}

    /** The lineage of a set that this request makes, from another or from nothing. */
    public static List<LineageStep> after(
            @Nullable SetRecord earlier, Kind kind, JsonNode request, List<Reading.File> files) {
        return Stream.concat(
                        earlier == null ? Stream.empty() : earlier.pedigree().lineage().stream(),
                        Stream.of(new LineageStep(
                                kind,
                                brief(request),
                                files,
                                earlier == null ? null : new Source(earlier.id(), earlier.name()),
                                null)))
                .toList();
    }

    /** Scores and results can run to megabytes, which every later set would carry. */
    static JsonNode brief(JsonNode request) {
        ObjectNode kept = Json.MAPPER.createObjectNode();
        request.properties()
                .forEach(field -> kept.set(
                        field.getKey(),
                        field.getValue().size() > MOST_ENTRIES
                                ? StringNode.valueOf(
                                        Words.count(field.getValue().size()) + " entries")
                                : field.getValue()));
        return kept;
    }
}

package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Note;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * How a set came to be, and what a later set takes from it.
 *
 * @param asked for generated scenarios, what a variant lays its changes over; null if an earlier release made them
 * @param notes the warnings and assumptions that a variant may inherit; null likewise
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record Pedigree(
        List<LineageStep> lineage,
        @Nullable JsonNode asked,
        @Nullable List<Note> notes) {
    public Pedigree {
        asked = asked == null || asked.isNull() ? null : asked;
    }

    /** The same with more notes, if its own are known. */
    Pedigree plus(List<Note> more) {
        return new Pedigree(
                lineage,
                asked,
                notes == null
                        ? null
                        : Stream.concat(notes.stream(), more.stream())
                                .distinct()
                                .toList());
    }
}

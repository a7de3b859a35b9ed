package io.scengen.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What a downloaded file says of itself. */
public record Provenance(
        int formatVersion,
        String programVersion,
        Layout layout,
        Roster.Design design,
        JsonNode request,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer replicates,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Description description) {
    public Provenance(
            int formatVersion,
            String programVersion,
            Layout layout,
            Roster.Design design,
            JsonNode request,
            @Nullable Integer replicates) {
        this(formatVersion, programVersion, layout, design, request, replicates, null);
    }

    public Provenance(int formatVersion, String programVersion, Layout layout, Roster.Design design, JsonNode request) {
        this(formatVersion, programVersion, layout, design, request, null);
    }
}

package io.scengen.format;

import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import tools.jackson.databind.JsonNode;

/** What a downloaded file says of itself. */
public record Provenance(
        int formatVersion, String programVersion, Layout layout, Roster.Design design, JsonNode request) {}

package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;

/** A parameter that a request changed. The pointer is its place there, and the preset's value is null if it has none. */
@API(status = INTERNAL)
public record PresetChange(String pointer, JsonNode value, JsonNode preset) {}

package io.scengen.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A set that is about to be accepted.
 *
 * @param dataset the dataset that its request needs, if any
 * @param large whether it takes the queue's lane for long work
 */
record NewSet(
        String id,
        @Nullable String name,
        Origin origin,
        JsonNode request,
        Manifest manifest,
        @Nullable String parent,
        @Nullable String dataset,
        long expectedBytes,
        List<Part> parts,
        boolean large,
        List<String> labels) {}

package io.scengen.job;

import io.scengen.format.parquet.PartFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** How the parts of sets of one origin are made. */
interface SetWork {
    Origin origin();

    Outcome run(Attempt attempt) throws IOException;

    /** What an attempt made, with the request and the manifest as they stand after it. */
    record Outcome(@Nullable PartFile file, JsonNode request, Manifest manifest) {}
}

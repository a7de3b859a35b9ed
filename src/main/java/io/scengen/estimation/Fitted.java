package io.scengen.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;

/**
 * An estimate, with what is needed to check it against the history that it came from.
 *
 * @param choices parameters that are no numbers, by their paths
 */
@API(status = INTERNAL)
public record Fitted(Estimate estimate, Map<String, String> choices, Replay replay) {
    Fitted(Estimate estimate, Replay replay) {
        this(estimate, Map.of(), replay);
    }
}

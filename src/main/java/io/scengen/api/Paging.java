package io.scengen.api;

import io.scengen.scenario.Meaning;
import org.jspecify.annotations.Nullable;

/** The parameters of every list. */
public record Paging(
        @Meaning(value = "How many items at most. Default: 50", min = 1, max = 1000) @Nullable
        Integer limit,

        @Meaning("The nextCursor of the page before") @Nullable
        String cursor) {

    int size() {
        return limit == null ? 50 : limit;
    }
}

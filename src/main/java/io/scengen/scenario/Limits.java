package io.scengen.scenario;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How large a set may be. */
public record Limits(int scenarios, int months, long values) {
    public static final Limits DEFAULT = new Limits(1_000_000, 1200, 4_000_000_000L);

    /** For a request that was accepted earlier, perhaps under other limits. */
    public static final Limits NONE = new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);

    public static final int LONGEST_NAME = 200;

    @API(status = API.Status.INTERNAL)
    public static final int MOST_SERIES = 1000;

    @API(status = API.Status.INTERNAL)
    public static final String LABELS = "Up to 20 labels for the set. They are no part of its request";

    public static void checkName(@Nullable String name, String place, Findings findings) {
        if (name != null && name.length() > LONGEST_NAME) {
            findings.problem(place, "A name may have at most " + LONGEST_NAME + " characters.");
        }
    }
}

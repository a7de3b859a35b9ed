package io.scengen.job;

import org.jspecify.annotations.Nullable;

/** Settings with which the service will not start. */
public final class StartRefusal extends RuntimeException {
    private final String remedy;

    public StartRefusal(String reason, String remedy) {
        this(reason, remedy, null);
    }

    StartRefusal(String reason, String remedy, @Nullable Throwable cause) {
        super(reason, cause);
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}

package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Settings with which the service will not start. */
public final class StartRefusal extends RuntimeException {
    private final String remedy;

    public StartRefusal(String reason, String remedy) {
        this(reason, remedy, null);
    }

    @API(status = INTERNAL)
    public StartRefusal(String reason, String remedy, @Nullable Throwable cause) {
        super(reason, cause);
        this.remedy = remedy;
    }

    @API(status = INTERNAL)
    public String remedy() {
        return remedy;
    }
}

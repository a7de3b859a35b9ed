package io.scengen.job;

import io.scengen.scenario.Words;

/** A request that the state of the service does not allow. The message is for the user. */
public final class Refusal extends RuntimeException {
    private final Cause reason;

    public Refusal(Cause reason, String message) {
        super(message);
        this.reason = reason;
    }

    static Refusal notFound(String kind, String id) {
        return new Refusal(
                Cause.NOT_FOUND,
                "There is no " + kind + " with the id " + Words.quote(id) + ". It may have been deleted.");
    }

    Cause reason() {
        return reason;
    }
}

package io.scengen.job;

import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.function.Supplier;

/** A request that the state of the service does not allow. The message is for the user. */
public final class Refusal extends RuntimeException {
    private final Failure failure;

    public Refusal(Cause reason, String message) {
        this(new Failure(reason, message));
    }

    private Refusal(Failure failure) {
        super(failure.detail());
        this.failure = failure;
    }

    static Refusal notFound(String kind, String id) {
        return new Refusal(
                Cause.NOT_FOUND,
                "There is no " + kind + " with the id " + Words.quote(id) + ". It may have been deleted.");
    }

    /** Looks up an id that a field or parameter gave, so that a refusal names that place. */
    public static <T> T at(String place, Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (Refusal refusal) {
            Failure failure = refusal.failure;
            throw new Refusal(new Failure(
                            failure.cause(), failure.detail(), List.of(InputProblem.at(place, failure.detail()))))
                    .causedBy(refusal);
        }
    }

    /** Keeps what was thrown beneath, for the log. */
    public Refusal causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    Failure failure() {
        return failure;
    }
}

package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.InputProblem;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What detection makes of a table. */
@API(status = INTERNAL)
public sealed interface Proposal {
    /** Several readings are blocks side by side, or tables pasted one below another. */
    @API(status = INTERNAL)
    record Take(List<TableReading> readings) implements Proposal {}

    /** The reason says what was found, and the option that would settle it. */
    @API(status = INTERNAL)
    record Leave(InputProblem reason) implements Proposal {}

    static Proposal leave(String file, @Nullable String option, String reason) {
        return new Leave(new InputProblem(null, option, file, null, null, reason));
    }
}

package io.scengen.format;

import io.scengen.scenario.InputProblem;
import org.jspecify.annotations.Nullable;

/** A body that is not in the format that its route takes. */
public final class UnreadableException extends RuntimeException {
    private final InputProblem problem;

    public UnreadableException(InputProblem problem) {
        this(problem, null);
    }

    public UnreadableException(InputProblem problem, @Nullable Throwable cause) {
        super(problem.sentence(), cause);
        this.problem = problem;
    }

    public InputProblem problem() {
        return problem;
    }
}

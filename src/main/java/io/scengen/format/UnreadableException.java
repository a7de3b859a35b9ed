package io.scengen.format;

import io.scengen.scenario.InputProblem;

/** A body that is not in the format that its route takes. */
public final class UnreadableException extends RuntimeException {
    private final InputProblem problem;

    public UnreadableException(InputProblem problem) {
        super(problem.sentence());
        this.problem = problem;
    }

    public InputProblem problem() {
        return problem;
    }
}

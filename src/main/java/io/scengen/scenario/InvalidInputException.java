package io.scengen.scenario;

import java.util.List;

/** Input that was understood and cannot be used. It carries every fault found. */
public final class InvalidInputException extends RuntimeException {
    private final List<InputProblem> problems;

    public InvalidInputException(List<InputProblem> problems) {
        super(problems.get(0).sentence() + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""));
        this.problems = List.copyOf(problems);
    }

    public InvalidInputException(InputProblem problem) {
        this(List.of(problem));
    }

    public InvalidInputException(String place, String detail) {
        this(InputProblem.at(place, detail));
    }

    public List<InputProblem> problems() {
        return problems;
    }

    /** Keeps what a parser or a library threw, for the log. */
    public InvalidInputException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }
}

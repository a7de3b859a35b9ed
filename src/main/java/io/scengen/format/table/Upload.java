package io.scengen.format.table;

import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import java.nio.file.Path;

/** A file that a user sent. Its name is only ever shown: it never becomes a path. */
public record Upload(String name, Path path) {
    /** The name of a file that came as a request's whole body. */
    public static final String UNNAMED = "body";

    /** Without its folders and its ending. */
    public String stem() {
        return name.replaceAll("(?s).*[/\\\\]", "")
                .replaceAll("(?i)(\\.(csv|tsv|txt|dat|xls[xm]?|parquet|gz))+$", "")
                .strip();
    }

    public InvalidInputException fault(String detail) {
        return new InvalidInputException(InputProblem.inFile(name, detail));
    }
}

package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.function.Failable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A file that a user sent. Its name is only ever shown: it never becomes a path.
 *
 * @param entry for a large text that is read straight from its zip archive, its name there; the path is then the archive's
 */
public record Upload(String name, Path path, @Nullable String entry) {
    /** The name of a file that came as a request's whole body. */
    public static final String UNNAMED = "body";

    public Upload(String name, Path path) {
        this(name, path, null);
    }

    InputStream open() throws IOException {
        return entry == null ? Files.newInputStream(path) : new ZippedText(this, entry);
    }

    /** In bytes, unpacked. */
    @API(status = INTERNAL)
    public long size() {
        return Failable.get(() -> entry == null ? Files.size(path) : ZippedText.size(path, entry));
    }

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

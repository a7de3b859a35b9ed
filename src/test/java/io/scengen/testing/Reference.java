package io.scengen.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.scengen.format.history.HistoryReader;
import io.scengen.format.table.Upload;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Outside files, found through the Maven property {@code reference.data}. */
public final class Reference {
    private Reference() {}

    public static boolean available() {
        return !System.getProperty("reference.data", "").isBlank();
    }

    /** Skips the test if the property is not set, and fails it if the file is missing. */
    public static Path file(String name) {
        assumeTrue(available(), "reference.data is not set");
        Path path = Path.of(System.getProperty("reference.data")).resolve(name);
        assertThat(path).exists();
        return path;
    }

    public static List<Path> folder(String name) throws IOException {
        try (Stream<Path> files = Files.list(file(name))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    public static History history(String name) {
        try {
            return HistoryReader.read(
                    List.of(new Upload(name, file(name))), HistoryReader.Options.NONE, new Findings());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

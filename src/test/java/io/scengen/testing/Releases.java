package io.scengen.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The releases that {@code .ci/check-releases} has built. Without the property {@code releases}, the test is skipped. */
public final class Releases {
    private Releases() {}

    /** A folder for each, with its scengen.jar, openapi.yaml and pinned-hashes.txt. */
    public static List<Path> all() throws IOException {
        assumeTrue(System.getProperty("releases") != null, "releases is not set");
        return Files.readAllLines(Path.of(".ci", "releases")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Path.of(System.getProperty("releases"), line.split(" ")[0]))
                .toList();
    }
}

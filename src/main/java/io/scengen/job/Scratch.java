package io.scengen.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** A folder of this node for work in progress. Closing it removes it. */
record Scratch(Path folder) implements Closeable {
    static Path root(Settings settings) {
        return settings.dataPath().resolve("scratch");
    }

    static Scratch create(Settings settings) throws IOException {
        return new Scratch(Files.createDirectories(root(settings).resolve(Database.newId())));
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }
}

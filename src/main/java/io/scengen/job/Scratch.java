package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.springframework.util.FileSystemUtils;

/** A folder of this node for work in progress. It is made anew, and closing it removes it. */
@API(status = INTERNAL)
public record Scratch(Path folder) implements Closeable {
    static final String FOLDER = "scratch/";

    public static Scratch create(Settings settings) throws IOException {
        Path root = Files.createDirectories(settings.dataPath().resolve(FOLDER));
        return new Scratch(Files.createDirectory(root.resolve(Database.newId())));
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }
}

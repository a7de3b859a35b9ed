package io.scengen;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springframework.util.ClassUtils;

/** Loads the classes that a start needs, on a thread of its own, from a list that a trial start wrote during the build. */
final class ClassesAhead {
    private ClassesAhead() {}

    static void load() {
        InputStream list = ClassesAhead.class.getResourceAsStream("/start-classes.txt");
        if (list != null) {
            Thread thread = new Thread(() -> loadAll(list), "classes-ahead");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** A line is a class's name with slashes, and perhaps a number after it. */
    private static void loadAll(InputStream list) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(list, StandardCharsets.UTF_8))) {
            lines.lines()
                    .filter(line -> !line.startsWith("#") && !line.startsWith("@"))
                    .map(line -> line.split(" ", 2)[0].replace('/', '.'))
                    .forEach(name -> ClassUtils.isPresent(name, ClassesAhead.class.getClassLoader()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

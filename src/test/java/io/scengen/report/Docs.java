package io.scengen.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Rewrites the generated tables of the docs, each of which lies between two comments that name it. */
final class Docs {
    private Docs() {}

    static void replace(String page, String table, String text) throws IOException {
        System.out.println(text);
        Path path = Path.of("docs", page);
        String opening = "<!-- " + table + " -->\n";
        String old = Files.readString(path);
        int from = old.indexOf(opening);
        int to = old.indexOf("<!-- end of " + table + " -->");
        if (from < 0 || to < from) {
            throw new IllegalStateException(path + " has no place for " + table);
        }
        Files.writeString(path, old.substring(0, from) + opening + text.strip() + "\n" + old.substring(to));
    }

    static String header(String... columns) {
        return "| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|\n";
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String platform() {
        return format(
                "JDK %s, %d processors, %s %s.",
                Runtime.version().feature(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
    }
}

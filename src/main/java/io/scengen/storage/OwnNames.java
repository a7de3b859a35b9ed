package io.scengen.storage;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The exact shapes of the names that Scengen makes. A file with any other name is a stranger's, and is never removed. */
@API(status = INTERNAL)
public final class OwnNames {
    private static final String ID = "([0-9a-f]{32})";
    private static final String NUMBER = "(?:0|[1-9]\\d{0,9})";
    private static final String UUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";

    private static final List<Pattern> SHAPES = Stream.of(
                    "sets/" + ID + "/(?:part-" + NUMBER + "-" + NUMBER + "\\.parquet|upload-" + NUMBER + ")",
                    "attachments/" + ID + "/[0-9a-f]{32}\\.json",
                    "datasets/" + ID + "\\.json",
                    "scratch/" + ID + "/(?:" + NUMBER + "|spool\\d+|" + UUID + ")")
            .map(Pattern::compile)
            .toList();

    private OwnNames() {}

    /** The id of the set, dataset or scratch folder that a key names, or empty if Scengen makes no such key. */
    public static Optional<String> idIn(String key) {
        return SHAPES.stream()
                .map(shape -> shape.matcher(key))
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .findFirst();
    }
}

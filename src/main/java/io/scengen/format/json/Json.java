package io.scengen.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.ByteAllowance;
import io.scengen.format.UnreadableException;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.io.InputStream;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;

/** The one JSON mapper, and the reading of untrusted text. */
public final class Json {
    /** For output and for the project's own stored text. Doubles are written alike on every JDK. */
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .build();

    /** Room for a key and a value for each of a million scenarios. A tree of more would strain the heap. */
    private static final long MOST_TOKENS = 2_100_000;

    private final JsonMapper strict;
    private final long maxBytes;
    private final int maxDepth;

    public Json(long maxBytes, int maxDepth) {
        this.maxBytes = maxBytes;
        this.maxDepth = maxDepth;
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxNestingDepth(maxDepth)
                .maxTokenCount(MOST_TOKENS)
                .build();
        strict = JsonMapper.builder(
                        JsonFactory.builder().streamReadConstraints(limits).build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                // Python writes NaN bare. It is then refused by the binder, which can say where it stands.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
    }

    public JsonNode read(InputStream body) {
        try {
            JsonNode tree = strict.readTree(new ByteAllowance("The JSON body", maxBytes).meter(body));
            if (tree.isMissingNode()) {
                throw unreadable(1, "The body is empty. Send a JSON object.", null);
            }
            return tree;
        } catch (StreamConstraintsException limit) {
            throw unreadable(
                    1,
                    "The JSON has more than " + maxDepth + " levels or " + Words.count(MOST_TOKENS)
                            + " items, or an overlong name or number.",
                    limit);
        } catch (JacksonException broken) {
            TokenStreamLocation at = Objects.requireNonNullElse(broken.getLocation(), TokenStreamLocation.NA);
            String message = String.valueOf(broken.getOriginalMessage());
            String advice = message.startsWith("Duplicate")
                    ? "A field appears twice: keep one."
                    : "Check the quotes, commas and brackets there. Names and text take double quotes, and numbers are plain, as 0.04.";
            throw unreadable(
                    Math.max(1, at.getLineNr()),
                    "The body is not valid JSON near character " + Math.max(1, at.getColumnNr()) + ". " + advice,
                    broken);
        }
    }

    /** The same text for any two trees that differ only in spacing and the order of their fields. */
    public static String canonical(JsonNode tree) {
        return MAPPER.writer().with(JsonNodeFeature.WRITE_PROPERTIES_SORTED).writeValueAsString(tree);
    }

    private static UnreadableException unreadable(long line, String detail, @Nullable Throwable cause) {
        return new UnreadableException(new InputProblem(null, null, null, line, null, detail), cause);
    }

    /** For a file that people will read. */
    @API(status = INTERNAL)
    public static byte[] pretty(Object value) {
        return (MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n").getBytes(UTF_8);
    }

    /** The JSON pointer to a field of the object at {@code place}. */
    @API(status = INTERNAL)
    public static String pointer(String place, String field) {
        return place + "/" + field.replace("~", "~0").replace("/", "~1");
    }
}

package io.scengen.format.json;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;
import org.apiguardian.api.API;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Trees whose large fields, such as a selection's picks and scores, stay as text and are parsed entry by entry when they are read.
 * A parsed pick takes about 280 bytes, and its text 45. A packed field cannot be changed.
 */
@API(status = INTERNAL)
public final class PackedJson {
    private static final int LARGEST_PLAIN_BYTES = 1 << 17;

    /** The JSON of one list or object. */
    @API(status = INTERNAL)
    public interface Text {
        boolean isList();

        int entries();

        long bytes();

        InputStream open();
    }

    private record InMemory(byte[] json, int offset, int length, int entries) implements Text {
        @Override
        public boolean isList() {
            return json[offset] == '[';
        }

        @Override
        public long bytes() {
            return length;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(json, offset, length);
        }
    }

    private PackedJson() {}

    /** The tree of a record, a map or an object, with each of its large fields packed. */
    public static ObjectNode tree(Object value) {
        byte[] json = Json.MAPPER.writeValueAsBytes(value);
        ObjectNode tree = Json.MAPPER.createObjectNode();
        try (JsonParser parser = PackedNodes.parser(new ByteArrayInputStream(json))) {
            while (parser.nextValue() != JsonToken.END_OBJECT) {
                String field = parser.currentName();
                if (parser.currentToken().isScalarValue()) {
                    tree.set(field, PackedNodes.value(parser));
                    continue;
                }
                // The parser stands just past the bracket.
                int start = (int) parser.currentLocation().getByteOffset() - 1;
                int entries = 0;
                for (; !parser.nextValue().isStructEnd(); entries++) {
                    parser.skipChildren();
                }
                int length = (int) parser.currentLocation().getByteOffset() - start;
                tree.set(
                        field,
                        length > LARGEST_PLAIN_BYTES
                                ? node(new InMemory(json, start, length, entries))
                                : Json.MAPPER.readTree(json, start, length));
            }
        }
        return tree;
    }

    public static JsonNode node(Text text) {
        return text.isList() ? new PackedNodes.PackedList(text) : new PackedNodes.PackedObject(text);
    }

    /** Empty unless the node is packed. */
    public static Optional<Text> textOf(JsonNode node) {
        return Optional.ofNullable(
                node instanceof PackedNodes.PackedList list
                        ? list.text
                        : node instanceof PackedNodes.PackedObject object ? object.text : null);
    }
}

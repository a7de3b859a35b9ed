package io.scengen.format.json;

import java.io.InputStream;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The nodes of {@link PackedJson}. Going through one parses its text again, and so does each look-up by position or name. */
final class PackedNodes {
    private static final ObjectReader READER =
            Json.MAPPER.readerFor(JsonNode.class).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private PackedNodes() {}

    /** Past the opening bracket. */
    static JsonParser parser(InputStream json) {
        JsonParser parser = READER.createParser(json);
        parser.nextToken();
        return parser;
    }

    static JsonNode value(JsonParser parser) {
        return READER.readValue(parser);
    }

    private static <T> Iterator<T> entries(PackedJson.Text text, BiFunction<String, JsonNode, T> entry) {
        JsonParser parser = parser(text.open());
        return IntStream.range(0, text.entries())
                .mapToObj(unused -> {
                    parser.nextValue();
                    return entry.apply(parser.currentName(), value(parser));
                })
                .iterator();
    }

    static final class PackedList extends ArrayNode {
        final transient PackedJson.Text text;

        PackedList(PackedJson.Text text) {
            super(JsonNodeFactory.instance, new Elements(text));
            this.text = text;
        }

        @Override
        public ArrayNode deepCopy() {
            return this;
        }

        @Override
        public void serialize(JsonGenerator generator, SerializationContext context) {
            generator.writeStartArray(this, size());
            values().forEach(element -> element.serialize(generator, context));
            generator.writeEndArray();
        }
    }

    static final class PackedObject extends ObjectNode {
        final transient PackedJson.Text text;

        PackedObject(PackedJson.Text text) {
            super(JsonNodeFactory.instance, new Fields(text));
            this.text = text;
        }

        @Override
        public ObjectNode deepCopy() {
            return this;
        }
    }

    private static final class Elements extends AbstractList<JsonNode> {
        private final PackedJson.Text text;

        Elements(PackedJson.Text text) {
            this.text = text;
        }

        @Override
        public int size() {
            return text.entries();
        }

        @Override
        public Iterator<JsonNode> iterator() {
            return entries(text, (name, value) -> value);
        }

        @Override
        public JsonNode get(int index) {
            return stream().skip(index).findFirst().orElseThrow(IndexOutOfBoundsException::new);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof List<?> list) || list.size() != size()) {
                return false;
            }
            Iterator<?> theirs = list.iterator();
            return stream().allMatch(element -> element.equals(theirs.next()));
        }

        @Override
        public int hashCode() {
            return super.hashCode();
        }
    }

    private static final class Fields extends AbstractMap<String, JsonNode> {
        private final PackedJson.Text text;

        Fields(PackedJson.Text text) {
            this.text = text;
        }

        @Override
        public Set<Map.Entry<String, JsonNode>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return text.entries();
                }

                @Override
                public Iterator<Map.Entry<String, JsonNode>> iterator() {
                    return entries(text, Map::entry);
                }
            };
        }
    }
}

package io.scengen.job;

import io.scengen.format.DamagedFileException;
import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.storage.OwnNames;
import io.scengen.storage.Storage;
import io.scengen.storage.StorageException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.io.IOUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Keeps the parts of a set's JSON that grow with its scenarios in files, and only a reference to each in its catalogue row.
 * A file is read when its field is, so polls and analyses never touch it.
 */
@Component
class Attachments {
    static final String FOLDER = "attachments/";

    private static final Logger LOG = LoggerFactory.getLogger(Attachments.class);
    private static final String MARK = "$attachment";
    private static final int PIECE_BYTES = 1 << 20;

    private final Database database;
    private final Storage storage;

    /** What stands in the row. The checksum is the file's CRC-32C. */
    record Reference(String file, boolean list, int entries, long bytes, int checksum) {}

    Attachments(Database database, Storage storage) {
        this.database = database;
        this.storage = storage;
    }

    /** The tree for the set's row. Its packed fields are stored, unless they are this set's already. */
    JsonNode detach(String set, JsonNode tree) {
        return withFields(
                tree,
                field -> PackedJson.textOf(field)
                        .<JsonNode>map(text -> Json.MAPPER
                                .createObjectNode()
                                .set(
                                        MARK,
                                        Json.MAPPER.valueToTree(
                                                text instanceof Attached own && own.set.equals(set)
                                                        ? own.reference
                                                        : store(set, text))))
                        .orElse(field));
    }

    /** The tree that a row's stands for. */
    JsonNode attach(String set, JsonNode tree) {
        return withFields(
                tree,
                field -> field.size() == 1 && field.path(MARK).isObject()
                        ? PackedJson.node(new Attached(set, Json.MAPPER.treeToValue(field.get(MARK), Reference.class)))
                        : field);
    }

    private static JsonNode withFields(JsonNode tree, UnaryOperator<JsonNode> change) {
        if (!tree.isObject()) {
            return tree;
        }
        ObjectNode changed = Json.MAPPER.createObjectNode();
        tree.properties().forEach(field -> changed.set(field.getKey(), change.apply(field.getValue())));
        return changed;
    }

    private Reference store(String set, PackedJson.Text text) {
        String name = Database.newId();
        try (Storage.NewFile file = storage.create(key(set, name));
                CheckedInputStream json = new CheckedInputStream(text.open(), new CRC32C())) {
            IOUtils.copy(json, file, PIECE_BYTES);
            file.commit();
            return new Reference(name, text.isList(), text.entries(), text.bytes(), (int)
                    json.getChecksum().getValue());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String key(String set, String file) {
        return FOLDER + set + "/" + file + ".json";
    }

    /** A failure here loses nothing: the sweeper comes later. */
    void remove(String set) {
        try {
            storage.list(FOLDER + set + "/").stream()
                    .map(Storage.Entry::key)
                    .filter(key -> OwnNames.idIn(key).isPresent())
                    .forEach(storage::delete);
        } catch (StorageException unreachable) {
            LOG.warn("Attachments of set {} are left for the sweeper: {}", set, unreachable.getMessage());
        }
    }

    private final class Attached implements PackedJson.Text {
        private final String set;
        private final Reference reference;

        Attached(String set, Reference reference) {
            this.set = set;
            this.reference = reference;
        }

        @Override
        public boolean isList() {
            return reference.list();
        }

        @Override
        public int entries() {
            return reference.entries();
        }

        @Override
        public long bytes() {
            return reference.bytes();
        }

        /** The last piece is given only if the whole has its checksum. */
        @Override
        public InputStream open() {
            CRC32C checksum = new CRC32C();
            return new SequenceInputStream(IteratorUtils.asEnumeration(
                    LongStream.iterate(0, from -> from < bytes(), from -> from + PIECE_BYTES)
                            .mapToObj(from -> new ByteArrayInputStream(piece(from, checksum)))
                            .iterator()));
        }

        private byte[] piece(long from, CRC32C checksum) {
            String key = key(set, reference.file());
            byte[] piece = new byte[(int) Math.min(PIECE_BYTES, bytes() - from)];
            try {
                storage.open(key).read(from, piece, piece.length);
            } catch (DamagedFileException missing) {
                throw database.count("select count(*) from scenario_sets where id = ?", set) > 0
                        ? missing
                        : Refusal.notFound("set", set).causedBy(missing);
            }
            checksum.update(piece);
            if (from + piece.length == bytes() && (int) checksum.getValue() != reference.checksum()) {
                throw new DamagedFileException(key, "fails its checksum");
            }
            return piece;
        }
    }
}

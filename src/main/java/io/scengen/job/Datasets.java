package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.scengen.curve.PublishedCurve;
import io.scengen.format.DamagedFileException;
import io.scengen.format.json.Json;
import io.scengen.format.reading.Reading;
import io.scengen.history.History;
import io.scengen.scenario.Words;
import io.scengen.storage.Storage;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Keeps datasets: a row in the catalogue, and the cleaned columns as one JSON file. */
@Service
public class Datasets {
    private static final long CACHED_VALUES = 2_000_000;

    private final Database database;
    private final Storage storage;
    private final OwnerLimits limits;
    private final Cache<String, History> histories = Caffeine.newBuilder()
            .maximumWeight(CACHED_VALUES)
            .weigher((String id, History history) -> history.columns().stream()
                            .mapToInt(column -> column.days().length)
                            .sum()
                    + history.curves().stream()
                            .mapToInt(curve -> curve.spots().length)
                            .sum())
            .build();

    private record Row(long sequence, Dataset dataset, String key, int size, int checksum) {}

    Datasets(Database database, Storage storage, OwnerLimits limits) {
        this.limits = limits;
        this.database = database;
        this.storage = storage;
    }

    public Dataset add(Owner owner, @Nullable String name, History history, List<String> warnings) {
        return add(owner, name, history, warnings, null);
    }

    Dataset add(Owner owner, @Nullable String name, History history, List<String> warnings, @Nullable Reading reading) {
        OffsetDateTime now = Database.now();
        Dataset dataset = new Dataset(
                Database.newId(),
                name,
                history.columns().stream().map(Dataset.Column::of).toList(),
                warnings,
                now.toInstant(),
                reading,
                List.of(),
                false,
                history.curves().stream().map(PublishedCurve::entry).toList());
        String key = "datasets/" + dataset.id() + ".json";
        byte[] bytes = Json.MAPPER.writeValueAsBytes(history);
        limits.checkStore(owner, bytes.length);
        try (Storage.NewFile file = storage.create(key)) {
            file.write(bytes, 0, bytes.length);
            file.commit();
        }
        try {
            database.inTransaction(() -> {
                limits.lock();
                limits.checkStore(owner, bytes.length);
                return database.sql(
                                "insert into datasets (id, owner, description, file_key, file_size, checksum, created_at) values (?, ?, ?, ?, ?, ?, ?)",
                                dataset.id(),
                                owner.name(),
                                SetTable.json(dataset),
                                key,
                                bytes.length,
                                checksum(bytes),
                                now)
                        .update();
            });
        } catch (Refusal noRoom) {
            storage.delete(key);
            throw noRoom;
        }
        database.sync();
        return dataset;
    }

    public Dataset get(Owner owner, String id) {
        return row(owner, id).dataset();
    }

    public Page<Dataset> list(Owner owner, int limit, @Nullable String cursor) {
        Page<Row> rows = Page.of(
                database.sql(
                                "select * from datasets where owner = ? and seq < ? order by seq desc limit ?",
                                owner.name(),
                                Page.start(cursor),
                                limit + 1)
                        .query(Datasets::read)
                        .list(),
                limit,
                Row::sequence);
        return new Page<>(rows.items().stream().map(Row::dataset).toList(), rows.nextCursor());
    }

    /** Looks histories up by an id that is given at this place in a request. */
    public Function<String, History> namedAt(Owner owner, String place) {
        return id -> Refusal.at(place, () -> history(owner, id));
    }

    public History history(Owner owner, String id) {
        Row row = row(owner, id);
        return histories.get(id, unused -> {
            byte[] bytes = new byte[row.size()];
            try {
                storage.open(row.key()).read(0, bytes, bytes.length);
            } catch (DamagedFileException missing) {
                // A file that went with its dataset meanwhile is no damage.
                throw holdsFile(row.key())
                        ? missing
                        : Refusal.notFound("dataset", id).causedBy(missing);
            }
            if (checksum(bytes) != row.checksum()) {
                throw new DamagedFileException(row.key(), "fails its checksum");
            }
            return Json.MAPPER.readValue(bytes, History.class);
        });
    }

    public void delete(Owner owner, String id) {
        String key = database.inTransaction(() -> {
            Row row = held(owner, id);
            List<String> users = database.sql("select id from scenario_sets where dataset = ?", id)
                    .query((found, number) -> found.getString(1))
                    .list();
            if (row.dataset().locked()) {
                throw Marks.isLocked("dataset");
            } else if (!users.isEmpty()) {
                throw new Refusal(
                        Cause.IN_USE,
                        "These sets need the dataset to be generated again: " + Words.list(users)
                                + ". Delete them first.");
            }
            database.sql("delete from datasets where id = ?", id).update();
            return row.key();
        });
        database.sync();
        histories.invalidate(id);
        storage.delete(key);
    }

    /** Keeps the dataset from being deleted until the transaction ends. */
    void hold(Owner owner, String id) {
        held(owner, id);
    }

    @API(status = INTERNAL)
    public Dataset mark(Owner owner, String id, Marks marks) {
        marks.check();
        database.inTransaction(() -> database.sql(
                        "update datasets set description = ? where id = ?",
                        SetTable.json(held(owner, id).dataset().with(marks)),
                        id)
                .update());
        database.sync();
        return get(owner, id);
    }

    /** Holds the dataset against other changes until the transaction ends. */
    private Row held(Owner owner, String id) {
        return row(owner, id, " for update");
    }

    boolean holdsFile(String key) {
        return database.count("select count(*) from datasets where file_key = ?", key) > 0;
    }

    private Row row(Owner owner, String id) {
        return row(owner, id, "");
    }

    private Row row(Owner owner, String id, String lock) {
        return database.sql("select * from datasets where id = ? and owner = ?" + lock, id, owner.name())
                .query(Datasets::read)
                .optional()
                .orElseThrow(() -> Refusal.notFound("dataset", id));
    }

    private static Row read(ResultSet row, int number) throws SQLException {
        return new Row(
                row.getLong("seq"),
                Json.MAPPER.readValue(row.getString("description"), Dataset.class),
                row.getString("file_key"),
                row.getInt("file_size"),
                row.getInt("checksum"));
    }

    private static int checksum(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}

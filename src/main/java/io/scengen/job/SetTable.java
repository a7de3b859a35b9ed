package io.scengen.job;

import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.model.Model;
import io.scengen.request.Recipe;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The SQL on sets. */
@Component
class SetTable {
    static final String ACTIVE = "status in ('QUEUED', 'RUNNING')";
    private static final String SELECT = select("request");
    /** A selection's scores can run to megabytes, which a list leaves out. */
    private static final int LONGEST_LISTED_REQUEST = 500_000;

    private static final String SELECT_BRIEFLY =
            select("case when length(request) > " + LONGEST_LISTED_REQUEST + " then '{}' else request end");

    private final Database database;
    private final Attachments attachments;

    SetTable(Database database, Attachments attachments) {
        this.attachments = attachments;
        this.database = database;
    }

    /** A set's JSON as its row holds it. */
    record Texts(String request, String manifest) {}

    /** Stores its attachments. */
    Texts texts(String id, JsonNode request, Manifest manifest) {
        return new Texts(json(attachments.detach(id, request)), text(id, manifest));
    }

    private String text(String id, Manifest manifest) {
        return json(manifest.withTrees(tree -> attachments.detach(id, tree)));
    }

    void insert(Owner owner, NewSet set, Texts texts, @Nullable String idempotencyKey, String fingerprint) {
        database.sql(
                        """
                insert into scenario_sets (id, owner, name, origin, status, request, manifest, parent, dataset,
                  expected_bytes, idempotency_key, fingerprint, created_at, labels, model)
                values (?, ?, ?, ?, 'QUEUED', ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                        set.id(),
                        owner.name(),
                        set.name(),
                        set.origin().name(),
                        texts.request(),
                        texts.manifest(),
                        set.parent(),
                        set.dataset(),
                        set.expectedBytes(),
                        idempotencyKey,
                        fingerprint,
                        Database.now(),
                        labelText(set.labels()),
                        Recipe.modelOf(Objects.requireNonNullElse(set.manifest().rootRequest(), set.request()))
                                .map(Model::name)
                                .orElse(""))
                .update();
    }

    Optional<SetRecord> find(String id) {
        return database.sql(SELECT + "id = ?", id)
                .query((row, number) -> read(row, Long.MAX_VALUE))
                .optional();
    }

    Optional<SetRecord> findByKey(Owner owner, String idempotencyKey) {
        return database.sql(SELECT + "owner = ? and idempotency_key = ?", owner.name(), idempotencyKey)
                .query((row, number) -> read(row, Long.MAX_VALUE))
                .optional();
    }

    Page<SetRecord> list(Owner owner, @Nullable Status status, SetSearch search, int limit, @Nullable String cursor) {
        List<Object> values =
                new ArrayList<>(List.of(owner.name(), status == null ? "%" : status.name(), Page.start(cursor)));
        String conditions = search.conditions(values);
        values.add(limit + 1);
        return Page.of(
                database.sql(
                                SELECT_BRIEFLY + "owner = ? and status like ? and seq < ?" + conditions
                                        + " order by seq desc limit ?",
                                values.toArray())
                        .query((row, number) -> read(row, LONGEST_LISTED_REQUEST))
                        .list(),
                limit,
                SetRecord::sequence);
    }

    boolean isActive(String id) {
        return database.count("select count(*) from scenario_sets where id = ? and " + ACTIVE, id) > 0;
    }

    /** Holds the set against other changes until the transaction ends, and gives its status. Empty if it is gone. */
    Optional<Status> lock(String id) {
        return database.sql("select status from scenario_sets where id = ? for update", id)
                .query(String.class)
                .optional()
                .map(Status::valueOf);
    }

    /** Locks the set, and says whether it is queued or running. */
    boolean lockIfActive(String id) {
        return lock(id).filter(status -> !status.ended()).isPresent();
    }

    void markRunning(String id) {
        database.sql("update scenario_sets set status = 'RUNNING' where id = ? and status = 'QUEUED'", id)
                .update();
    }

    void replace(String id, JsonNode request, Manifest manifest) {
        Texts texts = texts(id, request, manifest);
        database.sql(
                        "update scenario_sets set request = ?, manifest = ? where id = ?",
                        texts.request(),
                        texts.manifest(),
                        id)
                .update();
    }

    /** False if the set has been locked or deleted since it was read. */
    boolean replaceManifest(SetRecord set, Manifest manifest) {
        return database.sql(
                                "update scenario_sets set manifest = ? where id = ? and (locked = ? or not locked)",
                                text(set.id(), manifest),
                                set.id(),
                                set.locked())
                        .update()
                == 1;
    }

    List<String> withoutModel() {
        return database.sql("select id from scenario_sets where model is null order by seq")
                .query((row, number) -> row.getString(1))
                .list();
    }

    void describe(String id, String model, Manifest manifest) {
        database.sql(
                        "update scenario_sets set model = ?, manifest = ? where id = ? and model is null",
                        model,
                        text(id, manifest),
                        id)
                .update();
    }

    /** False if the set had ended already, or is gone. */
    boolean end(String id, Status status, @Nullable Failure failure) {
        return database.sql(
                                "update scenario_sets set status = ?, failure = ?, finished_at = ? where id = ? and "
                                        + ACTIVE,
                                status.name(),
                                failure == null ? null : json(failure),
                                Database.now(),
                                id)
                        .update()
                == 1;
    }

    /** False if the set is locked. */
    boolean delete(String id) {
        return database.sql("delete from scenario_sets where id = ? and not locked", id)
                                .update()
                        == 1
                || find(id).isEmpty();
    }

    void mark(String id, Marks marks) {
        List<String> labels = marks.labels();
        database.sql(
                        "update scenario_sets set name = coalesce(?, name), labels = coalesce(?, labels), locked = coalesce(cast(? as boolean), locked) where id = ?",
                        marks.name(),
                        labels == null ? null : labelText(labels),
                        marks.locked(),
                        id)
                .update();
    }

    /** Each label stands between line breaks, so that one can be found with like. */
    private static String labelText(List<String> labels) {
        return "\n" + String.join("\n", labels) + "\n";
    }

    Optional<String> hash(String id) {
        return database.sql("select sha256 from scenario_sets where id = ? and sha256 is not null", id)
                .query(String.class)
                .optional();
    }

    void keepHash(String id, String sha256) {
        database.sql("update scenario_sets set sha256 = ? where id = ?", sha256, id)
                .update();
    }

    long count(Status status) {
        return database.count("select count(*) from scenario_sets where status = ?", status.name());
    }

    /** A variant is simulated afresh, and needs nothing of its base. */
    boolean hasActiveDependants(String id) {
        return database.count(
                        "select count(*) from scenario_sets where parent = ? and origin <> 'GENERATED' and " + ACTIVE,
                        id)
                > 0;
    }

    /** What the unfinished sets have yet to write. */
    long promisedBytes() {
        return database.count("""
                select cast(coalesce(sum(expected_bytes * (select 1 - avg(progress) from parts where set_id = s.id)), 0) as bigint)
                from scenario_sets s where\s""" + ACTIVE);
    }

    List<String> endedBefore(OffsetDateTime time) {
        return database.sql("select id from scenario_sets where finished_at < ? and not locked", time)
                .query((row, number) -> row.getString(1))
                .list();
    }

    private static String select(String request) {
        return "select id, seq, owner, name, origin, status, manifest, failure, parent, fingerprint, created_at, finished_at, labels, locked, "
                + request + " as request, "
                + "(select sum(progress * scenarios) / sum(scenarios) from parts where set_id = s.id) as progress from scenario_sets s where ";
    }

    static String json(Object value) {
        return Json.MAPPER.writeValueAsString(value);
    }

    private SetRecord read(ResultSet row, long mostAttachedBytes) throws SQLException {
        String id = row.getString("id");
        JsonNode request = attachments.attach(id, Json.MAPPER.readTree(row.getString("request")));
        long attached = request.valueStream()
                .flatMap(field -> PackedJson.textOf(field).stream())
                .mapToLong(PackedJson.Text::bytes)
                .sum();
        String failure = row.getString("failure");
        OffsetDateTime finished = row.getObject("finished_at", OffsetDateTime.class);
        return new SetRecord(
                id,
                row.getLong("seq"),
                new Owner(row.getString("owner")),
                row.getString("name"),
                Origin.valueOf(row.getString("origin")),
                Status.valueOf(row.getString("status")),
                row.getDouble("progress"),
                attached > mostAttachedBytes ? Json.MAPPER.createObjectNode() : request,
                Json.MAPPER
                        .readValue(row.getString("manifest"), Manifest.class)
                        .withTrees(tree -> attachments.attach(id, tree)),
                failure == null ? null : Json.MAPPER.readValue(failure, Failure.class),
                row.getString("parent"),
                row.getString("fingerprint"),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                finished == null ? null : finished.toInstant(),
                Objects.toString(row.getString("labels"), "")
                        .lines()
                        .filter(label -> !label.isEmpty())
                        .toList(),
                row.getBoolean("locked"));
    }
}

package io.scengen.job;

import io.scengen.format.json.Json;
import io.scengen.format.parquet.PartFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The SQL on parts. */
@Component
class PartTable {
    private static final String ONE = " where set_id = ? and part = ?";

    private final Database database;

    /** Attempts that were handed back at a shutdown do not count against the cap. */
    record State(
            Part part,
            int attempts,
            int handedBack,
            @Nullable Failure lastFailure) {}

    PartTable(Database database) {
        this.database = database;
    }

    void insert(String set, Part part) {
        database.sql(
                        "insert into parts (set_id, part, first_position, scenarios) values (?, ?, ?, ?)",
                        set,
                        part.index(),
                        part.first(),
                        part.scenarios())
                .update();
    }

    Optional<State> findUnfinished(String set, int part) {
        return database.sql("select * from parts" + ONE + " and not finished", set, part)
                .query((row, number) -> {
                    String failure = row.getString("last_failure");
                    return new State(
                            new Part(part, row.getInt("first_position"), row.getInt("scenarios")),
                            row.getInt("attempts"),
                            row.getInt("handed_back"),
                            failure == null ? null : Json.MAPPER.readValue(failure, Failure.class));
                })
                .optional();
    }

    List<Integer> unfinished(String set) {
        return database.sql("select part from parts where set_id = ? and not finished order by part", set)
                .query((row, number) -> row.getInt(1))
                .list();
    }

    long countWaiting() {
        return database.count("select count(*) from parts join scenario_sets on id = set_id where not finished and "
                + SetTable.ACTIVE);
    }

    void beginAttempt(String set, int part) {
        database.sql("update parts set attempts = attempts + 1, last_failure = null" + ONE, set, part)
                .update();
    }

    /** False once the attempt is no longer wanted: its set has ended, or a later attempt has begun. */
    boolean recordProgress(String set, int part, int attempt, double progress) {
        return database.sql(
                                "update parts set progress = greatest(progress, ?)" + ONE
                                        + " and attempts = ? and exists (select 1 from scenario_sets where id = ? and "
                                        + SetTable.ACTIVE + ")",
                                progress,
                                set,
                                part,
                                attempt,
                                set)
                        .update()
                == 1;
    }

    void recordFailure(String set, int part, Failure failure) {
        database.sql("update parts set last_failure = ?" + ONE, SetTable.json(failure), set, part)
                .update();
    }

    void handBack(String set, int part) {
        database.sql("update parts set handed_back = handed_back + 1" + ONE, set, part)
                .update();
    }

    /** False unless this is the part's latest attempt, and the first to finish. */
    boolean finish(String set, int part, int attempt, @Nullable PartFile file) {
        boolean won = database.sql(
                                "update parts set finished = true, progress = 1" + ONE
                                        + " and attempts = ? and not finished",
                                set,
                                part,
                                attempt)
                        .update()
                == 1;
        if (won && file != null) {
            database.sql(
                            "update parts set file_key = ?, file_size = ?, data_end = ?, tail_checksum = ?" + ONE,
                            file.key(),
                            file.size(),
                            file.dataEnd(),
                            file.tailChecksum(),
                            set,
                            part)
                    .update();
        }
        return won;
    }

    List<PartFile> files(String set) {
        return database.sql("select * from parts where set_id = ? and file_key is not null order by part", set)
                .query((row, number) -> new PartFile(
                        row.getString("file_key"),
                        row.getLong("file_size"),
                        row.getLong("data_end"),
                        row.getInt("tail_checksum")))
                .list();
    }
}

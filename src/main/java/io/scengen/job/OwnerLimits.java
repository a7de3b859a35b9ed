package io.scengen.job;

import io.scengen.scenario.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Keeps one owner from filling the queue or the store for all. */
@Component
@EnableConfigurationProperties(OwnerLimits.Settings.class)
class OwnerLimits {
    private final Database database;
    private final Settings settings;

    /** Each is null for no limit. */
    @ConfigurationProperties("scengen")
    record Settings(
            @Nullable Integer maxQueuedSetsPerOwner,
            @Nullable DataSize maxStoredSizePerOwner) {}

    OwnerLimits(Database database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    /** Until the transaction ends, no other node can take the room that this one has found. */
    void lock() {
        if (settings.maxQueuedSetsPerOwner() != null || settings.maxStoredSizePerOwner() != null) {
            database.sql("select slot from installation where slot = 1 for update")
                    .query(Integer.class)
                    .single();
        }
    }

    /** A set counts until it ends, since one that has begun may have most of its parts still waiting. */
    void checkQueue(Owner owner) {
        Integer most = settings.maxQueuedSetsPerOwner();
        if (most != null
                && database.count(
                                "select count(*) from scenario_sets where owner = ? and " + SetTable.ACTIVE,
                                owner.name())
                        >= most) {
            throw new Refusal(
                    Cause.QUEUE_FULL,
                    "You have " + Words.count(most)
                            + " unfinished sets, which is the limit for one owner. Try again when one has finished, or cancel one.");
        }
    }

    void checkStore(Owner owner, long bytes) {
        check(bytes, room(owner));
    }

    /** Replaces the guess at an unfinished set's size, once an import has been read. */
    void reserve(SetRecord set, long bytes) {
        if (settings.maxStoredSizePerOwner() != null) {
            database.inTransaction(() -> {
                lock();
                String update = "update scenario_sets set expected_bytes = ? where id = ?";
                database.sql(update, 0, set.id()).update();
                checkStore(set.owner(), bytes);
                return database.sql(update, bytes, set.id()).update();
            });
        }
    }

    /** The bytes that an owner may still store. An unfinished set counts at its expected size. */
    long room(Owner owner) {
        DataSize most = settings.maxStoredSizePerOwner();
        return most == null
                ? Long.MAX_VALUE
                : most.toBytes()
                        - database.count("""
                select cast(
                    (select coalesce(sum(file_size), 0) from datasets where owner = ?)
                  + (select coalesce(sum(file_size), 0) from parts join scenario_sets on id = set_id where owner = ? and status = 'SUCCEEDED')
                  + (select coalesce(sum(expected_bytes), 0) from scenario_sets where owner = ? and %s) as bigint)""".formatted(SetTable.ACTIVE), owner.name(), owner.name(), owner.name());
    }

    static void check(long bytes, long room) {
        if (bytes > room) {
            throw new Refusal(
                    Cause.OVER_QUOTA,
                    "This needs " + Words.count(bytes) + " bytes or more, and " + Words.count(Math.max(0, room))
                            + " are left of what one owner may store. Delete sets or datasets that you no longer need.");
        }
    }
}

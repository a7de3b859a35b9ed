package io.scengen.job;

import io.scengen.format.parquet.PartFile;
import io.scengen.storage.OwnNames;
import io.scengen.storage.Storage;
import io.scengen.storage.StorageException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** What follows the end of a set: its leftover files go, and those who wait for it are told. */
@Component
class SetCompletion {
    private static final Logger LOG = LoggerFactory.getLogger(SetCompletion.class);
    /** A set may end on another node, of which this one hears nothing. */
    private static final long POLL_MILLIS = 100;
    /** Each waiter holds one of the server's 200 threads, and polls must still get through. */
    private static final int MOST_WAITERS = 120;

    private final Database database;
    private final SetTable sets;
    private final PartTable parts;
    private final Storage storage;
    private final Monitoring monitoring;
    private final Map<CountDownLatch, String> waiters = new ConcurrentHashMap<>();
    private volatile boolean closing;

    SetCompletion(Database database, SetTable sets, PartTable parts, Storage storage, Monitoring monitoring) {
        this.monitoring = monitoring;
        this.database = database;
        this.sets = sets;
        this.parts = parts;
        this.storage = storage;
    }

    /** Fails or cancels a set, unless it has ended. */
    void end(String id, Status status, @Nullable Failure failure) {
        if (sets.end(id, status, failure)) {
            announce(id, status);
        }
    }

    void announce(String id, Status status) {
        database.sync();
        LOG.info("Set {} {}", id, status.label());
        removeFiles(id, status == Status.SUCCEEDED ? parts.files(id) : List.of());
        waiters.forEach((latch, awaited) -> {
            if (awaited.equals(id)) {
                latch.countDown();
            }
        });
        sets.find(id).ifPresent(monitoring::setEnded);
    }

    /** A failure here loses nothing: the sweeper comes later. */
    void removeFiles(String id, List<PartFile> kept) {
        Set<String> keys = kept.stream().map(PartFile::key).collect(Collectors.toSet());
        try {
            storage.list(SetRecord.folder(id)).stream()
                    .map(Storage.Entry::key)
                    .filter(key -> !keys.contains(key) && OwnNames.idIn(key).isPresent())
                    .forEach(storage::delete);
        } catch (StorageException unreachable) {
            LOG.warn("Files of set {} are left for the sweeper: {}", id, unreachable.getMessage());
        }
    }

    /** The set once it has ended, or as it stands when the time is up. */
    SetRecord await(SetRecord set, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        CountDownLatch ended = new CountDownLatch(1);
        if (set.status().ended() || patience.isZero() || waiters.size() >= MOST_WAITERS) {
            return set;
        }
        waiters.put(ended, set.id());
        try {
            while (sets.isActive(set.id()) && deadline - System.nanoTime() > 0 && !closing) {
                ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
            return sets.find(set.id()).orElseThrow(() -> Refusal.notFound("set", set.id()));
        } catch (InterruptedException interrupted) {
            LOG.debug("The wait for set {} was interrupted", set.id(), interrupted);
            Thread.currentThread().interrupt();
        } catch (DataAccessException unreachable) {
            // The set was accepted, and the client must still learn its id.
            LOG.warn("The wait for set {} was cut short: {}", set.id(), unreachable.getMessage());
        } finally {
            waiters.remove(ended);
        }
        return set;
    }

    @EventListener(ContextClosedEvent.class)
    void releaseWaiters() {
        closing = true;
    }
}

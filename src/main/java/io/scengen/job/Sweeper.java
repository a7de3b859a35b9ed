package io.scengen.job;

import io.scengen.format.parquet.PartFile;
import io.scengen.storage.Storage;
import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Removes what nothing refers to any more, and sets past their retention period. Any number of nodes may do so at once. */
@Component
class Sweeper implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);
    private static final String MARKS = "catalogue/";

    private final Settings settings;
    private final Storage storage;
    private final Installation installation;
    private final Database database;
    private final SetTable table;
    private final PartTable parts;
    private final ScenarioSets sets;
    private final Datasets datasets;
    private final Instant startedAt = Instant.now().minusSeconds(1);
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("sweeper-"));
    private @Nullable Future<?> schedule;

    Sweeper(
            Settings settings,
            Storage storage,
            Installation installation,
            Database database,
            SetTable table,
            PartTable parts,
            ScenarioSets sets,
            Datasets datasets) {
        this.settings = settings;
        this.storage = storage;
        this.installation = installation;
        this.database = database;
        this.table = table;
        this.parts = parts;
        this.sets = sets;
        this.datasets = datasets;
    }

    synchronized void sweep() {
        Duration retention = settings.retention();
        if (retention != null) {
            table.endedBefore(Database.now().minus(retention)).forEach(sets::deleteUnlessInUse);
        }
        // A file may be waiting for its row, on this node or another. An embedded catalogue has no other.
        Instant aged = Instant.now().minus(settings.orphanAge());
        Instant safe = database.isEmbedded() && startedAt.isAfter(aged) ? startedAt : aged;
        for (File folder :
                Objects.requireNonNullElse(Scratch.root(settings).toFile().listFiles(), new File[0])) {
            if (folder.lastModified() < safe.toEpochMilli()) {
                FileSystemUtils.deleteRecursively(folder);
            }
        }
        if (!ownsTheStore()) {
            LOG.warn(
                    "The file store also holds the files of another catalogue, so orphans are not swept. See docs/operations.md.");
            return;
        }
        storage.list("sets/").stream()
                .filter(file -> file.modified().isBefore(safe))
                .collect(Collectors.groupingBy(file -> file.key().split("/", 3)[1]))
                .forEach(this::sweepSet);
        storage.list("datasets/").stream()
                .filter(file -> file.modified().isBefore(safe) && !datasets.holdsFile(file.key()))
                .forEach(this::remove);
        storage.discardUnfinished(safe);
    }

    /** A node that is pointed at the wrong database would take every file for an orphan. So each catalogue leaves its mark. */
    private boolean ownsTheStore() {
        String mark = MARKS + installation.id();
        List<String> marks =
                storage.list(MARKS).stream().map(Storage.Entry::key).toList();
        if (!marks.contains(mark)) {
            try (Storage.NewFile file = storage.create(mark)) {
                file.write('\n');
                file.commit();
            }
        }
        return marks.stream().allMatch(mark::equals);
    }

    private void sweepSet(String id, List<Storage.Entry> files) {
        Optional<Status> status = table.find(id).map(SetRecord::status);
        if (status.isEmpty() || status.get().ended()) {
            Set<String> kept = status.equals(Optional.of(Status.SUCCEEDED))
                    ? parts.files(id).stream().map(PartFile::key).collect(Collectors.toSet())
                    : Set.of();
            files.stream().filter(file -> !kept.contains(file.key())).forEach(this::remove);
        }
    }

    private void remove(Storage.Entry orphan) {
        database.sync();
        LOG.info("Removing the orphan {}", orphan.key());
        storage.delete(orphan.key());
    }

    @Override
    public void start() {
        schedule = timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        sweep();
                    } catch (RuntimeException failed) {
                        LOG.warn("The sweep failed, and will be tried again: {}", failed.getMessage());
                    }
                },
                0,
                settings.sweepInterval().toMillis(),
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void stop() {
        timer.shutdown();
    }

    @Override
    public boolean isRunning() {
        return schedule != null && !timer.isShutdown();
    }
}

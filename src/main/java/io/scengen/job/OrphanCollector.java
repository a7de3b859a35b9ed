package io.scengen.job;

import io.scengen.format.parquet.PartFile;
import io.scengen.scenario.Words;
import io.scengen.storage.FolderStorage;
import io.scengen.storage.OwnNames;
import io.scengen.storage.Storage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Finds and removes the files that this catalogue made and no longer needs, and no others. */
@Component
class OrphanCollector implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OrphanCollector.class);
    private static final String MARKS = "catalogue/";
    private static final String SETS = "sets/";
    private static final String DATASETS = "datasets/";

    private final Storage storage;
    private final Storage local;
    private final String mark;
    private final Database database;
    private final SetTable sets;
    private final PartTable parts;
    private final Datasets datasets;

    OrphanCollector(
            Settings settings,
            Storage storage,
            Installation installation,
            Database database,
            SetTable sets,
            PartTable parts,
            Datasets datasets) {
        this.storage = storage;
        this.local = new FolderStorage(settings.dataPath());
        this.mark = MARKS + installation.id();
        this.database = database;
        this.sets = sets;
        this.parts = parts;
        this.datasets = datasets;
    }

    /**
     * Leaves this catalogue's mark in the store, and gives the other marks there. Files that were there before the mark
     * may be all that is left of a lost catalogue, so they are first put on record as inherited.
     */
    synchronized List<String> markStore() {
        List<String> marks =
                storage.list(MARKS).stream().map(Storage.Entry::key).toList();
        if (!marks.contains(mark)) {
            Stream.of(
                            storage.list(SETS),
                            storage.list(DATASETS),
                            storage.list(Attachments.FOLDER),
                            local.list(Scratch.FOLDER))
                    .flatMap(List::stream)
                    .flatMap(file -> OwnNames.idIn(file.key()).stream())
                    .distinct()
                    .forEach(
                            id -> database.sql("insert into inherited_files (id) values (?) on conflict do nothing", id)
                                    .update());
            database.sync();
            try (Storage.NewFile file = storage.create(mark)) {
                file.write('\n');
                file.commit();
            }
        }
        return marks.stream().filter(other -> !other.equals(mark)).toList();
    }

    void removeOlderThan(Instant safe) {
        List<String> otherMarks = markStore();
        Set<String> inherited = new HashSet<>(database.sql("select id from inherited_files")
                .query((row, number) -> row.getString(1))
                .list());
        ownFiles(local, Scratch.FOLDER, inherited).values().stream()
                .filter(files -> files.stream().allMatch(file -> file.modified().isBefore(safe)))
                .flatMap(List::stream)
                .forEach(file -> local.delete(file.key()));
        // A node that is pointed at the wrong database would take every file for an orphan.
        if (!otherMarks.isEmpty()) {
            LOG.warn(
                    "The file store also has the mark of another catalogue, {}, so orphans are not swept. See docs/operations.md.",
                    Words.quote(otherMarks.get(0)));
            return;
        }
        ownFiles(storage, SETS, inherited).forEach((id, files) -> removeUnneeded(id, olderThan(safe, files)));
        ownFiles(storage, DATASETS, inherited).values().stream()
                .flatMap(files -> olderThan(safe, files).stream())
                .filter(key -> !datasets.holdsFile(key))
                .forEach(this::remove);
        ownFiles(storage, Attachments.FOLDER, inherited).forEach((id, files) -> {
            if (sets.find(id).isEmpty()) {
                olderThan(safe, files).forEach(this::remove);
            }
        });
        storage.discardUnfinished(safe);
    }

    /** By the id in their names. */
    private static Map<String, List<Storage.Entry>> ownFiles(Storage store, String folder, Set<String> inherited) {
        Map<String, List<Storage.Entry>> files = new HashMap<>();
        for (Storage.Entry file : store.list(folder)) {
            OwnNames.idIn(file.key())
                    .filter(id -> !inherited.contains(id))
                    .ifPresent(id -> files.computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(file));
        }
        return files;
    }

    private static List<String> olderThan(Instant safe, List<Storage.Entry> files) {
        return files.stream()
                .filter(file -> file.modified().isBefore(safe))
                .map(Storage.Entry::key)
                .toList();
    }

    private void removeUnneeded(String set, List<String> keys) {
        Optional<Status> status = sets.find(set).map(SetRecord::status);
        if (status.isEmpty() || status.get().ended()) {
            Set<String> kept = status.equals(Optional.of(Status.SUCCEEDED))
                    ? parts.files(set).stream().map(PartFile::key).collect(Collectors.toSet())
                    : Set.of();
            keys.stream().filter(key -> !kept.contains(key)).forEach(this::remove);
        }
    }

    private void remove(String key) {
        database.sync();
        LOG.info("Removing the orphan {}", key);
        storage.delete(key);
    }

    @Override
    public void close() {
        local.close();
    }
}

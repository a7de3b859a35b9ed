package io.scengen.job;

import static java.util.Objects.requireNonNull;

import io.scengen.engine.Engine;
import io.scengen.format.Provenance;
import io.scengen.format.parquet.PartFile;
import io.scengen.format.parquet.SetWriter;
import io.scengen.scenario.BlockSink;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.statistics.PlausibilityCheck;
import io.scengen.storage.Storage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** One try at one part. It writes under a name of its own, so that a late attempt can harm no other. */
final class Attempt {
    private static final long REPORT_NANOS = Duration.ofMillis(100).toNanos();

    private final SetRecord set;
    private final Part part;
    private final int number;
    private final PartTable parts;
    private final Storage storage;
    private final BooleanSupplier stopping;
    private final long begun = System.nanoTime();
    private long lastReport = begun;
    private Map<String, PlausibilityCheck.Tally> tallies = Map.of();

    Attempt(SetRecord set, Part part, int number, PartTable parts, Storage storage, BooleanSupplier stopping) {
        this.set = set;
        this.part = part;
        this.number = number;
        this.parts = parts;
        this.storage = storage;
        this.stopping = stopping;
    }

    SetRecord set() {
        return set;
    }

    Part part() {
        return part;
    }

    int number() {
        return number;
    }

    String key() {
        return SetRecord.folder(set.id()) + "part-" + part.index() + "-" + number + ".parquet";
    }

    /** What the plausibility check found in the file that was written. */
    Map<String, PlausibilityCheck.Tally> tallies() {
        return tallies;
    }

    /** Adds a count to the tallies of the file that was written. */
    void count(String key, int found) {
        tallies = PlausibilityCheck.joined(tallies, Map.of(key, new PlausibilityCheck.Tally(found, 0, 0, null)));
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - begun);
    }

    boolean isStopping() {
        return stopping.getAsBoolean();
    }

    /** Records the share done. Throws {@link CancellationException} once the work is no longer wanted here. */
    void progress(double share) {
        if (isStopping()) {
            throw new CancellationException("The node is stopping");
        }
        if (System.nanoTime() - lastReport > REPORT_NANOS) {
            // The last hundredth is the sync and the commit.
            if (!parts.recordProgress(set.id(), part.index(), number, Math.min(share, 0.99))) {
                throw new CancellationException("The attempt is no longer wanted");
            }
            lastReport = System.nanoTime();
        }
    }

    /** Stores a whole set as this attempt's file, when a share of the work is done already. */
    SetWork.Outcome store(ScenarioSet whole, JsonNode request, Manifest manifest, Engine engine, double shareDone)
            throws IOException {
        Roster roster = whole.roster();
        PartFile file = write(
                provenance(whole, request, manifest),
                roster,
                sink -> engine.copy(whole, sink, done -> progress(shareDone + (1 - shareDone) * done / roster.size())));
        return new SetWork.Outcome(file, request, manifest);
    }

    static Provenance provenance(ScenarioSet whole, JsonNode request, Manifest manifest) {
        return manifest.provenance(
                whole.layout(),
                whole.roster().design(),
                request,
                whole.roster().replicates(),
                Objects.requireNonNullElseGet(manifest.annex().description(), () -> Description.of(whole)));
    }

    /** Stores the blocks that {@code blocks} gives to its sink as this attempt's file, synced. */
    PartFile write(Provenance provenance, Roster roster, Consumer<BlockSink> blocks) throws IOException {
        try (Storage.NewFile file = createFile()) {
            Output output = new Output(file, provenance.layout(), requireNonNull(provenance.description()), roster);
            blocks.accept(output.writer);
            return output.commit(provenance);
        }
    }

    Storage.NewFile createFile() {
        return storage.create(key());
    }

    /** This attempt's file while it is written. */
    final class Output {
        private final Storage.NewFile file;
        private final OutputStream buffered;
        private final PlausibilityCheck plausibility;
        private final SetWriter writer;

        Output(Storage.NewFile file, Layout layout, Description description, Roster roster) throws IOException {
            this.file = file;
            buffered = new BufferedOutputStream(file, 1 << 16);
            plausibility = new PlausibilityCheck(layout, description, roster, set.hasPicks());
            // A selection has its parent's warnings.
            writer = new SetWriter(buffered, layout, roster, set.origin() == Origin.SELECTED ? null : plausibility);
        }

        BlockSink sink() {
            return writer;
        }

        PartFile commit(Provenance provenance) throws IOException {
            tallies = plausibility.tallies();
            PartFile written = writer.finish(key(), provenance);
            buffered.flush();
            file.commit();
            return written;
        }
    }
}

package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Json;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.selection.adaptive.TailEstimate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The estimates from adaptive batches. A batch keeps the results that were last posted to it. */
@Service
@API(status = INTERNAL)
public class TailEstimates {
    private final SetTable table;

    /** The warnings are those from reading the results' file. */
    record Runs(Map<String, Double> results, @Nullable List<String> warnings) {}

    TailEstimates(SetTable table) {
        this.table = table;
    }

    /** Refuses any other set. */
    public static void checkIsBatch(SetRecord set) {
        if (set.manifest().annex().batch() == null) {
            throw new InvalidInputException(
                    "id",
                    "This set is no batch of the method adaptive. Post the results to the last batch that was run.");
        }
    }

    /** A locked batch keeps its first results, since its report may have been filed. */
    public TailEstimate estimate(SetRecord batch, Map<String, Double> results, Findings reading) {
        Runs runs = new Runs(results, reading.warnings());
        TailEstimate estimate = estimateFrom(batch, runs);
        if (keep(batch, runs)) {
            return estimate;
        }
        reading.warn("The batch is locked, so it and its report keep the results that it had.");
        return estimateFrom(batch, new Runs(results, reading.warnings()));
    }

    /** Whether the batch now has these results. */
    private boolean keep(SetRecord batch, Runs runs) {
        Optional<Runs> kept = keptRuns(batch);
        if (kept.isPresent() && kept.get().results().equals(runs.results())) {
            return true;
        } else if (kept.isPresent() && batch.locked()) {
            return false;
        }
        return table.replaceManifest(
                batch, batch.manifest().with(batch.manifest().annex().with(runs)));
    }

    /** Empty for a set that is no batch, or has been given no results. */
    public static Optional<TailEstimate> last(SetRecord batch) {
        return keptRuns(batch).map(runs -> estimateFrom(batch, runs));
    }

    private static TailEstimate estimateFrom(SetRecord batch, Runs runs) {
        Findings findings = new Findings();
        Objects.requireNonNullElse(runs.warnings(), List.<String>of()).forEach(findings::warn);
        return TailEstimate.of(
                batch.manifest().annex().batchDesign().orElseThrow(), runs.results(), "/results", findings);
    }

    private static Optional<Runs> keptRuns(SetRecord batch) {
        return Optional.ofNullable(batch.manifest().annex().runs())
                .map(tree -> Json.MAPPER.treeToValue(tree, Runs.class));
    }
}

package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Json;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.selection.adaptive.BatchDesign;
import io.scengen.selection.adaptive.TailEstimate;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.springframework.stereotype.Service;

/** The estimates from adaptive batches. A batch keeps the results that were last posted to it. */
@Service
@API(status = INTERNAL)
public class TailEstimates {
    private final SetTable table;

    record Runs(Map<String, Double> results) {}

    TailEstimates(SetTable table) {
        this.table = table;
    }

    public static BatchDesign designOf(SetRecord batch) {
        return batch.manifest()
                .annex()
                .batchDesign()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "id",
                                "This set is no batch of the method adaptive. Post the results to the last batch that was run."));
    }

    /** A locked batch keeps its first results, since its report may have been filed. */
    public TailEstimate estimate(SetRecord batch, Map<String, Double> results, Findings findings) {
        Annex annex = batch.manifest().annex();
        Optional<Map<String, Double>> kept = keptResults(batch);
        boolean differ = !kept.equals(Optional.of(results));
        boolean frozen = batch.locked() && kept.isPresent();
        if (differ && frozen) {
            findings.warn("The batch is locked, so it and its report keep the results that it had.");
        }
        TailEstimate estimate = TailEstimate.of(designOf(batch), results, "/results", findings);
        if (differ && !frozen) {
            table.replace(batch.id(), batch.request(), batch.manifest().with(annex.with(new Runs(results))));
        }
        return estimate;
    }

    /** Empty for a set that is no batch, or has been given no results. */
    public static Optional<TailEstimate> last(SetRecord batch) {
        return keptResults(batch).map(results -> TailEstimate.of(designOf(batch), results, "/results"));
    }

    private static Optional<Map<String, Double>> keptResults(SetRecord batch) {
        return Optional.ofNullable(batch.manifest().annex().runs())
                .map(tree -> Json.MAPPER.treeToValue(tree, Runs.class).results());
    }
}

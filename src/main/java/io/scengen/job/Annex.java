package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.format.reading.Reading;
import io.scengen.scenario.Description;
import io.scengen.selection.PivotOrder;
import io.scengen.selection.adaptive.BatchDesign;
import io.scengen.statistics.PlausibilityCheck;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The parts of a manifest that only some sets have. Each is absent from a set that was stored before it was known.
 *
 * @param reading for an import and its selections, how its files were taken
 * @param batch a {@link BatchDesign}; like the {@link PivotOrder} in {@code pivots}, it is a tree so that its large fields can stay packed
 * @param runs of an adaptive batch, the {@link TailEstimates.Runs} that were last posted to it
 * @param tallies by series, what the plausibility check found in the parts so far
 */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Annex(
        @Nullable Map<String, PlausibilityCheck.Tally> tallies,
        @Nullable Reading reading,
        @Nullable JsonNode batch,
        @Nullable JsonNode pivots,
        @Nullable Description description,
        @Nullable Pedigree pedigree,
        @Nullable JsonNode runs) {
    static final Annex NONE = new Annex(null, null, null, null, null, null, null);

    public Annex {
        batch = batch == null || batch.isNull() ? null : batch;
        pivots = pivots == null || pivots.isNull() ? null : pivots;
        runs = runs == null || runs.isNull() ? null : runs;
    }

    public Optional<BatchDesign> batchDesign() {
        return Optional.ofNullable(batch).map(tree -> Json.MAPPER.treeToValue(tree, BatchDesign.class));
    }

    public Optional<PivotOrder> pivotOrder() {
        return Optional.ofNullable(pivots).map(tree -> Json.MAPPER.treeToValue(tree, PivotOrder.class));
    }

    Annex withTrees(UnaryOperator<JsonNode> change) {
        return new Annex(
                tallies,
                reading,
                batch == null ? null : change.apply(batch),
                pivots == null ? null : change.apply(pivots),
                description,
                pedigree,
                runs == null ? null : change.apply(runs));
    }

    Annex plus(Map<String, PlausibilityCheck.Tally> more) {
        return new Annex(
                PlausibilityCheck.joined(Objects.requireNonNullElse(tallies, Map.of()), more),
                reading,
                batch,
                pivots,
                description,
                pedigree,
                runs);
    }

    Annex with(Reading read) {
        return new Annex(tallies, read, batch, pivots, description, pedigree, runs);
    }

    Annex with(@Nullable BatchDesign design, @Nullable PivotOrder order) {
        return new Annex(
                tallies,
                reading,
                design == null ? null : PackedJson.tree(design),
                order == null ? null : PackedJson.tree(order),
                description,
                pedigree,
                runs);
    }

    Annex with(Description meaning, Pedigree origins) {
        return new Annex(tallies, reading, batch, pivots, meaning, origins, runs);
    }

    Annex with(TailEstimates.Runs last) {
        return new Annex(tallies, reading, batch, pivots, description, pedigree, PackedJson.tree(last));
    }
}

package io.scengen.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.api.http.Body;
import io.scengen.api.http.JsonOrTable;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.api.http.Submission;
import io.scengen.format.csv.CsvTable;
import io.scengen.format.imports.ResultsTable;
import io.scengen.format.reading.HeadedTables;
import io.scengen.format.reading.Reading;
import io.scengen.job.Cause;
import io.scengen.job.LongPickLists;
import io.scengen.job.Owner;
import io.scengen.job.Refusal;
import io.scengen.job.ScenarioSets;
import io.scengen.job.Selections;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.job.TailEstimates;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Roster;
import io.scengen.selection.Quality;
import io.scengen.selection.adaptive.TailEstimate;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Selection")
class SelectionController {
    private final ScenarioSets sets;
    private final TailEstimates estimates;
    private final LongPickLists pickLists;
    private final SetOpener opener;
    private final Selections selections;

    public record Pick(int scenario, double weight) {}

    /** For pivot, the order has the scenarios as they were added. */
    public record PickList(
            List<Pick> picks,
            Quality quality,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<Integer> order) {
        public PickList(List<Pick> picks, Quality quality) {
            this(picks, quality, null);
        }
    }

    @API(status = INTERNAL)
    public record LabelledSelection(
            @JsonUnwrapped SelectionRequest request,
            @Meaning(Limits.LABELS) @Nullable List<String> labels) {}

    public record Results(
            @Meaning("The loss of every scenario that has been run, by its number. Larger is worse")
            Map<String, Double> results) {}

    public record ResultsQuery(
            @JsonUnwrapped HeadedTables.Options table,

            @Meaning("For a table: the heading of the losses. Default: loss") @Nullable
            String column) {}

    public record EstimatedTail(
            @JsonUnwrapped TailEstimate estimate,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Reading reading) {}

    SelectionController(
            ScenarioSets sets,
            Selections selections,
            SetOpener opener,
            LongPickLists pickLists,
            TailEstimates estimates) {
        this.estimates = estimates;
        this.pickLists = pickLists;
        this.opener = opener;
        this.sets = sets;
        this.selections = selections;
    }

    @Operation(summary = "Pick representative scenarios, as a new weighted set")
    @PostMapping("/selections")
    ResponseEntity<SetView> select(
            Owner owner,
            @PathVariable String id,
            Submission submission,
            @Body(example = "{\"method\": \"tail\", \"size\": 50}") LabelledSelection body) {
        SetRecord source = sets.find(
                        owner, Objects.requireNonNullElse(body.request().like(), id))
                .orElse(null);
        return SetView.accepted(sets.await(
                pickLists.inTurn(
                        source,
                        () -> selections.submit(owner, submission.idempotencyKey(), id, body.request(), body.labels())),
                submission.patience()));
    }

    @Operation(summary = "A selection's scenarios and weights, and how it compares with its parent")
    @GetMapping("/picks")
    PickList getPicks(Owner owner, @PathVariable String id) {
        SetRecord record = sets.get(owner, id);
        Roster roster = opener.open(record).roster();
        Quality quality = selections.quality(record);
        return new PickList(
                IntStream.range(0, roster.size())
                        .mapToObj(position -> new Pick(roster.number(position), roster.weight(position)))
                        .toList(),
                quality,
                record.manifest()
                        .annex()
                        .pivotOrder()
                        .map(order -> Arrays.stream(order.scenarios()).boxed().toList())
                        .orElse(null));
    }

    @Operation(summary = "The parent's CTE with a 95% interval, from the results of an adaptive batch")
    @PostMapping("/tail-estimate")
    @Limited(Limited.Kind.ANALYSIS)
    EstimatedTail estimateTail(
            Owner owner,
            @PathVariable String id,
            @Query ResultsQuery query,
            @Body(example = "{\"results\": {\"17\": 1.2}}") JsonOrTable<Results> body)
            throws IOException {
        SetRecord record = sets.get(owner, id);
        opener.open(record);
        TailEstimates.checkIsBatch(record);
        Findings findings = new Findings();
        ResultsTable table = new ResultsTable(query.column(), findings);
        TableBody<Results> read =
                TableBody.read(body, query.table(), query, table, () -> new Results(table.results()), findings);
        return new EstimatedTail(estimates.estimate(record, read.content().results(), findings), read.reading());
    }

    @Operation(summary = "The estimate from the results that were last posted to an adaptive batch")
    @GetMapping("/tail-estimate")
    @Limited(Limited.Kind.ANALYSIS)
    EstimatedTail getTailEstimate(Owner owner, @PathVariable String id) {
        SetRecord record = sets.get(owner, id);
        TailEstimates.checkIsBatch(record);
        return new EstimatedTail(
                TailEstimates.last(record)
                        .orElseThrow(() ->
                                new Refusal(Cause.NOT_READY, "This batch has no results yet. Post them here first.")),
                null);
    }

    @Operation(summary = "The picks as CSV")
    @GetMapping(path = "/picks.csv", produces = Routes.CSV)
    CsvTable getPicksCsv(Owner owner, @PathVariable String id) {
        return CsvTable.of(getPicks(owner, id).picks());
    }
}

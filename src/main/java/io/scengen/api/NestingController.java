package io.scengen.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.analysis.NodeValuations;
import io.scengen.api.http.Body;
import io.scengen.api.http.JsonOrTable;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.api.http.Submission;
import io.scengen.format.csv.CsvTable;
import io.scengen.format.imports.ResultsTable;
import io.scengen.format.reading.HeadedTables;
import io.scengen.job.Nestings;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.nested.Nodes;
import io.scengen.request.NestingRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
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
@Tag(name = "Nested sets")
class NestingController {
    private final ScenarioSets sets;
    private final Nestings nestings;
    private final NodeValuations valuations;

    @API(status = INTERNAL)
    public record NodeList(List<Nodes.NodeRow> nodes) {}

    /** What a JSON body says in its own fields. */
    @API(status = INTERNAL)
    public record ValuesQuery(
            @JsonUnwrapped HeadedTables.Options table,

            @Meaning("For a table: the heading of the losses. Default: loss") @Nullable
            String column,

            @Meaning("For a table: as in the body") NodeValuations.@Nullable ValuationMethod method,

            @Meaning(value = "For a table: as in the body", min = 70, max = 99.9) @Nullable
            Double level,

            @Meaning(value = "For a table: as in the body", min = 0) @Nullable
            Integer nodeMonth,

            @Meaning("For a table: as in the body") @Nullable
            List<String> variables,

            @Meaning(
                    "For tables: the id of the set that checks the proxy. Its results are the last file, and this set's the others")
            @Nullable
            String check) {}

    NestingController(ScenarioSets sets, Nestings nestings, NodeValuations valuations) {
        this.sets = sets;
        this.nestings = nestings;
        this.valuations = valuations;
    }

    @Operation(summary = "Nest risk-neutral scenarios inside those of this set, as a new set")
    @PostMapping("/nestings")
    ResponseEntity<SetView> nest(
            Owner owner,
            @PathVariable String id,
            Submission submission,
            @Body(example = "{\"nodeMonths\": [12], \"inner\": 2, \"years\": 10}") NestingRequest request) {
        return SetView.accepted(
                sets.await(nestings.submit(owner, submission.idempotencyKey(), id, request), submission.patience()));
    }

    @Operation(summary = "The node and the inner number of each scenario of a nested set")
    @GetMapping("/nodes")
    NodeList getNodes(Owner owner, @PathVariable String id) {
        Nodes nodes = valuations.nodes(sets.get(owner, id));
        return new NodeList(new AbstractList<>() {
            @Override
            public Nodes.NodeRow get(int position) {
                return nodes.row(position);
            }

            @Override
            public int size() {
                return nodes.size();
            }
        });
    }

    @Operation(summary = "The nodes as CSV")
    @GetMapping(path = "/nodes.csv", produces = Routes.CSV)
    CsvTable getNodesCsv(Owner owner, @PathVariable String id) {
        return CsvTable.of(getNodes(owner, id).nodes());
    }

    @Operation(summary = "The value at risk and the CTE of the values at the nodes, from each scenario's loss")
    @PostMapping("/node-values")
    @Limited(Limited.Kind.ANALYSIS)
    NodeValuations.NodeValues valueNodes(
            Owner owner,
            @PathVariable String id,
            @Query ValuesQuery query,
            @Body(example = "{\"method\": \"average\", \"level\": 99.5, \"results\": {\"1\": 1.2, \"2\": 0}}")
                    JsonOrTable<NodeValuations.NodeResults> body)
            throws IOException {
        return value(owner, id, query, body).answer();
    }

    @Operation(summary = "Each node's value, as CSV")
    @PostMapping(path = "/node-values.csv", produces = Routes.CSV)
    @Limited(Limited.Kind.ANALYSIS)
    CsvTable valueNodesCsv(
            Owner owner,
            @PathVariable String id,
            @Query ValuesQuery query,
            @Body(example = "{\"method\": \"average\", \"results\": {\"1\": 1.2, \"2\": 0}}")
                    JsonOrTable<NodeValuations.NodeResults> body)
            throws IOException {
        return CsvTable.of(value(owner, id, query, body).rows());
    }

    private NodeValuations.Valued value(
            Owner owner, String id, ValuesQuery query, JsonOrTable<NodeValuations.NodeResults> body)
            throws IOException {
        SetRecord record = sets.get(owner, id);
        valuations.nodes(record);
        Findings findings = new Findings();
        ResultsTable own = new ResultsTable(query.column(), findings);
        ResultsTable ofCheck = new ResultsTable(query.column(), findings);
        String check = query.check();
        JsonOrTable<NodeValuations.NodeResults> apart = check == null
                ? body
                : reader -> body.read(files -> {
                    if (files.size() < 2) {
                        throw new InvalidInputException(
                                "check", "Upload two files: this set's results, and then the check's.");
                    }
                    HeadedTables.read(
                            files.subList(files.size() - 1, files.size()), query.table(), query, ofCheck, findings);
                    return reader.read(files.subList(0, files.size() - 1));
                });
        TableBody<NodeValuations.NodeResults> read = TableBody.read(
                apart,
                query.table(),
                query,
                own,
                () -> new NodeValuations.NodeResults(
                        query.method(),
                        query.level(),
                        query.nodeMonth(),
                        own.results(),
                        query.variables(),
                        null,
                        check == null ? null : new NodeValuations.CheckResults(check, ofCheck.results())),
                findings);
        return valuations.value(record, read.content(), read.reading(), findings);
    }
}

package io.scengen.api;

import io.scengen.api.http.Body;
import io.scengen.api.http.Submission;
import io.scengen.format.csv.TableCsv;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.Selections;
import io.scengen.job.SetRecord;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.Roster;
import io.scengen.selection.Quality;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.IntStream;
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
    private final Selections selections;

    public record Pick(int scenario, double weight) {}

    public record PickList(List<Pick> picks, Quality quality) {}

    SelectionController(ScenarioSets sets, Selections selections) {
        this.sets = sets;
        this.selections = selections;
    }

    @Operation(summary = "Pick representative scenarios, as a new weighted set")
    @PostMapping("/selections")
    ResponseEntity<SetView> select(
            Owner owner,
            @PathVariable String id,
            Submission submission,
            @Body(example = "{\"method\": \"tail\", \"size\": 50}") SelectionRequest request) {
        return SetView.accepted(
                sets.await(selections.submit(owner, submission.idempotencyKey(), id, request), submission.patience()));
    }

    @Operation(summary = "A selection's scenarios and weights, and how it compares with its parent")
    @GetMapping("/picks")
    PickList getPicks(Owner owner, @PathVariable String id) {
        SetRecord record = sets.get(owner, id);
        Roster roster = sets.open(record).roster();
        Quality quality = selections.quality(record);
        return new PickList(
                IntStream.range(0, roster.size())
                        .mapToObj(position -> new Pick(roster.number(position), roster.weight(position)))
                        .toList(),
                quality);
    }

    @Operation(summary = "The picks as CSV")
    @GetMapping(path = "/picks.csv", produces = Routes.CSV)
    byte[] getPicksCsv(Owner owner, @PathVariable String id) {
        return TableCsv.of(getPicks(owner, id).picks());
    }
}

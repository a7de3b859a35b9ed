package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.analysis.Variants;
import io.scengen.api.http.Body;
import io.scengen.api.http.Patience;
import io.scengen.api.http.Query;
import io.scengen.api.http.Submission;
import io.scengen.job.Generation;
import io.scengen.job.Marks;
import io.scengen.job.Owner;
import io.scengen.job.Page;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.job.SetSearch;
import io.scengen.job.Status;
import io.scengen.scenario.Meaning;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@Tag(name = "Sets")
class SetController {
    private final ScenarioSets sets;
    private final Generation generation;

    public record ListQuery(
            @Meaning("Only sets with this status") @Nullable Status status,
            @JsonUnwrapped Paging paging,
            @JsonUnwrapped SetSearch search) {
        public ListQuery(@Nullable Status status, Paging paging) {
            this(status, paging, SetSearch.ALL);
        }
    }

    public record SetPage(List<SetView> items, @Nullable String nextCursor) {}

    private final Variants variants;

    SetController(ScenarioSets sets, Generation generation, Variants variants) {
        this.variants = variants;
        this.sets = sets;
        this.generation = generation;
    }

    @Operation(summary = "Generate a set")
    @PostMapping(Routes.SETS)
    ResponseEntity<SetView> createSet(Owner owner, Submission submission, @Body JsonNode request) {
        return SetView.accepted(
                sets.await(generation.submit(owner, submission.idempotencyKey(), request), submission.patience()));
    }

    @Operation(summary = "Check a request, and make nothing")
    @PostMapping(Routes.SETS + "/preview")
    Generation.RequestPreview previewSet(Owner owner, @Body JsonNode request) {
        return generation.preview(owner, request);
    }

    @Operation(summary = "Make the same set with changes, on the same random numbers")
    @PostMapping(Routes.SET + "/variants")
    ResponseEntity<SetView> createVariant(
            Owner owner,
            @PathVariable String id,
            Submission submission,
            @Body(example = "{\"curveShift\": 0.01}") JsonNode changes) {
        return SetView.accepted(
                sets.await(variants.submit(owner, submission.idempotencyKey(), id, changes), submission.patience()));
    }

    @Operation(summary = "Change a set's name, labels or lock")
    @PatchMapping(Routes.SET)
    SetView markSet(
            Owner owner,
            @PathVariable String id,
            @Body(example = "{\"labels\": [\"2025Q4\"], \"locked\": true}") Marks marks) {
        return SetView.of(sets.mark(owner, id, marks));
    }

    @Operation(summary = "List the sets, newest first")
    @GetMapping(Routes.SETS)
    SetPage listSets(Owner owner, @Query ListQuery query) {
        Page<SetRecord> page = sets.list(
                owner,
                query.status(),
                query.search(),
                query.paging().size(),
                query.paging().cursor());
        return new SetPage(page.items().stream().map(SetView::of).toList(), page.nextCursor());
    }

    @Operation(summary = "Get a set, with its status and progress")
    @GetMapping(Routes.SET)
    ResponseEntity<SetView> getSet(Owner owner, @PathVariable String id, Patience patience) {
        SetRecord set = sets.await(sets.get(owner, id), patience.longest());
        return SetView.answer(HttpStatus.OK, set).body(SetView.of(set));
    }

    @Operation(summary = "Stop a set that is queued or running")
    @PostMapping(Routes.SET + "/cancel")
    SetView cancelSet(Owner owner, @PathVariable String id) {
        return SetView.of(sets.cancel(owner, id));
    }

    @Operation(summary = "Delete a set and its files; its selections stay whole")
    @DeleteMapping(Routes.SET)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteSet(Owner owner, @PathVariable String id) {
        sets.delete(owner, id);
    }
}

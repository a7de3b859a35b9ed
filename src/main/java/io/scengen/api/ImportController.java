package io.scengen.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.api.http.Query;
import io.scengen.api.http.Submission;
import io.scengen.format.imports.ImportOptions;
import io.scengen.job.Imports;
import io.scengen.job.Incoming;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Meaning;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Sets")
class ImportController {
    private final Imports imports;
    private final ScenarioSets sets;

    @API(status = INTERNAL)
    public record ImportQuery(
            @JsonUnwrapped ImportOptions options,
            @Meaning(Limits.LABELS) @Nullable List<String> labels) {}

    ImportController(Imports imports, ScenarioSets sets) {
        this.imports = imports;
        this.sets = sets;
    }

    @Operation(summary = "Import scenarios from CSV, Parquet, xlsx or the workbook's files")
    @PostMapping(Routes.SETS + "/imports")
    ResponseEntity<SetView> importSet(Owner owner, Submission submission, @Query ImportQuery query, Incoming files)
            throws IOException {
        return SetView.accepted(sets.await(
                imports.submit(owner, submission.idempotencyKey(), query.options(), query.labels(), files),
                submission.patience()));
    }
}

package io.scengen.api;

import io.scengen.api.http.Query;
import io.scengen.api.http.Submission;
import io.scengen.format.imports.ImportOptions;
import io.scengen.job.Imports;
import io.scengen.job.Incoming;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Sets")
class ImportController {
    private final Imports imports;
    private final ScenarioSets sets;

    ImportController(Imports imports, ScenarioSets sets) {
        this.imports = imports;
        this.sets = sets;
    }

    @Operation(summary = "Import scenarios from CSV, Parquet, xlsx or the workbook's files")
    @PostMapping(Routes.SETS + "/imports")
    ResponseEntity<SetView> importSet(Owner owner, Submission submission, @Query ImportOptions options, Incoming files)
            throws IOException {
        return SetView.accepted(
                sets.await(imports.submit(owner, submission.idempotencyKey(), options, files), submission.patience()));
    }
}

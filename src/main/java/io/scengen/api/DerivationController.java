package io.scengen.api;

import io.scengen.api.http.Body;
import io.scengen.api.http.Submission;
import io.scengen.job.Derivations;
import io.scengen.job.LongPickLists;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Sets")
class DerivationController {
    private final ScenarioSets sets;
    private final LongPickLists pickLists;
    private final Derivations derivations;

    DerivationController(ScenarioSets sets, LongPickLists pickLists, Derivations derivations) {
        this.sets = sets;
        this.pickLists = pickLists;
        this.derivations = derivations;
    }

    @Operation(summary = "Add bond funds, portfolios, cash flows and ratios, as a new set")
    @PostMapping("/derivations")
    ResponseEntity<SetView> derive(
            Owner owner,
            @PathVariable String id,
            Submission submission,
            @Body(example = "{\"add\": [{\"name\": \"govt\", \"bondFund\": {\"term\": \"10y\"}}]}")
                    Derivations.NamedDerivation body) {
        return SetView.accepted(sets.await(
                pickLists.inTurn(
                        sets.find(owner, id).orElse(null),
                        () -> derivations.submit(owner, submission.idempotencyKey(), id, body)),
                submission.patience()));
    }
}

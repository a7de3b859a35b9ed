package io.scengen.api;

import io.scengen.analysis.Estimations;
import io.scengen.api.http.Body;
import io.scengen.api.http.Limited;
import io.scengen.estimation.Estimation;
import io.scengen.job.Owner;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@Tag(name = "Datasets")
@Limited(Limited.Kind.ANALYSIS)
class EstimationController {
    private final Estimations estimations;

    /** The parameters can be pasted into a request. The standard errors have the same shape. */
    public record EstimateView(
            JsonNode parameters,
            JsonNode standardErrors,
            double logLikelihood,
            int observations,
            List<String> warnings,
            List<Estimations.CheckLine> check) {
        public EstimateView(
                JsonNode parameters,
                JsonNode standardErrors,
                double logLikelihood,
                int observations,
                List<String> warnings) {
            this(parameters, standardErrors, logLikelihood, observations, warnings, List.of());
        }
    }

    EstimationController(Estimations estimations) {
        this.estimations = estimations;
    }

    @Operation(summary = "Estimate a model's parameters from history, by maximum likelihood")
    @PostMapping("/v1/estimations")
    EstimateView estimate(
            Owner owner,
            @Body(example = "{\"model\": \"academy-2008\", \"dataset\": \"a dataset's id\", \"from\": \"1994\"}")
                    Estimation request) {
        Estimations.Checked checked = estimations.estimate(owner, request);
        return new EstimateView(
                checked.parameters(),
                checked.standardErrors(),
                checked.estimate().logLikelihood(),
                checked.estimate().observations(),
                checked.warnings(),
                checked.check());
    }
}

package io.scengen.api;

import io.scengen.api.http.Body;
import io.scengen.api.http.Limited;
import io.scengen.estimation.Estimate;
import io.scengen.estimation.Estimation;
import io.scengen.format.json.Json;
import io.scengen.job.Datasets;
import io.scengen.job.Owner;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@Tag(name = "Datasets")
@Limited(Limited.Kind.ANALYSIS)
class EstimationController {
    private final Datasets datasets;

    /** The parameters can be pasted into a request. The standard errors have the same shape. */
    public record EstimateView(
            JsonNode parameters,
            JsonNode standardErrors,
            double logLikelihood,
            int observations,
            List<String> warnings) {}

    EstimationController(Datasets datasets) {
        this.datasets = datasets;
    }

    @Operation(summary = "Estimate a model's parameters from history, by maximum likelihood")
    @PostMapping("/v1/estimations")
    EstimateView estimate(
            Owner owner,
            @Body(example = "{\"model\": \"academy-2008\", \"dataset\": \"a dataset's id\", \"from\": \"1994\"}")
                    Estimation request) {
        Estimate estimate = request.run(datasets.namedAt(owner, "/dataset").apply(request.dataset()));
        return new EstimateView(
                nested(estimate.parameters()),
                nested(estimate.standardErrors()),
                estimate.logLikelihood(),
                estimate.observations(),
                estimate.warnings());
    }

    private static JsonNode nested(Map<String, Double> byPath) {
        ObjectNode root = Json.MAPPER.createObjectNode();
        byPath.forEach((path, value) -> {
            int dot = path.indexOf('.');
            (dot < 0 ? root : root.withObjectProperty(path.substring(0, dot))).put(path.substring(dot + 1), value);
        });
        return root;
    }
}

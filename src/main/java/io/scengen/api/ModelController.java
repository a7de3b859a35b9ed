package io.scengen.api;

import io.scengen.job.Cause;
import io.scengen.job.Refusal;
import io.scengen.model.Models;
import io.scengen.request.ModelDescription;
import io.scengen.scenario.Words;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Models")
class ModelController {
    private final SingletonSupplier<List<ModelDescription>> models = SingletonSupplier.of(
            () -> Models.all().stream().map(ModelDescription::of).toList());

    public record ModelList(List<ModelDescription> items) {}

    @Operation(summary = "List the models, with their presets, series and parameters")
    @GetMapping("/v1/models")
    ModelList listModels() {
        return new ModelList(models.obtain());
    }

    @Operation(summary = "Describe one model")
    @GetMapping("/v1/models/{model}")
    ModelDescription getModel(@PathVariable String model) {
        return models.obtain().stream()
                .filter(each -> each.name().equals(model))
                .findFirst()
                .orElseThrow(() -> new Refusal(Cause.NOT_FOUND, Words.unknown("model", model, Models.names())));
    }
}

package io.scengen.request;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.scengen.format.json.Json;
import io.scengen.model.CurveUse;
import io.scengen.model.Discounting;
import io.scengen.model.Model;
import io.scengen.model.MultiCurrency;
import io.scengen.model.Preset;
import io.scengen.model.SobolSampled;
import io.scengen.model.VolatilityShifting;
import io.scengen.scenario.Description;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesEntry;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A model as the catalogue shows it. Defaults are what the model's name alone resolves to. */
public record ModelDescription(
        String name,
        String description,
        CurveUse curve,
        boolean random,
        String defaultPreset,
        List<PresetDescription> presets,
        @JsonProperty("series") List<SeriesEntry> entries,
        List<String> defaultSeries,
        int defaultScenarios,
        int defaultMonths,
        List<ParameterDescription> parameters,
        JsonNode example,
        @Nullable ProbabilityMeasure measure,
        Step defaultStep,
        List<Feature> features) {
    /** What only some models can do. */
    @API(status = INTERNAL)
    public enum Feature implements Labelled {
        DISCOUNT_CURVE,
        SOBOL,
        VOLATILITY_SHIFT,
        /** Its parameters take the factors that /market-fits gives. */
        SWAPTION_FIT,
        /** Several currencies, in either measure. */
        CURRENCIES
    }

    public ModelDescription(
            String name,
            String description,
            CurveUse curve,
            boolean random,
            String defaultPreset,
            List<PresetDescription> presets,
            List<Series> series,
            List<String> defaultSeries,
            int defaultScenarios,
            int defaultMonths,
            List<ParameterDescription> parameters,
            JsonNode example) {
        this(
                name,
                description,
                curve,
                random,
                defaultPreset,
                presets,
                SeriesEntry.of(series, NameRules.describe(series)),
                defaultSeries,
                defaultScenarios,
                defaultMonths,
                parameters,
                example,
                null,
                Step.MONTH,
                List.of());
    }

    public List<Series> series() {
        return entries.stream().map(SeriesEntry::series).toList();
    }

    public record PresetDescription(
            String name,
            String description,
            @Nullable LocalDate valuationDate,
            @Nullable Map<Tenor, Double> curve,
            JsonNode parameters) {}

    public static ModelDescription of(Model<?> model) {
        List<PresetDescription> presets = model.presets().stream()
                .map(preset -> {
                    ScenarioRequest request = resolve(model, preset).request();
                    return new PresetDescription(
                            preset.name(),
                            preset.description(),
                            request.valuationDate(),
                            request.curve(),
                            requireNonNull(request.parameters()));
                })
                .toList();
        Preset<?> first = model.presets().get(0);
        Resolved plain = resolve(model, first);
        Layout layout = plain.run().layout();
        List<Series> offered = plain.run().simulation().series();
        Description described = Recipe.of(Json.MAPPER.valueToTree(plain.request()))
                .orElseThrow()
                .describe(offered);
        return new ModelDescription(
                model.name(),
                model.description(),
                model.curveUse(),
                model.fixedCount().isEmpty(),
                first.name(),
                presets,
                SeriesEntry.of(offered, described),
                Series.names(layout.series()),
                plain.scenarios(),
                layout.grid().months(),
                ParameterDescription.of(
                        first.parameters().getClass(), presets.get(0).parameters()),
                example(model),
                described.measure(),
                model.defaultStep(),
                features(model, plain));
    }

    private static List<Feature> features(Model<?> model, Resolved plain) {
        return Arrays.stream(Feature.values())
                .filter(feature -> switch (feature) {
                    case DISCOUNT_CURVE -> model instanceof Discounting;
                    case SOBOL -> plain.run().simulation() instanceof SobolSampled;
                    case VOLATILITY_SHIFT -> model instanceof VolatilityShifting;
                    case SWAPTION_FIT ->
                        requireNonNull(plain.request().parameters()).has("factors") && model instanceof Discounting;
                    case CURRENCIES -> model instanceof MultiCurrency;
                })
                .toList();
    }

    /** The model's file in {@code examples/}, which the jar carries. */
    public static JsonNode example(Model<?> model) {
        return Json.MAPPER.readTree(requireNonNull(
                ModelDescription.class.getResourceAsStream("/examples/" + model.name() + ".json"),
                model.name() + " has no example"));
    }

    private static Resolved resolve(Model<?> model, Preset<?> preset) {
        return RequestResolver.standalone()
                .resolve(Json.MAPPER
                        .createObjectNode()
                        .put("model", model.name())
                        .put("preset", preset.name()));
    }
}

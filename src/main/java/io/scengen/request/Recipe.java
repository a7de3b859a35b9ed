package io.scengen.request;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.WholeRun;
import io.scengen.curve.DiscountCurve;
import io.scengen.curve.ZeroCurve;
import io.scengen.derivation.DerivationRequest;
import io.scengen.derivation.ModelPrices;
import io.scengen.engine.Run;
import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.model.Completing;
import io.scengen.model.Describing;
import io.scengen.model.Drivers;
import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.model.Preset;
import io.scengen.model.Replicating;
import io.scengen.model.Reverting;
import io.scengen.model.SpotYielding;
import io.scengen.model.Start;
import io.scengen.model.consistent.Market;
import io.scengen.model.consistent.Pricing;
import io.scengen.model.economy.Economy;
import io.scengen.model.economy.EconomyParameters;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The model and parameters behind a resolved request. Whoever needs to know how a set was made asks this. */
@API(status = INTERNAL)
public record Recipe<P extends Record>(Model<P> model, Preset<P> preset, P parameters, JsonNode request) {
    /** Empty for the request of an import. */
    public static Optional<Recipe<?>> of(JsonNode resolved) {
        return modelOf(resolved).map(model -> bind(model, resolved));
    }

    public static Optional<Model<?>> modelOf(JsonNode request) {
        return Models.named(request.path("model").asString(""));
    }

    private static <P extends Record> Recipe<P> bind(Model<P> model, JsonNode request) {
        Preset<P> preset = model.presets().stream()
                .filter(each -> each.name().equals(request.path("preset").asString("")))
                .findFirst()
                .orElse(model.presets().get(0));
        JsonNode stated = request.path("parameters");
        return new Recipe<>(
                model,
                preset,
                Binder.overlay(stated, model.defaults(preset, Set.copyOf(stated.propertyNames())), "", new Findings()),
                request);
    }

    /** Of the model's series that are stored. A discount curve gives the currency. */
    public Description describe(List<Series> stored) {
        Description description = model instanceof Describing<P> describing
                ? describing.describe(parameters).restrictedTo(stored)
                : NameRules.describe(stored);
        return discountCurve()
                .map(DiscountCurve::currencyCode)
                .map(description::in)
                .orElse(description);
    }

    public Optional<DiscountCurve> discountCurve() {
        return request.optional("discountCurve").map(curve -> Binder.bind(curve, DiscountCurve.class));
    }

    public Optional<Double> meanReversionPoint() {
        return request.path("parameters")
                .optional(Reverting.POINT)
                .filter(point -> model instanceof Reverting && point.isNumber())
                .map(JsonNode::asDouble);
    }

    /** The request of the same scenarios at any step, with par yields. */
    public JsonNode withParYields(Step step) {
        ObjectNode again = withoutDerivations().put("step", step.label());
        return model instanceof SpotYielding<P> spot
                ? again.set("parameters", Json.MAPPER.valueToTree(spot.withParYields(parameters)))
                : again;
    }

    /** Empty unless the model prices in closed form. */
    public Optional<Market> market(int months, int longestTerm) {
        if (!(model instanceof Pricing<P> pricing)) {
            return Optional.empty();
        }
        return Optional.of(pricing.market(parameters, prices(), months, longestTerm));
    }

    /** Empty unless the model is an economy. */
    public Optional<Economy> economy(int months, int longestTerm) {
        return parameters instanceof EconomyParameters own
                ? Optional.of(new Economy(own, prices(), months, longestTerm))
                : Optional.empty();
    }

    /** Empty unless the model prices bonds in closed form. */
    public Optional<ModelPrices> modelPrices(int months, int longestTerm, Supplier<WholeRun> again) {
        return economy(months, longestTerm)
                .map(economy -> ModelPrices.of(economy, again.get()))
                .or(() -> market(months, longestTerm).map(market -> ModelPrices.of(market, again.get())));
    }

    /** Some scenarios of its run, with every series that the model offers. */
    public WholeRun wholeRun(Run run, TimeGrid grid, Roster roster) {
        List<Series> offered = run.simulation().series();
        return new WholeRun(
                new SimulatedSet(
                        new Run(
                                run.simulation(),
                                new Layout(offered, grid, run.layout().precision()),
                                run.seed(),
                                run.antithetic()),
                        roster),
                describe(offered));
    }

    /** The request of the model's own series. */
    public ObjectNode withoutDerivations() {
        return Json.MAPPER.createObjectNode().setAll((ObjectNode) request).without(DerivationRequest.FIELD);
    }

    /** Today's, in the base currency. */
    public ZeroCurve prices() {
        return discountCurve()
                .map(discount -> discount.build(new Findings()).prices())
                .orElseGet(() -> new Start(
                                null,
                                Curve.interpolated(requireNonNull(Binder.bind(request, ScenarioRequest.class)
                                        .curve())),
                                null)
                        .prices());
    }

    /** Whether its parameters are other than the workbook's, where the model could give the workbook's scenarios. */
    public boolean departsFromTheWorkbook() {
        return model instanceof Replicating<P> replicating && !replicating.givesTheWorkbooks(parameters);
    }

    /** Where it is not known what was asked: the parameters that differ from the preset's. */
    public JsonNode overrides() {
        P stated = model instanceof Completing<P> completing ? completing.asStated(parameters) : parameters;
        return Overrides.giving(stated, Overrides.between(preset.parameters(), stated), model, preset);
    }

    public List<PresetChange> changesFromPreset(JsonNode overrides) {
        return Overrides.changes(
                        "/parameters", Json.MAPPER.valueToTree(preset.parameters()), overrides, parameters.getClass())
                .toList();
    }

    /** Why the parameters of a later request of the same model give other random numbers, if they do. */
    public Optional<String> otherNumbersIn(JsonNode later) {
        return model instanceof Drivers<P> drivers
                ? drivers.otherNumbers(
                        parameters, bind(model, later).parameters, request.has("replicates") && later.has("replicates"))
                : Optional.empty();
    }

    /** As {@link Drivers#misfits}. */
    public Map<String, String> misfitsIn(JsonNode later) {
        return model instanceof Drivers<P> drivers
                ? drivers.misfits(parameters, bind(model, later).parameters)
                : Map.of();
    }
}

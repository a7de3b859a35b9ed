package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.DiscountCurve;
import io.scengen.derivation.Derivation;
import io.scengen.derivation.DerivationRequest;
import io.scengen.engine.Run;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.format.json.Seed;
import io.scengen.history.History;
import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.model.MultiCurrency;
import io.scengen.model.Preset;
import io.scengen.model.Replicating;
import io.scengen.model.SeriesChecking;
import io.scengen.model.Simulation;
import io.scengen.model.SobolSampled;
import io.scengen.model.Start;
import io.scengen.random.WorkbookNormals;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Note;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Turns a request into a run, or reports everything that is wrong with it. */
public final class RequestResolver {
    private static final int DEFAULT_SCENARIOS = 10_000;
    private static final int DEFAULT_REPLICATES = 16;

    private static final Set<Integer> WORKBOOK_SUBSETS = Set.of(50, 200, 500, 1000);

    private final Limits limits;
    private final Function<String, History> datasets;

    public RequestResolver(Limits limits, Function<String, History> datasets) {
        this.limits = limits;
        this.datasets = datasets;
    }

    /** A resolver with the default limits, for requests that name no history. */
    public static RequestResolver standalone() {
        return new RequestResolver(Limits.DEFAULT, id -> {
            throw new InvalidInputException("/history", "No datasets are available here.");
        });
    }

    public Resolved resolve(JsonNode body) {
        return resolve(body, VariantShifts.NONE, new Findings());
    }

    /** The shifts apply to the start and the parameters, once those are settled. */
    @API(status = INTERNAL)
    public Resolved resolve(JsonNode body, VariantShifts shifts, Findings findings) {
        ScenarioRequest request = Binder.bind(body, ScenarioRequest.class, null, "", findings);
        Limits.checkName(request.name(), "/name", findings);
        Model<?> model = Models.named(request.model())
                .orElseThrow(() -> findings.fatal("/model", Words.unknown("model", request.model(), Models.names())));
        // A start that could not be read would be taken for an absent one, and draw misleading advice.
        boolean startUnread = (body.hasNonNull("curve") && request.curve() == null)
                || (body.hasNonNull("discountCurve")
                        && (request.discountCurve() == null || findings.hasProblemBelow(DiscountCurve.PLACE)))
                || (body.hasNonNull("valuationDate") && request.valuationDate() == null);
        return resolve(request, model, startUnread, shifts, findings);
    }

    private <P extends Record> Resolved resolve(
            ScenarioRequest request, Model<P> model, boolean startUnread, VariantShifts shifts, Findings findings) {
        Preset<P> preset = preset(request.preset(), model, findings);
        boolean antithetic = Boolean.TRUE.equals(request.antithetic());
        int scenarios = scenarios(request, model, antithetic, findings);
        int earlier = findings.problemCount();
        JsonNode overrides = request.parameters();
        P given = Binder.overlay(
                overrides,
                model.defaults(preset, overrides == null ? Set.of() : Set.copyOf(overrides.propertyNames())),
                "/parameters",
                findings);
        Inputs<P> settled = startUnread
                ? null
                : findings.attempt(
                        () -> findings.about(Note.Topic.START, () -> inputs(request, model, preset, given, findings)));
        Inputs<P> inputs = settled != null && findings.problemCount() == earlier
                ? findings.attempt(() -> shifts.apply(model, settled, findings))
                : null;
        P parameters = inputs != null && findings.problemCount() == earlier
                ? findings.attempt(() -> model.complete(inputs.parameters(), inputs.start(), findings))
                : null;
        boolean runnable = findings.problemCount() == earlier;
        TimeGrid grid =
                findings.attempt(() -> grid(request, model, Objects.requireNonNullElse(parameters, given), findings));
        if (!runnable || inputs == null || parameters == null || grid == null) {
            if (request.series() != null && !model.parametersNameSeries()) {
                series(request, model, presetSimulation(model, preset), findings);
            }
            throw findings.failure();
        }
        CurveStress.warnOfShocks(model, inputs, findings);
        Start start = inputs.start();
        Simulation plain = model.simulate(parameters, start, grid.months());
        Integer replicates = replicates(request, plain, scenarios, findings);
        Simulation simulation =
                replicates != null && plain instanceof SobolSampled sobol ? sobol.withSobol(replicates) : plain;
        Layout layout = layout(request, model, simulation, grid, scenarios, findings);

        Seed seed = seed(request, model, parameters, findings);
        Curve curve = start.curve();
        ScenarioRequest resolved = new ScenarioRequest(
                model.name(),
                preset.name(),
                request.name(),
                start.date(),
                curve == null ? null : curve.asMap(),
                model.readsHistory(parameters) ? request.history() : null,
                Json.MAPPER.valueToTree(parameters),
                scenarios,
                null,
                grid.months(),
                grid.step(),
                Series.names(layout.series()),
                seed,
                antithetic,
                layout.precision(),
                request.picks(),
                inputs.discountCurve(),
                replicates != null
                        ? ScenarioRequest.Sampling.SOBOL
                        : plain instanceof SobolSampled ? ScenarioRequest.Sampling.RANDOM : null,
                replicates,
                null,
                derivations(request));
        Resolved result = new Resolved(
                resolved,
                new Run(simulation, layout, seed == null ? null : seed.value(), antithetic),
                scenarios,
                design(model, simulation, resolved),
                findings.warnings(),
                findings.assumptions(),
                Overrides.afterShift(overrides, given, inputs.parameters(), model, preset),
                null);
        return resolved.derivations() == null ? result : derived(result, resolved.derivations(), findings);
    }

    private <P extends Record> TimeGrid grid(ScenarioRequest request, Model<P> model, P parameters, Findings findings) {
        return Sizes.grid(
                limits,
                request.years(),
                request.months(),
                model.defaultMonths(parameters),
                months -> Objects.requireNonNullElse(
                        request.step(), months % model.defaultStep().months() == 0 ? model.defaultStep() : Step.MONTH),
                findings);
    }

    private static @Nullable List<DerivationRequest> derivations(ScenarioRequest request) {
        return request.derivations() == null || request.derivations().isEmpty() ? null : request.derivations();
    }

    private Resolved derived(Resolved plain, List<DerivationRequest> requests, Findings findings) {
        Recipe<?> recipe = Recipe.of(PackedJson.tree(plain.request())).orElseThrow();
        Layout layout = plain.run().layout();
        Roster roster = plain.roster();
        Derivation derivation = Derivation.of(
                new Derivation.Source(
                        layout,
                        recipe.describe(layout.series()),
                        roster,
                        List.of(),
                        term -> recipe.modelPrices(
                                layout.grid().months(),
                                term,
                                () -> recipe.wholeRun(plain.run(), layout.grid(), roster))),
                requests,
                i -> "/" + DerivationRequest.FIELD + "/" + i,
                findings);
        checkSize(plain.request(), plain.scenarios(), derivation.layout(), findings);
        findings.throwIfAny();
        return new Resolved(
                plain.request(),
                plain.run(),
                plain.scenarios(),
                plain.design(),
                findings.warnings(),
                findings.assumptions(),
                plain.overrides(),
                derivation);
    }

    private <P extends Record> Inputs<P> inputs(
            ScenarioRequest request, Model<P> model, Preset<P> preset, P parameters, Findings findings) {
        DiscountCurve asked = request.discountCurve();
        MultiCurrency<P> several = model instanceof MultiCurrency<P> multi
                        && !multi.currencies(parameters).isEmpty()
                ? multi
                : null;
        DiscountCurves.Settled discount = asked == null
                ? null
                : DiscountCurves.of(
                        request,
                        several == null
                                ? asked
                                : asked.in(several.currencies(parameters).get(0)),
                        model,
                        datasets,
                        findings);
        Start start = discount == null
                ? StartResolver.resolve(request, model, preset, datasets, findings)
                : new Start(discount.date(), null, null, discount.curve().prices());
        return new Inputs<>(
                several == null
                        ? parameters
                        : DiscountCurves.ofOthers(several, parameters, start.date(), datasets, findings),
                start,
                discount == null ? null : discount.curve().stated());
    }

    private static Roster.Design design(Model<?> model, Simulation simulation, ScenarioRequest resolved) {
        if (model.fixedCount().isPresent()) {
            return Roster.Design.CHOSEN;
        } else if (!simulation.targetMeans().isEmpty()) {
            return Roster.Design.ALIGNED;
        } else if (resolved.replicates() != null) {
            return Roster.Design.SOBOL;
        }
        return Boolean.TRUE.equals(resolved.antithetic()) ? Roster.Design.ANTITHETIC : Roster.Design.INDEPENDENT;
    }

    private void checkSize(ScenarioRequest request, int scenarios, Layout layout, Findings findings) {
        Sizes.checkSize(
                limits,
                scenarios > limits.scenarios()
                        ? 0
                        : request.picks() == null ? scenarios : request.picks().size(),
                layout,
                "/scenarios",
                findings);
    }

    /** Null unless the sampling is Sobol's. */
    private static @Nullable Integer replicates(
            ScenarioRequest request, Simulation simulation, int scenarios, Findings findings) {
        if (request.sampling() != ScenarioRequest.Sampling.SOBOL) {
            if (request.replicates() != null) {
                findings.problem(
                        "/replicates", "Replicates go with the sampling sobol. Ask for that, or leave this out.");
            }
            return null;
        } else if (!(simulation instanceof SobolSampled)) {
            findings.problem(
                    "/sampling",
                    request.model()
                            + " cannot be sampled by Sobol's points; only market-consistent and economy can. Leave this out, or ask for antithetic pairs.");
        } else if (Boolean.TRUE.equals(request.antithetic())) {
            findings.problem(
                    "/antithetic",
                    "Sobol's points are balanced already, and have no antithetic pairs. Ask for one or the other.");
        }
        int replicates = Objects.requireNonNullElse(request.replicates(), DEFAULT_REPLICATES);
        if (replicates == 1) {
            findings.warn("With one replicate there are no standard errors.");
        } else if (scenarios % replicates != 0) {
            findings.warn("The count is no multiple of the " + replicates
                    + " replicates, so they differ in size, and the standard errors are approximate.");
        }
        return replicates;
    }

    static <P extends Record> Preset<P> preset(@Nullable String name, Model<P> model, Findings findings) {
        return model.presets().stream()
                .filter(preset -> name == null || preset.name().equals(name))
                .findFirst()
                .orElseThrow(() -> findings.fatal(
                        "/preset",
                        Words.unknown(
                                "preset",
                                String.valueOf(name),
                                model.presets().stream().map(Preset::name).toList())));
    }

    /** It stands in where the request's own cannot be made, so that the names of series are still checked. */
    private static <P extends Record> Simulation presetSimulation(Model<P> model, Preset<P> preset) {
        Start start = new Start(preset.valuationDate(), preset.curve(), null);
        P parameters = model.complete(preset.parameters(), start, new Findings());
        return model.simulate(parameters, start, model.defaultMonths(parameters));
    }

    private static List<Series> series(
            ScenarioRequest request, Model<?> model, Simulation simulation, Findings findings) {
        List<String> wanted = request.series() != null
                ? request.series()
                : model.defaultSeries().isEmpty() ? simulation.defaultSeries() : model.defaultSeries();
        return Series.choose(simulation.series(), wanted, "/series", findings);
    }

    private int scenarios(ScenarioRequest request, Model<?> model, boolean antithetic, Findings findings) {
        int count = Objects.requireNonNullElse(
                request.scenarios(), model.fixedCount().orElse(DEFAULT_SCENARIOS));
        if (count != model.fixedCount().orElse(count)) {
            findings.problem(
                    "/scenarios",
                    model.name() + " is a prescribed set of "
                            + model.fixedCount().getAsInt() + " scenarios. Leave this field out.");
        } else if (count > limits.scenarios()) {
            findings.problem(
                    "/scenarios",
                    "A set may have at most " + Words.count(limits.scenarios())
                            + " scenarios. Make several sets with different seeds.");
        } else if (model.usesWorkbookNumbers() && request.seed() == null && count > WorkbookNormals.SCENARIOS) {
            findings.problem(
                    "/scenarios",
                    "Without a seed, " + model.name()
                            + " gives the workbook's own scenarios, of which there are 10,000. Give a seed to get more.");
        }
        if (antithetic && model.fixedCount().isPresent()) {
            findings.problem("/antithetic", model.name() + " has no random shocks to mirror. Leave this field out.");
        } else if (antithetic && count % 2 == 1) {
            findings.warn("The count is odd, so the last scenario has no antithetic partner.");
        }
        return count;
    }

    private static <P extends Record> @Nullable Seed seed(
            ScenarioRequest request, Model<P> model, P parameters, Findings findings) {
        if (model.fixedCount().isPresent()) {
            if (request.seed() != null) {
                findings.warn(model.name() + " draws no random numbers, so the seed is not used.");
            }
            return null;
        }
        if (request.seed() != null) {
            return request.seed();
        }
        if (!model.usesWorkbookNumbers()) {
            return Seed.drawn();
        }
        findings.assume("No seed was given, so the random numbers are the workbook's own.");
        if (model instanceof Replicating<P> replicating && !replicating.givesTheWorkbooks(parameters)) {
            findings.assume("The parameters are not the workbook's, so neither are the scenarios.");
            return null;
        }
        Integer count = request.scenarios();
        if (count != null && request.picks() == null && WORKBOOK_SUBSETS.contains(count)) {
            findings.warn(
                    "These are the first " + count + " of the workbook's 10,000 scenarios. Asked for " + count
                            + ", the workbook picks them from all 10,000. To get its picks, generate 10,000 and select by significance.");
        }
        if (Boolean.TRUE.equals(request.antithetic())) {
            findings.warn(
                    "The workbook has no antithetic pairs. Odd scenarios are the workbook's, and each even one mirrors the one before it.");
        }
        return null;
    }

    private Layout layout(
            ScenarioRequest request,
            Model<?> model,
            Simulation simulation,
            TimeGrid grid,
            int scenarios,
            Findings findings) {
        Layout layout = new Layout(
                series(request, model, simulation, findings),
                grid,
                Objects.requireNonNullElse(request.precision(), Precision.DOUBLE));
        checkSize(request, scenarios, layout, findings);
        if (simulation instanceof SeriesChecking checking) {
            checking.check(layout.series(), findings);
        }
        findings.throwIfAny();
        return layout;
    }
}

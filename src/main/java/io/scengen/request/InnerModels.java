package io.scengen.request;

import static java.util.Objects.requireNonNull;

import io.scengen.curve.ZeroCurve;
import io.scengen.engine.ParYields;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.model.CurveUse;
import io.scengen.model.Model;
import io.scengen.model.Preset;
import io.scengen.model.Start;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.ManyCurves;
import io.scengen.model.consistent.MarketConsistent;
import io.scengen.model.economy.Continuation;
import io.scengen.model.economy.EconomyModel;
import io.scengen.model.economy.EconomyParameters;
import io.scengen.nested.EconomyInner;
import io.scengen.nested.GaussianInner;
import io.scengen.nested.InnerModel;
import io.scengen.nested.OuterPaths;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Role;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Settles the model that a nesting's inner paths follow. */
record InnerModels(NestingRequest request, NestingResolver.Outer outer, Findings findings) {
    /** With what the resolved request states of it: nothing, for an economy. Its parameters are those before any shift. */
    record Chosen(
            InnerModel model,
            OuterPaths paths,
            @Nullable String preset,
            @Nullable JsonNode parameters,
            @Nullable Map<Tenor, Double> curve) {}

    Chosen choose(int months, int lastNode) {
        Recipe<?> recipe = outer.recipe();
        JsonNode given = request.curveShift() == null ? null : Json.MAPPER.valueToTree(request.curveShift());
        NavigableMap<Integer, Double> knots = given == null ? null : CurveShift.knots(given, "/" + VariantShifts.SHIFT);
        DoubleUnaryOperator shift = knots == null ? null : term -> Maturity.interpolate(knots, term);
        if (request.parameters() == null
                && request.preset() == null
                && recipe != null
                && recipe.parameters() instanceof EconomyParameters economy) {
            return ofEconomy(economy, recipe.prices(), months, lastNode, shift);
        }
        if (recipe != null && recipe.parameters() instanceof EconomyParameters) {
            findings.warn(
                    "With a preset or parameters, the inner paths are those of market-consistent, and lack the outer economy's currencies, inflation, credit and skew. Leave both out to keep those.");
        }
        if (knots != null) {
            new CurveShift(requireNonNull(given)).reportOnTenYields(findings);
        }
        return gaussian(months, lastNode, shift);
    }

    private Chosen ofEconomy(
            EconomyParameters given, ZeroCurve curve, int months, int lastNode, @Nullable DoubleUnaryOperator shift) {
        if (request.curve() != null) {
            throw findings.fatal("/curve", "The outer economy has its own curve at each node. Leave this out.");
        }
        EconomyModel model = new EconomyModel();
        EconomyParameters parameters;
        try {
            parameters = shifted(
                    model,
                    model.complete(
                            Continuation.riskNeutral(given, findings),
                            new Start(null, null, null, curve),
                            new Findings()),
                    curve);
        } catch (InvalidInputException invalid) {
            InputProblem first = invalid.problems().get(0);
            throw String.valueOf(first.pointer()).startsWith("/parameters")
                    ? new InvalidInputException(
                                    "/parameters",
                                    "The outer economy cannot be run in the risk-neutral measure, because of its "
                                            + first.pointer() + ". " + first.detail()
                                            + " Mend that, or give the inner paths parameters of their own.")
                            .causedBy(invalid)
                    : invalid;
        }
        findings.assume(
                "The inner paths continue the outer economy from each node's state, in the risk-neutral measure.");
        VariantShifts.VolatilityShift volatilities =
                Objects.requireNonNullElse(request.volatilityShift(), new VariantShifts.VolatilityShift(null, null));
        if (shift != null) {
            findings.assume("The shift is added to the continuous spot rates of each node's base curve.");
        }
        if (volatilities.rates() != null) {
            findings.warn(
                    "In an economy, the rates' volatility also moves each node's curve a little, by its convexity. The node's own row does not show that.");
        }
        Step step = outer.set().layout().grid().step();
        OuterPaths paths = new OuterPaths(
                outer.set(), outer.again().apply(new TimeGrid(Math.max(lastNode, step.months()), step)), lastNode);
        double ofIndices = Objects.requireNonNullElse(volatilities.indices(), 0.0);
        return new Chosen(
                new EconomyInner(parameters, curve, months, paths, shift, volatility -> volatility + ofIndices),
                paths,
                null,
                null,
                null);
    }

    private Chosen gaussian(int months, int lastNode, @Nullable DoubleUnaryOperator shift) {
        MarketConsistent model = new MarketConsistent();
        Preset<ConsistentParameters> preset = RequestResolver.preset(request.preset(), model, findings);
        JsonNode overrides = request.parameters();
        Set<String> stated = overrides == null ? Set.of() : Set.copyOf(overrides.propertyNames());
        ConsistentParameters usual = model.defaults(preset, stated);
        ConsistentParameters given = Binder.overlay(
                overrides,
                new ConsistentParameters(usual.factors(), List.of(), usual.correlation(), usual.tenors()),
                "/parameters",
                findings);
        findings.throwIfAny();
        ConsistentParameters parameters = model.complete(given, new Start(null, null, null, ManyCurves.ZERO), findings);
        if (!stated.contains("factors")) {
            findings.assume("The inner rates are those of the preset " + preset.name()
                    + ", which are fitted to no market of today.");
        }
        Description description = outer.set().description();
        IntStream.range(0, parameters.indices().size())
                .forEach(i -> checkIndex(
                        parameters.indices().get(i).name(), description, "/parameters/indices/" + i + "/name"));
        Curve curve = curve(description);
        findings.throwIfAny();
        return new Chosen(
                new GaussianInner(
                        shifted(model, parameters, ManyCurves.ZERO),
                        months,
                        description,
                        curve,
                        term -> shift == null ? 0 : shift.applyAsDouble(term)),
                new OuterPaths(outer.set(), null, lastNode),
                preset.name(),
                Json.MAPPER.valueToTree(parameters),
                curve == null ? null : curve.asMap());
    }

    private void checkIndex(String name, Description description, String place) {
        List<String> known =
                description.where(role -> role.role() == Role.TOTAL_RETURN && description.inOwnCurrency(role));
        if (!known.contains(NameRules.resolve(name, description))) {
            findings.problem(
                    place,
                    "Each index goes on from one of the outer set's total returns, in its own currency. "
                            + Words.unknown("index", name, known));
        }
    }

    /** Null where the outer set's yields serve. */
    private @Nullable Curve curve(Description description) {
        Map<Tenor, Double> given = request.curve();
        List<String> absent = Tenor.ALL.stream()
                .filter(tenor -> description.keyRate(tenor).isEmpty())
                .map(Tenor::label)
                .toList();
        if ((absent.size() == Tenor.COUNT) == (given == null)) {
            throw findings.fatal(
                    "/curve",
                    given == null
                            ? "The outer set stores none of the ten yields. Make it with the series rates, or give one curve for all nodes."
                            : "The outer set has yields, which give each node its curve. Leave this out.");
        } else if (given != null) {
            if (!description.where(role -> role.role() == Role.YIELD).isEmpty()) {
                findings.warn(
                        "Every node takes the given curve, and the outer set's own rates play no part. To use those, store its ten yields.");
            }
            return StartResolver.curve(given, CurveUse.REQUIRED, "/curve", findings);
        } else if (!absent.isEmpty()) {
            findings.warn(
                    "The outer set lacks the yields of " + Words.list(absent)
                            + ". They are interpolated linearly, and held flat beyond its tenors. From the 1y and 20y alone, that can move a value at risk by 15%: store all ten.");
        }
        if (outer.set() instanceof ParYields par) {
            par.warnOfInexact(description.where(role -> role.keyTenor().isPresent()), findings);
        }
        return null;
    }

    private <P extends Record> P shifted(Model<P> model, P completed, ZeroCurve curve) {
        if (request.volatilityShift() == null) {
            return completed;
        }
        VariantShifts shifts = VariantShifts.in(Json.MAPPER
                .createObjectNode()
                .set(VariantShifts.VOLATILITY_SHIFT, Json.MAPPER.valueToTree(request.volatilityShift())));
        Start start = new Start(null, null, null, curve);
        try {
            P shifted = shifts.apply(model, new Inputs<>(completed, start, null), findings)
                    .parameters();
            findings.throwIfAny();
            return model.complete(shifted, start, new Findings());
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(
                            invalid.problems().stream().map(shifts::blame).toList())
                    .causedBy(invalid);
        }
    }
}

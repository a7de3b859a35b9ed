package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.WholeRun;
import io.scengen.engine.Run;
import io.scengen.format.json.Json;
import io.scengen.format.json.Seed;
import io.scengen.nested.NestedSimulation;
import io.scengen.nested.Nodes;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Turns a request for a nested set into a run, or reports what is wrong with it. */
@API(status = INTERNAL)
public final class NestingResolver {
    private static final int DEFAULT_MONTHS = 360;
    private static final int MOST_NODE_MONTHS = 120;

    private final NestingRequest request;
    private final Outer outer;
    private final Limits limits;
    private final Findings findings;

    /**
     * The outer set.
     *
     * @param set with its key rates as par yields
     * @param again for a set with a recipe, simulates its scenarios again on a grid
     */
    @API(status = INTERNAL)
    public record Outer(DescribedSet set, @Nullable Recipe<?> recipe, Function<TimeGrid, WholeRun> again) {}

    /** The request has every choice made. */
    @API(status = INTERNAL)
    public record ResolvedNesting(NestingRequest request, NestedSimulation simulation, Layout layout) {
        public Run run() {
            return new Run(simulation, layout, simulation.seed(), false);
        }
    }

    private NestingResolver(NestingRequest request, Outer outer, Limits limits, Findings findings) {
        this.request = request;
        this.outer = outer;
        this.limits = limits;
        this.findings = findings;
    }

    public static ResolvedNesting resolve(NestingRequest request, Outer outer, Limits limits, Findings findings) {
        return new NestingResolver(request, outer, limits, findings).resolve();
    }

    private ResolvedNesting resolve() {
        Limits.checkName(request.name(), "/name", findings);
        TimeGrid grid = grid();
        Nodes nodes = nodes(grid);
        InnerModels.Chosen inner =
                new InnerModels(request, outer, findings).choose(grid.months(), Collections.max(nodes.months()));
        Description offered = inner.model().description();
        List<Series> chosen = Series.choose(
                inner.model().series(),
                offered,
                Objects.requireNonNullElse(request.series(), inner.model().defaultSeries()),
                "/series",
                findings);
        List<Series> held = held(offered);
        Layout layout = new Layout(
                Stream.concat(chosen.stream(), held.stream()).toList(),
                grid,
                Objects.requireNonNullElse(request.precision(), Precision.DOUBLE));
        Map<String, Double> indexShift = Objects.requireNonNullElse(request.indexShift(), Map.of());
        List<String> indices =
                offered.where(role -> role.role() == Role.TOTAL_RETURN && !role.has(SeriesRole.Trait.CASH));
        indexShift.keySet().stream()
                .filter(name -> !indices.contains(name))
                .forEach(name ->
                        findings.problem(Json.pointer("/indexShift", name), Words.unknown("index", name, indices)));
        Sizes.checkSize(limits, nodes.size(), layout, "/inner", findings);
        findings.throwIfAny();
        Seed seed = Objects.requireNonNullElseGet(request.seed(), Seed::drawn);
        Roster taken = nodes.outer();
        return new ResolvedNesting(
                new NestingRequest(
                        request.name(),
                        nodes.months(),
                        nodes.inner(),
                        taken.isConsecutive()
                                        && taken.size() == outer.set().roster().size()
                                ? null
                                : IntStream.range(0, taken.size())
                                        .mapToObj(taken::number)
                                        .toList(),
                        inner.preset(),
                        inner.parameters(),
                        nodes.antithetic(),
                        nodes.commonNumbers(),
                        inner.curve(),
                        Series.names(chosen),
                        held.isEmpty() ? null : Series.names(held),
                        null,
                        grid.months(),
                        grid.step(),
                        seed,
                        layout.precision(),
                        request.curveShift(),
                        request.volatilityShift(),
                        request.indexShift(),
                        null),
                new NestedSimulation(nodes, inner.paths(), inner.model(), held, indexShift, seed.value()),
                layout);
    }

    private TimeGrid grid() {
        Step stored = outer.set().layout().grid().step();
        Step step = Objects.requireNonNullElse(request.step(), stored);
        if (step.months() < stored.months()) {
            throw findings.fatal(
                    "/step",
                    "The outer set is stored by " + stored.label()
                            + ", and has no values in between. Take that step or a coarser one.");
        }
        return Sizes.grid(limits, request.years(), request.months(), DEFAULT_MONTHS, months -> step, findings);
    }

    private Nodes nodes(TimeGrid grid) {
        List<Integer> months = Objects.requireNonNullElse(request.nodeMonths(), List.of(12));
        TimeGrid stored = outer.set().layout().grid();
        if (months.isEmpty()
                || months.size() > MOST_NODE_MONTHS
                || Set.copyOf(months).size() < months.size()) {
            throw findings.fatal("/nodeMonths", "Give 1 to " + MOST_NODE_MONTHS + " months, each once.");
        }
        IntStream.range(0, months.size())
                .filter(i -> !stored.has(months.get(i)) || !grid.has(months.get(i)) || months.get(i) == grid.months())
                .forEach(i -> findings.problem(
                        "/nodeMonths/" + i,
                        "There can be no node at month " + months.get(i) + ". Take a multiple of "
                                + grid.step().months() + ", up to the outer set's last month, " + stored.months()
                                + ", and before the horizon, " + grid.months() + "."));
        int inner = Objects.requireNonNullElse(request.inner(), 2);
        boolean antithetic = !Boolean.FALSE.equals(request.antithetic());
        if (antithetic && inner % 2 == 1) {
            findings.problem(
                    "/inner",
                    "Inner scenarios come in antithetic pairs. Take an even number, or give \"antithetic\": false.");
        }
        Roster taken = taken();
        long count = (long) months.size() * taken.size() * inner;
        if (count > limits.scenarios()) {
            findings.problem(
                    "/inner",
                    "The set would have " + Words.count(count) + " scenarios, and the limit is "
                            + Words.count(limits.scenarios())
                            + ". Take fewer inner or outer scenarios, or fewer node months.");
        }
        findings.throwIfAny();
        return new Nodes(
                months.stream().sorted().toList(),
                taken,
                inner,
                antithetic,
                Boolean.TRUE.equals(request.commonNumbers()));
    }

    private Roster taken() {
        Roster all = outer.set().roster();
        List<Integer> named = request.outerScenarios();
        if (named == null) {
            return all;
        }
        int[] numbers =
                named.stream().mapToInt(number -> number).sorted().distinct().toArray();
        List<Integer> unknown =
                named.stream().filter(number -> all.positionOf(number) < 0).toList();
        if (numbers.length == 0 || numbers.length < named.size() || !unknown.isEmpty()) {
            throw findings.fatal(
                    "/outerScenarios",
                    unknown.isEmpty()
                            ? "Give at least one scenario, and each once."
                            : "The outer set has no scenario " + Words.list(unknown) + ".");
        }
        return Roster.of(
                numbers,
                MathArrays.normalizeArray(
                        Arrays.stream(numbers)
                                .mapToDouble(number -> all.weight(all.positionOf(number)))
                                .toArray(),
                        1),
                Roster.Design.CHOSEN);
    }

    private List<Series> held(Description offered) {
        List<String> names = Objects.requireNonNullElse(request.hold(), List.of());
        List<Series> held = names.isEmpty()
                ? List.of()
                : Series.choose(outer.set().layout().series(), outer.set().description(), names, "/hold", findings);
        Series.names(held).stream()
                .filter(offered.roles()::containsKey)
                .forEach(
                        name -> findings.problem(
                                "/hold",
                                Words.quote(name)
                                        + " is a series of the inner model, and moves after the node. Name it among the series."));
        return held;
    }
}

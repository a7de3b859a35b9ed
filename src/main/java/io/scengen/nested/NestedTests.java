package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.Consistency;
import io.scengen.consistency.ConsistencyOptions;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Block;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.StandardErrors;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Divides each deflated payoff of a nested set by its own node's price, and pools the ratios by the time since the node. */
@API(status = INTERNAL)
public final class NestedTests {
    private static final double CHANCE = 0.05;

    /** With fewer inner scenarios, a correct node fails its tests too often: 22% do at 100. */
    private static final int LEAST_FOR_A_VERDICT = 1000;

    private final DescribedSet set;
    private final NestedSimulation simulation;
    private final Nodes nodes;
    private final TimeGrid grid;
    private final List<Pool> pools = new ArrayList<>();
    private double gap;

    /** The ratios of one claim, so many months after their nodes. A unit is an antithetic pair, or else a scenario. */
    private static final class Pool {
        final Claim claim;
        final int term;
        final Map<Integer, Double> logVariances = new HashMap<>();

        /** The sums over units of w, w x, w^2, w^2 x and w^2 x^2, where x is the ratio less 1. */
        final double[] sums = new double[5];

        int units;
        double previous;

        Pool(Claim claim, int term) {
            this.claim = claim;
            this.term = term;
        }

        void add(double excess, double weight) {
            Vectors.addScaled(
                    weight, new double[] {1, excess, weight, weight * excess, weight * excess * excess}, sums);
            units++;
        }

        double mean() {
            return sums[1] / sums[0];
        }

        double standardError() {
            return Math.sqrt(Math.max(0, sums[4] - 2 * mean() * sums[3] + mean() * mean() * sums[2])
                            * units
                            / (units - 1))
                    / sums[0];
        }
    }

    private NestedTests(DescribedSet set, NestedSimulation simulation, int earliest) {
        this.set = set;
        this.simulation = simulation;
        nodes = simulation.nodes();
        grid = set.layout().grid();
        String deflator = set.description()
                .deflator()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "id",
                                "The set does not store its deflator, so it cannot be tested. Nest again, with that among the series."));
        TimeGrid inner = new TimeGrid(grid.months() - earliest, grid.step());
        for (Claim claim : Claim.of(set.description(), deflator)) {
            (claim.bond() != null
                            ? Statistics.defaultMonths(inner).stream()
                            : IntStream.rangeClosed(1, inner.months())
                                    .filter(term -> term % 12 == 0 || term == inner.months())
                                    .boxed())
                    .forEach(term -> pools.add(new Pool(claim, term)));
        }
    }

    /** Of all nodes. The set holds the simulation's scenarios, and perhaps series that were derived from them. */
    public static Consistency pooled(DescribedSet set, NestedSimulation simulation, Findings findings) {
        Nodes nodes = simulation.nodes();
        return new NestedTests(set, simulation, checked(nodes.months().get(0), set))
                .run(0, nodes.size(), !nodes.commonNumbers() || nodes.size() == nodes.inner(), findings);
    }

    /** Of one node. Those of market-consistent have its options and correlations too. */
    public static Consistency ofNode(
            DescribedSet set,
            NestedSimulation simulation,
            int outerScenario,
            @Nullable Integer nodeMonth,
            ConsistencyOptions options,
            Findings findings) {
        Nodes nodes = simulation.nodes();
        int month = checked(nodes.month(nodeMonth, "nodeMonth"), set);
        if (nodes.outer().positionOf(outerScenario) < 0) {
            throw new InvalidInputException(
                    "outerScenario",
                    "The set has no node in the outer scenario " + outerScenario + ". Its /nodes lists them.");
        }
        int first = nodes.first(month, nodes.outer().positionOf(outerScenario));
        Consistency found = simulation.model() instanceof GaussianInner gaussian
                ? gaussian.test(
                        numbers -> simulation
                                .byMonth(Arrays.stream(numbers).map(number -> first + number - 1))
                                .get(0),
                        set.layout(),
                        Roster.consecutive(
                                nodes.inner(),
                                nodes.antithetic() ? Roster.Design.ANTITHETIC : Roster.Design.INDEPENDENT),
                        options,
                        findings)
                : new NestedTests(set, simulation, month).run(first, first + nodes.inner(), true, findings);
        if (nodes.inner() >= LEAST_FOR_A_VERDICT) {
            return found;
        }
        findings.warn(
                "One node has a verdict only from 1,000 inner scenarios. With fewer, a correct one fails too often.");
        return new Consistency(
                null,
                found.criticalValue(),
                found.tests(),
                found.skipped(),
                findings.warnings(),
                found.assumptions(),
                found.nodeGap());
    }

    private static int checked(int nodeMonth, ScenarioSet set) {
        if (nodeMonth >= set.layout().grid().months()) {
            throw new InvalidInputException(
                    "id", "The set ends before its inner paths begin. Test the nested set that it was derived from.");
        }
        return nodeMonth;
    }

    /** The scenarios from one position and before another. Their units may not be independent. */
    private Consistency run(int from, int to, boolean independent, Findings findings) {
        for (Block block : set.blocks()) {
            int position = Math.max(from, block.first());
            Map<String, double[]> paths = new HashMap<>();
            for (NodeLanes run :
                    simulation.byMonth(IntStream.range(position, Math.min(to, block.first() + block.size())))) {
                add(
                        run,
                        position,
                        position - block.first(),
                        name -> paths.computeIfAbsent(name, unused -> {
                            double[] values = new double[block.size() * grid.points()];
                            set.read(block, name, values);
                            return values;
                        }));
                position += run.lanes.width();
            }
        }
        return judge(independent, findings);
    }

    private void add(NodeLanes run, int first, int offset, Function<String, double[]> paths) {
        InnerModel.NodePrices prices = simulation.model().prices(run);
        for (Pool pool : pools.stream()
                .filter(each -> run.month + each.term <= grid.months())
                .toList()) {
            double[] ratios = ratios(pool, run, prices, (name, month) -> {
                double[] all = paths.apply(name);
                return IntStream.range(offset, offset + run.lanes.width())
                        .mapToDouble(s -> all[s * grid.points() + grid.pointOf(month)])
                        .toArray();
            });
            double variance = pool.logVariances.computeIfAbsent(
                    run.month, month -> simulation.model().logVariance(pool.claim.series(), month, pool.term));
            for (int lane = 0; lane < ratios.length; lane++) {
                double weight = set.roster().weight(first + lane);
                if (!nodes.antithetic()) {
                    pool.add(ratios[lane] - 1, weight);
                } else if ((first + lane) % 2 == 1) {
                    pool.add((pool.previous + ratios[lane]) / 2 - 1, weight);
                    // A pair's shocks cancel, and leave only half the variance.
                    gap = Double.isNaN(variance)
                            ? gap
                            : Math.max(gap, Math.abs(FastMath.log(pool.previous * ratios[lane]) + variance) / 2);
                }
                pool.previous = ratios[lane];
            }
        }
    }

    private double[] ratios(
            Pool pool, NodeLanes run, InnerModel.NodePrices prices, BiFunction<String, Integer, double[]> values) {
        Claim claim = pool.claim;
        double[] ratios = run.lanes.filled(1 / simulation.bump(claim.series()));
        for (String name : claim.grown()) {
            Vectors.multiply(
                    MathArrays.ebeDivide(values.apply(name, run.month + pool.term), values.apply(name, run.month)),
                    ratios);
        }
        DoubleUnaryOperator bond = claim.bond();
        if (bond != null) {
            Vectors.multiply(
                    Arrays.stream(values.apply(claim.series(), run.month + pool.term))
                            .map(bond)
                            .toArray(),
                    ratios);
        }
        if (claim.priced()) {
            double[] logs = prices.logPrices(
                    set.description().inOwnCurrency(claim.role())
                            ? null
                            : claim.role().currency(),
                    claim.real(),
                    pool.term + claim.term());
            Arrays.setAll(ratios, lane -> ratios[lane] * FastMath.exp(-logs[lane]));
        }
        return ratios;
    }

    private Consistency judge(boolean independent, Findings findings) {
        boolean exact = set.layout().precision() == Precision.DOUBLE;
        double slack = exact ? 1e-9 : 1e-5;
        int fewest = pools.stream().mapToInt(pool -> pool.units).min().orElseThrow();
        Roster units = Roster.consecutive(fewest, independent ? Roster.Design.INDEPENDENT : Roster.Design.CHOSEN);
        double band = StandardErrors.critical(units, CHANCE);
        double critical = StandardErrors.critical(units, CHANCE / pools.size());
        boolean judged = !Double.isNaN(critical) && fewest * nodes.perUnit() >= LEAST_FOR_A_VERDICT;
        List<Consistency.Line> lines = pools.stream()
                .map(pool -> {
                    double estimate = 1 + pool.mean();
                    double error = independent ? pool.standardError() : Double.NaN;
                    DoubleFunction<@Nullable Boolean> holds =
                            errors -> judged ? Boolean.valueOf(Math.abs(pool.mean()) <= errors * error + slack) : null;
                    return new Consistency.Line(
                            pool.claim.test(),
                            pool.claim.series(),
                            pool.term,
                            pool.claim.bond() == null ? null : pool.claim.role().term(),
                            Consistency.Against.MARKET,
                            1,
                            Summary.figure(estimate),
                            Summary.figure(error),
                            Summary.figure(estimate - band * error),
                            Summary.figure(estimate + band * error),
                            holds.apply(band),
                            holds.apply(critical),
                            null,
                            pool.claim.role().currency(),
                            null,
                            null);
                })
                .toList();
        if (!judged) {
            findings.warn((independent ? "With under 1,000 scenarios" : "The nodes share their random numbers, so")
                    + " the lines have no verdict."
                    + (nodes.antithetic() ? " The set is judged by its nodeGap alone." : ""));
        }
        findings.assume("Each estimate is a ratio to its own node's price, and its month counts from the node.");
        boolean holds = (!nodes.antithetic() || gap <= slack)
                && lines.stream().noneMatch(line -> Boolean.FALSE.equals(line.passed()));
        return new Consistency(
                (judged || nodes.antithetic()) ? holds : null,
                Summary.figure(critical),
                lines,
                List.of(),
                findings.warnings(),
                findings.assumptions(),
                nodes.antithetic() ? Summary.figure(gap) : null);
    }
}

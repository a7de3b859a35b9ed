package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.Consistency;
import io.scengen.consistency.ConsistencyOptions;
import io.scengen.consistency.MarketTests;
import io.scengen.consistency.WholeRun;
import io.scengen.engine.Run;
import io.scengen.engine.SimulatedSet;
import io.scengen.model.Model;
import io.scengen.model.Simulation;
import io.scengen.model.Stepper;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.ManyCurves;
import io.scengen.model.consistent.Market;
import io.scengen.model.consistent.MarketConsistent;
import io.scengen.model.consistent.OwnCurves;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Curve;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Precision;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The model market-consistent at each node: D(t) = P(t) exp(-V(t)/2 - I(t)), with P from the node's par yields, and t counted from the node. */
@API(status = INTERNAL)
public final class GaussianInner extends InnerModel {
    private final ManyCurves model;
    private final Description outer;
    private final @Nullable Curve fixed;
    private final IntToDoubleFunction shift;
    private final List<Series> series;
    private final Description description;

    /** For each key rate that the outer set has, its part in each of the ten. */
    private final Map<String, Curve> parts = new LinkedHashMap<>();

    private final LongAdder irregular = new LongAdder();

    /**
     * The parameters are completed ones, and each index stands for an outer one.
     *
     * @param fixed the curve of every node, or null for the outer set's key rates, which are par yields
     * @param shift is added to a node's yields, by their months
     */
    public GaussianInner(
            ConsistentParameters parameters,
            int months,
            Description outer,
            @Nullable Curve fixed,
            IntToDoubleFunction shift) {
        this.outer = outer;
        this.fixed = fixed;
        this.shift = shift;
        model = new ManyCurves(parameters, months);
        Description own = new MarketConsistent().describe(parameters);
        series = model.series().stream()
                .filter(each -> own.role(each.name()).role() != Role.STATE
                        && !own.role(each.name()).equals(SeriesRole.shortRate()))
                .toList();
        Map<String, SeriesRole> roles =
                new LinkedHashMap<>(own.restrictedTo(series).roles());
        parameters
                .indexNames()
                .forEach(name -> roles.put(
                        name,
                        outer.role(outerIndex(name))
                                .without(SeriesRole.Trait.OFF_MARKET)
                                .without(SeriesRole.Trait.EXHAUSTIBLE)));
        description = new Description(ProbabilityMeasure.MIXED, roles).in(outer.currency());
        List<Tenor> stored = Tenor.ALL.stream()
                .filter(tenor -> outer.keyRate(tenor).isPresent())
                .toList();
        stored.forEach(tenor -> parts.put(
                outer.keyRate(tenor).orElseThrow(),
                Curve.interpolated(stored.stream()
                        .collect(Collectors.toMap(other -> other, other -> other == tenor ? 1.0 : 0.0)))));
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public List<String> defaultSeries() {
        return Stream.of(
                        description.where(role -> role.keyTenor().isPresent()),
                        description.indices(),
                        description.deflator().stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    /** Of the nodes that have been simulated, those whose curve is {@link OwnCurves#isIrregular irregular}. */
    public int irregularNodes() {
        return irregular.intValue();
    }

    @Override
    String outerIndex(String index) {
        return NameRules.resolve(index, outer);
    }

    /** A row for each of the ten. */
    private double[][] yields(NodeLanes nodes, int month) {
        return Tenor.ALL.stream()
                .map(tenor -> {
                    double[] row = nodes.lanes.filled(fixed == null ? 0 : fixed.at(tenor));
                    parts.forEach((name, part) -> {
                        if (part.at(tenor) != 0) {
                            Vectors.addScaled(part.at(tenor), nodes.outer(name, month), row);
                        }
                    });
                    Vectors.affine(
                            month == nodes.month ? shift.applyAsDouble((int) (12 * tenor.years())) : 0, 1, row, row);
                    return row;
                })
                .toArray(double[][]::new);
    }

    @Override
    Stepper start(NodeLanes nodes, BitSet wanted) {
        int[] inModel = series.stream().mapToInt(model.series()::indexOf).toArray();
        BitSet needed = new BitSet();
        wanted.stream().forEach(position -> needed.set(inModel[position]));
        OwnCurves curves = new OwnCurves(yields(nodes, nodes.month));
        irregular.add(IntStream.range(0, nodes.lanes.width())
                .filter(lane -> nodes.lanes.number(lane) == 1 && curves.isIrregular(lane))
                .count());
        Stepper inner = model.start(nodes.lanes, curves, needed, nodes::normals);
        return new Stepper() {
            private int month;
            private double @Nullable [][] yields;
            private @Nullable Stepper earlier;

            @Override
            public void advance(int now) {
                month = now;
                yields = null;
                earlier = null;
                if (now > nodes.month) {
                    inner.advance(now - nodes.month);
                }
            }

            @Override
            public void write(int position, double[] out) {
                Series wantedNow = series.get(position);
                if (month > nodes.month || wantedNow.kind() == Series.Kind.INDEX) {
                    inner.write(inModel[position], out);
                    return;
                }
                yields = yields != null ? yields : yields(nodes, month);
                Optional<Tenor> key = description.role(wantedNow.name()).keyTenor();
                if (key.isPresent()) {
                    Vectors.copy(yields[key.get().ordinal()], out);
                } else {
                    earlier = earlier != null
                            ? earlier
                            : model.start(nodes.lanes, new OwnCurves(yields), new BitSet(), group -> into -> {});
                    earlier.write(inModel[position], out);
                }
            }
        };
    }

    @Override
    NodePrices prices(NodeLanes nodes) {
        OwnCurves curves = new OwnCurves(yields(nodes, nodes.month));
        return (currency, real, term) -> curves.logPrices(term);
    }

    @Override
    double logVariance(String name, int nodeMonth, int term) {
        Market market = model.market();
        int index = market.parameters().indexNames().indexOf(name);
        return description.role(name).role() == Role.DEFLATOR
                ? market.rates().integralVariance(term)
                : index < 0
                        ? Double.NaN
                        : IntStream.rangeClosed(1, term)
                                .mapToDouble(market.indices().get(index)::in)
                                .map(s -> s * s * Model.DT)
                                .sum();
    }

    /** The tests of market-consistent, on one node's inner paths. The function gives the lanes of some of its inner numbers. */
    Consistency test(
            Function<int[], NodeLanes> node,
            Layout stored,
            Roster roster,
            ConsistencyOptions options,
            Findings findings) {
        NodeLanes first = node.apply(new int[] {1});
        Simulation simulation = new Simulation() {
            @Override
            public List<Series> series() {
                return model.series();
            }

            @Override
            public Stepper start(Lanes lanes, BitSet wanted) {
                NodeLanes some = node.apply(
                        IntStream.range(0, lanes.width()).map(lanes::number).toArray());
                return model.start(some.lanes, new OwnCurves(yields(some, some.month)), wanted, some::normals);
            }
        };
        TimeGrid grid =
                new TimeGrid(stored.grid().months() - first.month, stored.grid().step());
        Function<List<Series>, SimulatedSet> paths = some ->
                new SimulatedSet(new Run(simulation, new Layout(some, grid, Precision.DOUBLE), null, false), roster);
        ConsistentParameters parameters = model.market().parameters();
        Description own = new MarketConsistent().describe(parameters).in(outer.currency());
        return MarketTests.run(
                DescribedSet.of(
                        paths.apply(series.stream()
                                .filter(each -> each.kind() == Series.Kind.INDEX
                                        || stored.series().contains(each))
                                .toList()),
                        own),
                Market.of(
                        parameters,
                        new OwnCurves(yields(first, first.month)).of(0),
                        grid.months(),
                        options.longestSwap()),
                new WholeRun(paths.apply(model.series()), own),
                null,
                options,
                findings);
    }
}

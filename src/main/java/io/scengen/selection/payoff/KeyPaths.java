package io.scengen.selection.payoff;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Some series of a set, read scenario by scenario at a few dates: each year's end, or finer ones in a short set. */
@API(status = INTERNAL)
public final class KeyPaths {
    private static final int MOST_FINE_DATES = 24;

    private final ScenarioSet set;
    private final List<Variable> variables;
    private final int[] months;

    @FunctionalInterface
    @API(status = INTERNAL)
    public interface Visitor {
        /** The path is by series, then by date from month 0. An index starts at 1. The arrays are reused. */
        void visit(int position, double[][] path);
    }

    public KeyPaths(ScenarioSet set, List<String> series) {
        this(
                set,
                series.stream()
                        .map(name -> Variable.level(set, name, "/series"))
                        .toList(),
                set.layout().grid().months() < 12 ? set.layout().grid().step().months() : 12);
    }

    private KeyPaths(ScenarioSet set, List<Variable> variables, int stride) {
        this.set = set;
        this.variables = variables;
        months = IntStream.iterate(0, month -> month <= set.layout().grid().months(), month -> month + stride)
                .toArray();
    }

    /** The same series with enough dates to give a payoff some shape, however short the horizon. */
    public KeyPaths finer() {
        TimeGrid grid = set.layout().grid();
        return new KeyPaths(
                set,
                variables,
                Arrays.stream(Step.values())
                        .mapToInt(Step::months)
                        .filter(stride -> grid.has(stride) && grid.months() / stride <= MOST_FINE_DATES)
                        .findFirst()
                        .orElse(12));
    }

    public Roster roster() {
        return set.roster();
    }

    public List<Variable> variables() {
        return variables;
    }

    public Series.Kind kind(int series) {
        return variables.get(series).series().kind();
    }

    /** The number of dates after month 0. */
    public int periods() {
        return months.length - 1;
    }

    /** The distance between dates, in years. */
    public double dt() {
        return months[1] / 12.0;
    }

    public void scan(Visitor visitor) {
        for (Block block : set.blocks()) {
            double[][][] paths = new double[block.size()][variables.size()][];
            IntStream.range(0, variables.size())
                    .forEach(series -> variables.get(series).visit(block, (stored, first, size) -> {
                        for (int s = 0; s < size; s++) {
                            paths[s][series] = keyPath(series, stored, first, s);
                        }
                    }));
            for (int s = 0; s < paths.length; s++) {
                visitor.visit(block.first() + s, paths[s]);
            }
        }
    }

    private double[] keyPath(int series, double[] stored, int first, int s) {
        TimeGrid grid = set.layout().grid();
        Series.Kind kind = kind(series);
        int start = s * grid.points();
        double[] path = new double[months.length];
        for (int date = 0; date < path.length; date++) {
            double value = stored[start + grid.pointOf(months[date])];
            check(variables.get(series), value, first + s, months[date]);
            path[date] = kind == Series.Kind.INDEX ? value / stored[start] : value;
        }
        return path;
    }

    /** Checks every stored value of some scenarios. */
    static void checkUsable(Variable variable, double[] stored, int first, int count) {
        int points = variable.grid().points();
        for (int i = 0; i < count * points; i++) {
            if (!(stored[i] > 0)) {
                check(variable, stored[i], first + i / points, variable.grid().monthAt(i % points));
            }
        }
    }

    private static void check(Variable variable, double value, int position, int month) {
        Series.Kind kind = variable.series().kind();
        if (kind == Series.Kind.INDEX ? !(value > 0) : kind == Series.Kind.RATE && !(value > -1)) {
            throw new InvalidInputException(
                    "/series",
                    Words.quote(variable.series().name()) + " is " + Words.number(value) + " in scenario "
                            + variable.roster().number(position) + " at month " + month
                            + ", which has no discount factor. Select on another series.");
        }
    }

    List<Block> blocks() {
        return set.blocks();
    }
}

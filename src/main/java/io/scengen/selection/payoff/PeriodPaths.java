package io.scengen.selection.payoff;

import io.scengen.scenario.Block;
import io.scengen.scenario.Series;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.List;

/** A block's scenarios period by period, with what happened inside each period. Every array is by date, then by scenario. */
final class PeriodPaths {
    private static final double MONTHLY_CAP = 0.025;
    /** A realised variance remembers about so many years. */
    private static final double MEMORY = 0.6;

    private static final double TARGET_VOLATILITY = 0.11;

    /** Of an index: its return, the sum of its capped steps, its lowest point, and its return when held at a steady volatility. */
    record Returns(double[][] plain, double[][] capped, double[][] lowest, double[][] managed) {}

    /** Of any other series: its value at each date, and its mean over the period that ends there. */
    record Levels(double[][] end, double[][] mean) {}

    final int size;
    final List<Returns> indices = new ArrayList<>();
    final List<Levels> levels = new ArrayList<>();
    private final TimeGrid grid;
    private final int stride;
    private final int periods;

    PeriodPaths(KeyPaths paths, Block block) {
        size = block.size();
        grid = paths.variables().get(0).grid();
        periods = paths.periods();
        stride = grid.pointOf((int) Math.round(12 * paths.dt()));
        for (Variable variable : paths.variables()) {
            variable.visit(block, (stored, first, count) -> {
                KeyPaths.checkUsable(variable, stored, first, count);
                if (variable.series().kind() == Series.Kind.INDEX) {
                    indices.add(returns(stored));
                } else {
                    levels.add(levels(stored));
                }
            });
        }
    }

    private double[][] table() {
        return new double[periods + 1][size];
    }

    private Returns returns(double[] stored) {
        Returns returns = new Returns(table(), table(), table(), table());
        double dt = grid.step().months() / 12.0;
        double fresh = Math.min(1, dt / MEMORY);
        double cap = MONTHLY_CAP * Math.sqrt(grid.step().months());
        for (int s = 0; s < size; s++) {
            double variance = 2 * TARGET_VOLATILITY * TARGET_VOLATILITY;
            for (int t = 1; t <= periods; t++) {
                int from = s * grid.points() + (t - 1) * stride;
                double capped = 0;
                double lowest = stored[from];
                double managed = 1;
                for (int at = from + 1; at <= from + stride; at++) {
                    double step = stored[at] / stored[at - 1] - 1;
                    capped += Math.min(cap, step);
                    lowest = Math.min(lowest, stored[at]);
                    managed *= 1 + Math.min(1, TARGET_VOLATILITY / Math.sqrt(variance)) * step;
                    variance += fresh * (step * step / dt - variance);
                }
                returns.plain[t][s] = stored[from + stride] / stored[from] - 1;
                returns.capped[t][s] = capped;
                returns.lowest[t][s] = lowest / stored[from] - 1;
                returns.managed[t][s] = managed - 1;
            }
        }
        return returns;
    }

    private Levels levels(double[] stored) {
        Levels found = new Levels(table(), table());
        for (int s = 0; s < size; s++) {
            int start = s * grid.points();
            found.end[0][s] = stored[start];
            found.mean[0][s] = stored[start];
            for (int t = 1; t <= periods; t++) {
                double sum = 0;
                for (int point = (t - 1) * stride + 1; point <= t * stride; point++) {
                    sum += stored[start + point];
                }
                found.end[t][s] = stored[start + t * stride];
                found.mean[t][s] = sum / stride;
            }
        }
        return found;
    }
}

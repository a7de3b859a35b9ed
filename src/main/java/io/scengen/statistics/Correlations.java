package io.scengen.statistics;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.Block;
import io.scengen.scenario.ScenarioSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Weighted Pearson correlations across scenarios at one month. A series that does not vary has none. */
public record Correlations(List<String> series, int month, Measure measure, List<List<@Nullable Double>> matrix) {

    public static Correlations of(List<Variable> variables, int month) {
        Variable any = variables.get(0);
        double[][] covariance = covariance(variables, any.grid().pointOf(month, "month"));
        List<List<@Nullable Double>> matrix = new ArrayList<>();
        for (int row = 0; row < covariance.length; row++) {
            List<@Nullable Double> cells = new ArrayList<>();
            for (int column = 0; column < covariance.length; column++) {
                double scale = row == column
                        ? covariance[row][row]
                        : Math.sqrt(covariance[row][row]) * Math.sqrt(covariance[column][column]);
                cells.add(Summary.figure(Math.max(-1, Math.min(1, covariance[row][column] / scale))));
            }
            matrix.add(cells);
        }
        return new Correlations(
                variables.stream().map(variable -> variable.series().name()).toList(), month, any.measure(), matrix);
    }

    /** The weighted covariances at a point, in one pass by West's update. */
    public static double[][] covariance(List<Variable> variables, int point) {
        ScenarioSet set = variables.get(0).set();
        int count = variables.size();
        double[] means = new double[count];
        double[] deviations = new double[count];
        double[][] products = new double[count][count];
        double mass = 0;
        for (Block block : set.blocks()) {
            double[][] values = new double[block.size()][count];
            for (int v = 0; v < count; v++) {
                double[] column = variables.get(v).at(point, block);
                for (int s = 0; s < block.size(); s++) {
                    values[s][v] = column[s];
                }
            }
            for (int s = 0; s < block.size(); s++) {
                double weight = set.roster().weight(block.first() + s);
                mass += weight;
                double share = weight / mass;
                Vectors.affine(0, 1, values[s], -1, means, deviations);
                Vectors.addScaled(share, deviations, means);
                for (int row = 0; row < count; row++) {
                    Vectors.addScaled(weight * (1 - share) * deviations[row], deviations, products[row]);
                }
            }
        }
        for (int row = 0; row < count; row++) {
            for (int column = 0; column <= row; column++) {
                products[row][column] /= mass;
                products[column][row] = products[row][column];
            }
        }
        return products;
    }
}

package io.scengen.selection;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.statistics.Variable;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The Academy's picker: scenarios are ranked by one number, and picked at the midpoints of equal strata. */
final class Significance {
    private static final int RATE_MONTHS = 360;
    private static final int INDEX_MONTHS = 180;

    private Significance() {}

    static Picks pick(Variable variable, int size, DoubleConsumer progress) {
        Roster roster = variable.roster();
        int count = roster.size();
        int points = variable.grid().points();
        double[] significance = new double[count];
        boolean index = variable.series().kind() == Series.Kind.INDEX;
        variable.scan((paths, first, scenarios) -> {
            for (int s = 0; s < scenarios; s++) {
                significance[first + s] = index
                        ? ofWealth(paths, s * points, Math.min(INDEX_MONTHS, points - 1))
                        : ofRates(paths, s * points, Math.min(RATE_MONTHS, points - 1));
            }
            progress.accept((double) first / count);
        });
        int[] ranked = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(position -> -significance[position]))
                .mapToInt(position -> position)
                .toArray();
        int[] picks = new int[size];
        int rank = -1;
        double cumulative = 0;
        for (int pick = 0; pick < size; pick++) {
            // A heavy scenario may span several midpoints. It is picked once, and the next picks move on.
            do {
                rank++;
                cumulative = roster.isWeighted() ? cumulative + roster.weight(ranked[rank]) : (rank + 1.0) / count;
            } while (cumulative < (pick + 0.5) / size - 1e-13 && rank < count - (size - pick));
            picks[pick] = ranked[rank];
        }
        return Picks.of(picks, Vectors.filled(size, 1));
    }

    /** S^2 = the sum over t of the product to t of (1 + y / 2)^(-1/3). The root would not change the ranks. */
    private static double ofRates(double[] paths, int start, int months) {
        double product = 1;
        double sum = 0;
        for (int month = 1; month <= months; month++) {
            product /= FastMath.cbrt(1 + paths[start + month] / 2);
            sum += product;
        }
        return sum;
    }

    /** S^2 = the sum over t of wealth^-2. */
    private static double ofWealth(double[] paths, int start, int months) {
        double sum = 0;
        for (int month = 1; month <= months; month++) {
            double discount = paths[start] / paths[start + month];
            sum += discount * discount;
        }
        return sum;
    }
}

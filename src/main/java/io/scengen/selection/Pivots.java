package io.scengen.selection;

import io.scengen.scenario.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Chueh's relative present value method: each pivot is the scenario farthest from those before it (Gonzalez, 1985). */
final class Pivots {
    private Pivots() {}

    static PivotOrder order(Points points, int size, int first, Roster roster, DoubleConsumer progress) {
        Clusters clusters = new Clusters(points);
        List<double[]> weights = new ArrayList<>();
        for (int picked = 1; picked <= size; picked++) {
            clusters.add(picked == 1 ? first : clusters.farthest());
            if (10L * picked / size > 10L * (picked - 1) / size) {
                weights.add(clusters.masses());
            }
            progress.accept((double) picked / size);
        }
        return new PivotOrder(
                Arrays.stream(clusters.centres()).map(roster::number).toArray(), weights);
    }
}

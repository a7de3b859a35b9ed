package io.scengen.selection;

import java.util.function.DoubleConsumer;

/** Chueh's relative present value method: each pivot is the scenario farthest from those before it. */
final class Pivots {
    private Pivots() {}

    static Picks pick(Points points, int size, int first, DoubleConsumer progress) {
        Clusters clusters = new Clusters(points);
        clusters.add(first);
        for (int picked = 1; picked < size; picked++) {
            clusters.add(clusters.farthest());
            progress.accept((double) picked / size);
        }
        return Picks.of(clusters.centres(), clusters.masses());
    }
}

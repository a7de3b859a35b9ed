package io.scengen.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Centres that are added one by one, and for each point the nearest of them. The earlier wins a tie, but a centre is its
 * own. A tile of points is measured against new centres only when it is needed, and so against many while it is in the
 * cache: a large set would otherwise be read from memory again for each centre.
 */
final class Clusters {
    /** Marks a point that is a centre, and so is never the farthest or drawn again. */
    private static final float CENTRE = -1;

    /** All tiles catch up after this many centres, so that no single call runs long. */
    private static final int MOST_PENDING = 32;

    private final Points points;
    private final List<Integer> centres = new ArrayList<>();
    private final int[] nearest;
    private final float[] squared;
    private final float[] scratch;

    /** For each tile, how many centres it has been measured against. */
    private final int[] measured;
    /** For each tile, its farthest point when it was last measured. Further centres can only bring points nearer. */
    private final int[] outermost;

    Clusters(Points points) {
        this.points = points;
        nearest = new int[points.size()];
        squared = new float[points.size()];
        scratch = new float[points.size()];
        Arrays.fill(squared, Float.POSITIVE_INFINITY);
        outermost = IntStream.iterate(0, start -> start < points.size(), start -> start + Points.TILE)
                .toArray();
        measured = new int[outermost.length];
    }

    void add(int centre) {
        centres.add(centre);
        if (centres.size() % MOST_PENDING == 0) {
            measureAll();
        }
    }

    int farthest() {
        while (true) {
            int best = 0;
            for (int tile = 1; tile < outermost.length; tile++) {
                best = squared[outermost[tile]] > squared[outermost[best]] ? tile : best;
            }
            if (measured[best] == centres.size()) {
                return outermost[best];
            }
            measure(best);
        }
    }

    private void measureAll() {
        IntStream.range(0, measured.length)
                .filter(tile -> measured[tile] < centres.size())
                .forEach(this::measure);
    }

    private void measure(int tile) {
        int start = tile * Points.TILE;
        int end = Math.min(squared.length, start + Points.TILE);
        for (int index = measured[tile]; index < centres.size(); index++) {
            int centre = centres.get(index);
            points.squaredDistances(centre, scratch, start, end);
            scratch[centre] = CENTRE;
            for (int i = start; i < end; i++) {
                if (scratch[i] < squared[i]) {
                    squared[i] = scratch[i];
                    nearest[i] = index;
                }
            }
        }
        measured[tile] = centres.size();
        int best = start;
        for (int i = start + 1; i < end; i++) {
            best = squared[i] > squared[best] ? i : best;
        }
        outermost[tile] = best;
    }

    /** A point that is no centre yet, drawn in proportion to its weight times its distance, as in k-means++ (Arthur and Vassilvitskii, 2007). */
    int draw(UniformRandomProvider random) {
        double left = random.nextDouble() * cost();
        for (int i = 0; i < squared.length; i++) {
            left -= weightedDistance(i);
            if (left < 0) {
                return i;
            }
        }
        return farthest();
    }

    /** The weighted sum of the distances to the nearest centre. */
    double cost() {
        measureAll();
        double sum = 0;
        for (int i = 0; i < squared.length; i++) {
            sum += weightedDistance(i);
        }
        return sum;
    }

    private double weightedDistance(int point) {
        return squared[point] > 0 ? points.weights()[point] * Math.sqrt(squared[point]) : 0;
    }

    int[] centres() {
        return centres.stream().mapToInt(centre -> centre).toArray();
    }

    /** The weight of the points nearest to each centre. */
    double[] masses() {
        measureAll();
        double[] masses = new double[centres.size()];
        IntStream.range(0, nearest.length).forEach(i -> masses[nearest[i]] += points.weights()[i]);
        return masses;
    }
}

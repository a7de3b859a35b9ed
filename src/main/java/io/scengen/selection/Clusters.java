package io.scengen.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Centres that are added one by one, and for each point the nearest of them. The earlier wins a tie, but a centre is its own. */
final class Clusters {
    /** Marks a point that is a centre, and so is never the farthest or drawn again. */
    private static final float CENTRE = -1;

    private final Points points;
    private final List<Integer> centres = new ArrayList<>();
    private final int[] nearest;
    private final float[] squared;
    private final float[] scratch;

    Clusters(Points points) {
        this.points = points;
        nearest = new int[points.size()];
        squared = new float[points.size()];
        scratch = new float[points.size()];
        Arrays.fill(squared, Float.POSITIVE_INFINITY);
    }

    void add(int centre) {
        points.squaredDistances(centre, scratch);
        scratch[centre] = CENTRE;
        for (int i = 0; i < squared.length; i++) {
            if (scratch[i] < squared[i]) {
                squared[i] = scratch[i];
                nearest[i] = centres.size();
            }
        }
        centres.add(centre);
    }

    int farthest() {
        int best = 0;
        for (int i = 1; i < squared.length; i++) {
            best = squared[i] > squared[best] ? i : best;
        }
        return best;
    }

    /** A point that is no centre yet, drawn in proportion to its weight times its distance. */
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
        double[] masses = new double[centres.size()];
        IntStream.range(0, nearest.length).forEach(i -> masses[nearest[i]] += points.weights()[i]);
        return masses;
    }
}

package io.scengen.selection;

import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Schubert and Rousseeuw's (2021) swap search for k-medoids. One pass over the points finds the best medoid for a candidate to
 * replace, and any gain is taken at once. Distances are worked out as they are needed, so there is no matrix of them.
 */
final class FasterPam {
    /** A gain smaller than this share of the cost is rounding. */
    private static final double LEAST_GAIN = 1e-9;

    private static final int MOST_PASSES = 100;

    private final Points points;
    private final int[] medoids;
    private final BitSet isMedoid = new BitSet();
    private final int[] nearest;
    private final int[] second;
    private final double[] nearestDistance;
    private final double[] secondDistance;
    private final float[] squared;

    FasterPam(Points points, int[] start) {
        this.points = points;
        medoids = start.clone();
        Arrays.stream(medoids).forEach(isMedoid::set);
        nearest = new int[points.size()];
        second = new int[points.size()];
        nearestDistance = Vectors.filled(points.size(), Double.POSITIVE_INFINITY);
        secondDistance = nearestDistance.clone();
        squared = new float[points.size()];
        for (int slot = 0; slot < medoids.length; slot++) {
            points.squaredDistances(medoids[slot], squared);
            for (int point = 0; point < squared.length; point++) {
                offer(point, slot, Math.sqrt(squared[point]));
            }
        }
    }

    /** The medoids once no single swap lowers the cost. */
    int[] improve(Runnable heartbeat) {
        int count = points.size();
        int sinceSwap = 0;
        for (long step = 0; sinceSwap < count && step < (long) MOST_PASSES * count; step++) {
            int candidate = (int) (step % count);
            sinceSwap = !isMedoid.get(candidate) && swapIfBetter(candidate) ? 0 : sinceSwap + 1;
            heartbeat.run();
        }
        return medoids;
    }

    private boolean swapIfBetter(int candidate) {
        points.squaredDistances(candidate, squared);
        double[] removalLoss = new double[medoids.length];
        double gain = 0;
        double cost = 0;
        for (int point = 0; point < squared.length; point++) {
            double distance = Math.sqrt(squared[point]);
            double weight = points.weights()[point];
            cost += weight * nearestDistance[point];
            if (distance < nearestDistance[point]) {
                gain += weight * (nearestDistance[point] - distance);
            } else {
                removalLoss[nearest[point]] +=
                        weight * (Math.min(distance, secondDistance[point]) - nearestDistance[point]);
            }
        }
        int slot = IntStream.range(0, medoids.length)
                .reduce((best, next) -> removalLoss[next] < removalLoss[best] ? next : best)
                .orElseThrow();
        if (gain - removalLoss[slot] <= LEAST_GAIN * cost) {
            return false;
        }
        isMedoid.clear(medoids[slot]);
        isMedoid.set(candidate);
        medoids[slot] = candidate;
        for (int point = 0; point < squared.length; point++) {
            if (nearest[point] == slot || second[point] == slot) {
                reassign(point);
            } else {
                offer(point, slot, Math.sqrt(squared[point]));
            }
        }
        return true;
    }

    private void reassign(int point) {
        nearestDistance[point] = Double.POSITIVE_INFINITY;
        secondDistance[point] = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < medoids.length; slot++) {
            float sum = 0;
            for (float[] axis : points.coordinates()) {
                float gap = axis[point] - axis[medoids[slot]];
                sum += gap * gap;
            }
            offer(point, slot, Math.sqrt(sum));
        }
    }

    private void offer(int point, int slot, double distance) {
        if (distance < nearestDistance[point]) {
            second[point] = nearest[point];
            secondDistance[point] = nearestDistance[point];
            nearest[point] = slot;
            nearestDistance[point] = distance;
        } else if (distance < secondDistance[point]) {
            second[point] = slot;
            secondDistance[point] = distance;
        }
    }
}

package io.scengen.model.academy;

import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the historical curve with the least 40 (1-year gap)^2 + 20 (7-year gap)^2 + 40 (20-year gap)^2, the earliest on
 * a tie. It is a k-d tree in arrays: node n has children 2n and 2n + 1, and a box around its curves.
 */
final class CurveIndex {
    private static final List<Tenor> AXES = List.of(Tenor.Y1, Tenor.Y7, Tenor.Y20);
    private static final int LEAF_SIZE = 16;

    private final int firstLeaf;
    /** Three yields per curve, by age and in the order of the leaves. */
    private final double[] byAge;

    private final double[] byLeaf;
    private final int[] ages;
    private final int[] leafStart;
    /** Per node, the least and the greatest yield on each axis. */
    private final double[] boxes;

    private final int[] splitAxis;
    private final double[] splitValue;
    private final double[][] toShort;
    private final double[][] toLong;

    /** From curves in order of date. */
    CurveIndex(List<Curve> curves) {
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * ((curves.size() - 1) / LEAF_SIZE)));
        byAge = curves.stream()
                .flatMapToDouble(curve -> AXES.stream().mapToDouble(curve::at))
                .toArray();
        ages = IntStream.range(0, curves.size()).toArray();
        leafStart = new int[firstLeaf + 1];
        boxes = new double[6 * 2 * firstLeaf];
        splitAxis = new int[firstLeaf];
        splitValue = new double[firstLeaf];
        build(1, 0, ages.length);
        byLeaf = Arrays.stream(ages)
                .boxed()
                .flatMapToDouble(age -> Arrays.stream(byAge, 3 * age, 3 * age + 3))
                .toArray();
        toShort = ratios(curves, Tenor.Y1);
        toLong = ratios(curves, Tenor.Y20);
    }

    double[] ratiosToShort(Tenor tenor) {
        return toShort[tenor.ordinal()];
    }

    double[] ratiosToLong(Tenor tenor) {
        return toLong[tenor.ordinal()];
    }

    /** The position of the nearest curve. The guess, such as last month's answer, only speeds the search. */
    int nearest(double shortRate, double midRate, double longRate, int guess) {
        int best = guess;
        double least =
                distance(byAge[3 * guess] - shortRate, byAge[3 * guess + 1] - midRate, byAge[3 * guess + 2] - longRate);
        // Bit k says whether the other child is still to be seen, k levels above the present node.
        int pending = 0;
        int node = 1;
        while (true) {
            if (node < firstLeaf) {
                int axis = splitAxis[node];
                double along = axis == 0 ? shortRate : axis == 1 ? midRate : longRate;
                node = 2 * node + (along < splitValue[node] ? 0 : 1);
                pending = 2 * pending + 1;
                continue;
            }
            for (int k = leafStart[node - firstLeaf]; k < leafStart[node - firstLeaf + 1]; k++) {
                double distance =
                        distance(byLeaf[3 * k] - shortRate, byLeaf[3 * k + 1] - midRate, byLeaf[3 * k + 2] - longRate);
                if (distance <= least && (distance < least || ages[k] < best)) {
                    least = distance;
                    best = ages[k];
                }
            }
            do {
                if (pending == 0) {
                    return best;
                }
                int levels = Integer.numberOfTrailingZeros(pending);
                node = (node >> levels) ^ 1;
                pending = (pending >> levels) ^ 1;
            } while (distance(gap(6 * node, shortRate), gap(6 * node + 2, midRate), gap(6 * node + 4, longRate))
                    > least);
        }
    }

    static double distance(double shortGap, double midGap, double longGap) {
        return 40 * shortGap * shortGap + 20 * midGap * midGap + 40 * longGap * longGap;
    }

    /** How far a value lies outside a box's side. x + |x| is 2 max(x, 0) without a branch, and exact. */
    private double gap(int side, double value) {
        double below = boxes[side] - value;
        double above = value - boxes[side + 1];
        return 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
    }

    private void build(int node, int from, int to) {
        int widest = 0;
        double widestSpan = 0;
        for (int axis = 0; axis < 3; axis++) {
            int offset = axis;
            DoubleSummaryStatistics side = Arrays.stream(ages, from, to)
                    .mapToDouble(age -> byAge[3 * age + offset])
                    .summaryStatistics();
            boxes[6 * node + 2 * axis] = side.getMin();
            boxes[6 * node + 2 * axis + 1] = side.getMax();
            if (side.getMax() - side.getMin() > widestSpan) {
                widestSpan = side.getMax() - side.getMin();
                widest = axis;
            }
        }
        if (node >= firstLeaf) {
            leafStart[node - firstLeaf + 1] = to;
            return;
        }
        int axis = widest;
        int[] sorted = Arrays.stream(ages, from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(age -> byAge[3 * age + axis]))
                .mapToInt(age -> age)
                .toArray();
        System.arraycopy(sorted, 0, ages, from, sorted.length);
        int middle = (from + to) / 2;
        splitAxis[node] = axis;
        splitValue[node] = byAge[3 * ages[middle] + axis];
        build(2 * node, from, middle);
        build(2 * node + 1, middle, to);
    }

    private static double[][] ratios(List<Curve> curves, Tenor base) {
        return Tenor.ALL.stream()
                .map(tenor -> curves.stream()
                        .mapToDouble(curve -> curve.at(tenor) / curve.at(base))
                        .toArray())
                .toArray(double[][]::new);
    }
}

package io.scengen.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that stand at given cumulative weights, exactly, without holding the data. Each pass counts the
 * values into bins, and the next looks only into the bins that hold a target, until those are small enough to sort.
 * Bins are ranges of the doubles' bit patterns, so there are a few passes at most, whatever the distribution.
 *
 * <p>The first bins span a sample of the values, and the outer two take whatever lies beyond it. So no pass is spent on
 * finding the extremes, and a sample that misleads costs one pass more.
 */
final class RankSearch {
    private static final int LEAST_BINS = 16;
    private static final int MOST_BINS = 4096;

    private final boolean weighted;
    private final int budget;
    private final Range root;
    private List<Range> open;
    private double[] targets = {};
    private double[] answers = {};

    /** Prepares the first pass over {@code count} values. The budget is about how many numbers the search may hold. */
    RankSearch(double sampleMin, double sampleMax, long count, boolean weighted, int budget) {
        this.weighted = weighted;
        this.budget = budget;
        root = new Range(key(sampleMin), key(sampleMax), count, 0);
        root.prepare(budget, LEAST_BINS * LEAST_BINS);
        open = List.of(root);
    }

    boolean finished() {
        return open.isEmpty();
    }

    double answer(int target) {
        return answers[target];
    }

    /** Without weights, each value weighs 1. */
    void accept(double[] values, double[] weights, int size) {
        if (root.counts.length > 0 && !weighted) {
            root.countAll(values, size);
            return;
        }
        @Nullable Range[] top = root.children;
        for (int i = 0; i < size; i++) {
            long key = key(values[i]);
            Range range = top.length > 0 ? top[root.binOf(key)] : root;
            while (range != null && range.children.length > 0) {
                range = range.children[range.binOf(key)];
            }
            if (range != null) {
                range.add(key, weighted ? weights[i] : 1);
            }
        }
    }

    /** The targets ascend. The answer to each is the least value whose cumulative weight exceeds it. */
    void endFirstPass(double[] wanted, double min, double max) {
        targets = wanted;
        answers = new double[wanted.length];
        root.endTarget = wanted.length;
        root.least = key(min);
        root.greatest = key(max);
        endPass();
    }

    void endPass() {
        List<Range> next = new ArrayList<>();
        open.forEach(range -> range.narrow(next));
        int share = Math.max(LEAST_BINS, budget / Math.max(1, next.size()));
        next.forEach(range -> range.prepare(share, share));
        open = next;
    }

    /** Orders doubles as signed longs. Adding 0 turns -0 into 0. */
    private static long key(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ ((bits >> 63) >>> 1);
    }

    private static double value(long key) {
        return Double.longBitsToDouble(key ^ ((key >> 63) >>> 1));
    }

    /** Some of the values, with bins from one key to another, and the targets that fall among them. */
    private final class Range {
        private final long low;
        private final long high;
        private final long count;
        private final double weightBelow;
        private int firstTarget;
        private int endTarget;
        private int shift;
        private long[] counts = {};
        private double[] masses = {};
        private double[] kept = {};
        private int keptCount;
        private long least = Long.MAX_VALUE;
        private long greatest = Long.MIN_VALUE;
        private @Nullable Range[] children = {};

        Range(long low, long high, long count, double weightBelow) {
            this.low = low;
            this.high = high;
            this.count = count;
            this.weightBelow = weightBelow;
        }

        void prepare(int room, int mostKept) {
            if (count <= mostKept) {
                kept = new double[(int) count];
                masses = new double[weighted ? kept.length : 0];
                return;
            }
            int bins = Integer.highestOneBit((int)
                    Math.max(LEAST_BINS, Math.min(Math.min(MOST_BINS, room / 2), count / 16)));
            shift = Math.max(
                    0, Long.SIZE - Long.numberOfLeadingZeros(high - low) - Integer.numberOfTrailingZeros(bins));
            counts = new long[binOf(high) + 1];
            masses = new double[weighted ? counts.length : 0];
        }

        int binOf(long key) {
            return key < low ? 0 : (int) (((key > high ? high : key) - low) >>> shift);
        }

        /** The first pass, in which every value counts and the extremes are found elsewhere. */
        void countAll(double[] values, int size) {
            long[] bins = counts;
            for (int i = 0; i < size; i++) {
                bins[binOf(key(values[i]))]++;
            }
        }

        void add(long key, double weight) {
            int slot;
            if (counts.length > 0) {
                slot = binOf(key);
                counts[slot]++;
                least = Math.min(least, key);
                greatest = Math.max(greatest, key);
            } else if (kept.length > 0) {
                slot = keptCount++;
                kept[slot] = value(key);
            } else {
                return;
            }
            if (weighted) {
                masses[slot] += weight;
            }
        }

        void narrow(List<Range> next) {
            if (kept.length > 0) {
                answerFromKept();
            } else if (least == greatest) {
                Arrays.fill(answers, firstTarget, endTarget, value(least));
            } else {
                split(next);
            }
            counts = new long[0];
            kept = new double[0];
            masses = kept;
        }

        private void answerFromKept() {
            if (weighted) {
                MathArrays.sortInPlace(kept, masses);
            } else {
                Arrays.sort(kept);
            }
            double cumulative = weightBelow;
            int target = firstTarget;
            for (int i = 0; target < endTarget; i++) {
                cumulative += weighted ? masses[i] : 1;
                while (target < endTarget && (targets[target] < cumulative || i == kept.length - 1)) {
                    answers[target++] = kept[i];
                }
            }
        }

        private void split(List<Range> next) {
            children = new Range[counts.length];
            double below = weightBelow;
            int target = firstTarget;
            int firstBin = binOf(least);
            int lastBin = binOf(greatest);
            for (int bin = firstBin; target < endTarget; bin++) {
                double above = below + (weighted ? masses[bin] : (double) counts[bin]);
                int first = target;
                while (target < endTarget && counts[bin] > 0 && (targets[target] < above || bin == lastBin)) {
                    target++;
                }
                if (target > first) {
                    long start = low + ((long) bin << shift);
                    Range child = new Range(
                            bin == firstBin ? least : start,
                            bin == lastBin ? greatest : start + (1L << shift) - 1,
                            counts[bin],
                            below);
                    child.firstTarget = first;
                    child.endTarget = target;
                    children[bin] = child;
                    next.add(child);
                }
                below = above;
            }
        }
    }
}

package io.scengen.selection;

import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Kernel herding (Chen, Welling and Smola, 2010): equally weighted candidates whose mean features come nearest to the parent's. It adds
 * the best candidate until there are enough, and then offers each pick's place to all others. The percentile constraints are a penalty,
 * which rises with every round until they are met.
 */
final class KernelHerding {
    private static final int LEAST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 14;
    private static final double RISE = 4;

    private final GramMatrix gram;
    private final float[][] met;
    /** For each constraint, how many scenarios it still lacks. */
    private final double[] lacking;

    private final int[] picks;
    private final BitSet isPicked = new BitSet();
    /** For each candidate, the sum of its inner products with the picks. */
    private final double[] pull;

    private double price;

    /** The shares that meet each constraint are by candidate. */
    KernelHerding(GramMatrix gram, float[][] met, double[] counts, int size) {
        this.gram = gram;
        this.met = met;
        lacking = counts.clone();
        picks = new int[size];
        pull = new double[gram.size()];
    }

    int[] search(Runnable heartbeat) {
        for (int slot = 0; slot < picks.length; slot++) {
            fill(slot, best(), null);
            heartbeat.run();
        }
        price = (Arrays.stream(gram.diagonal()).average().orElseThrow() + 1e-9) / 50;
        for (int round = 0;
                round < MOST_ROUNDS
                        && (round < LEAST_ROUNDS || Arrays.stream(lacking).anyMatch(count -> count > 1e-6));
                round++) {
            for (int slot = 0;
                    slot < picks.length
                            && (round < LEAST_ROUNDS || Arrays.stream(lacking).anyMatch(count -> count > 1e-6));
                    slot++) {
                int leaving = picks[slot];
                double[] row = gram.row(leaving);
                move(leaving, row, -1);
                int entering = best();
                fill(slot, entering, entering == leaving ? row : null);
                heartbeat.run();
            }
            price *= RISE;
        }
        return picks;
    }

    private int best() {
        double[] cost = new double[pull.length];
        Vectors.affine(0, 2, pull, 1, gram.diagonal(), cost);
        for (int constraint = 0; price > 0 && constraint < met.length; constraint++) {
            for (int i = 0; lacking[constraint] > 0 && i < cost.length; i++) {
                cost[i] -= price * Math.min(lacking[constraint], met[constraint][i]);
            }
        }
        int best = isPicked.nextClearBit(0);
        for (int i = best + 1; i < cost.length; i++) {
            best = cost[i] < cost[best] && !isPicked.get(i) ? i : best;
        }
        return best;
    }

    private void fill(int slot, int candidate, double @Nullable [] row) {
        picks[slot] = candidate;
        move(candidate, row != null ? row : gram.row(candidate), 1);
    }

    private void move(int candidate, double[] row, int sign) {
        isPicked.set(candidate, sign > 0);
        Vectors.addScaled(sign, row, pull);
        for (int constraint = 0; constraint < met.length; constraint++) {
            lacking[constraint] -= sign * met[constraint][candidate];
        }
    }
}

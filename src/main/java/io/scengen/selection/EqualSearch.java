package io.scengen.selection;

import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Chooses equally weighted candidates whose features come nearest to the means. It adds the best candidate until there are
 * enough, and then offers each pick's place to all others. A demand that is not met costs more with every round.
 */
final class EqualSearch {
    private static final int LEAST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 14;
    private static final double RISE = 4;

    private final Likeness likeness;
    private final float[][] met;
    /** For each demand, how many scenarios it still lacks. */
    private final double[] lacking;

    private final int[] picks;
    private final BitSet isPicked = new BitSet();
    /** For each candidate, the sum of its likeness to the picks. */
    private final double[] pull;

    private double price;

    /** The shares that meet each demand are by candidate. */
    EqualSearch(Likeness likeness, float[][] met, double[] counts, int size) {
        this.likeness = likeness;
        this.met = met;
        lacking = counts.clone();
        picks = new int[size];
        pull = new double[likeness.size()];
    }

    int[] search(Runnable heartbeat) {
        for (int slot = 0; slot < picks.length; slot++) {
            fill(slot, best(), null);
            heartbeat.run();
        }
        price = (Arrays.stream(likeness.diagonal()).average().orElseThrow() + 1e-9) / 50;
        for (int round = 0;
                round < MOST_ROUNDS
                        && (round < LEAST_ROUNDS || Arrays.stream(lacking).anyMatch(count -> count > 1e-6));
                round++) {
            for (int slot = 0;
                    slot < picks.length
                            && (round < LEAST_ROUNDS || Arrays.stream(lacking).anyMatch(count -> count > 1e-6));
                    slot++) {
                int leaving = picks[slot];
                double[] row = likeness.row(leaving);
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
        Vectors.affine(0, 2, pull, 1, likeness.diagonal(), cost);
        for (int demand = 0; price > 0 && demand < met.length; demand++) {
            for (int i = 0; lacking[demand] > 0 && i < cost.length; i++) {
                cost[i] -= price * Math.min(lacking[demand], met[demand][i]);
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
        move(candidate, row != null ? row : likeness.row(candidate), 1);
    }

    private void move(int candidate, double[] row, int sign) {
        isPicked.set(candidate, sign > 0);
        Vectors.addScaled(sign, row, pull);
        for (int demand = 0; demand < met.length; demand++) {
            lacking[demand] -= sign * met[demand][candidate];
        }
    }
}

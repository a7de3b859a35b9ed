package io.scengen.selection;

import io.scengen.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stepwise regression with exchanges (Miller, Subset Selection in Regression, 2002).
 * It chooses a few candidates, and positive weights for them that sum to 1, whose weighted features come nearest to 0 in
 * least squares. It adds the best candidate until there are enough, then makes the best swap until none helps.
 *
 * <p>The table is the candidates' Gram matrix, with the target as its last row, swept on those chosen (Goodnight, 1979).
 * The target's row then holds the weight of each chosen candidate and the gradient of each other, and the exact effect
 * of any addition or swap can be read off it.
 */
final class StepwiseSelection {
    /** The size of the feature that is the same for all, and so makes the weights sum to 1. */
    private static final double SUM_EMPHASIS = 100;
    /** A penalty on the squared weights, per feature. It spreads them, and keeps the table regular when candidates are alike. */
    private static final double RIDGE = 1e-4;

    private static final double LEAST_SHARE_OF_EQUAL = 0.002;
    private static final double LEAST_GAIN = 1e-4;
    private static final int MOST_SWAPS = 600;

    private final double[][] table;
    private final double[] target;
    private final int candidates;
    private final int size;
    private final List<Integer> chosen = new ArrayList<>();
    private final BitSet isChosen = new BitSet();

    StepwiseSelection(double[][] features, int candidates, int size) {
        this.candidates = candidates;
        this.size = size;
        table = new double[candidates + 1][];
        double[][] padded = Arrays.stream(features)
                .map(row -> Arrays.copyOf(row, candidates + 1))
                .toArray(double[][]::new);
        for (int i = 0; i <= candidates; i++) {
            table[i] = Vectors.filled(candidates + 1, SUM_EMPHASIS * SUM_EMPHASIS);
            for (double[] feature : padded) {
                Vectors.addScaled(feature[i], feature, table[i]);
            }
            table[i][i] += i < candidates ? RIDGE * (features.length + 1) : 0;
        }
        target = table[candidates];
    }

    /** From the inner products of the candidates' features, with any penalty on their diagonal. */
    StepwiseSelection(double[][] products, int size) {
        this.candidates = products.length;
        this.size = size;
        double sum = SUM_EMPHASIS * SUM_EMPHASIS;
        table = new double[candidates + 1][];
        for (int i = 0; i <= candidates; i++) {
            table[i] = i < candidates ? Arrays.copyOf(products[i], candidates + 1) : new double[candidates + 1];
            Vectors.affine(sum, 1, table[i], table[i]);
        }
        target = table[candidates];
    }

    /** The weight of each candidate, of which exactly {@code size} are above 0. */
    double[] weights(Runnable heartbeat) {
        int swaps = 0;
        while (chosen.size() < size
                ? step(false) || (swaps++ < MOST_SWAPS && step(true))
                : swaps++ < MOST_SWAPS && step(true)) {
            heartbeat.run();
        }
        double[] weights = new double[candidates];
        chosen.forEach(candidate -> weights[candidate] = target[candidate]);
        // If no further candidate can help, the rest come along with weights too small to harm.
        IntStream.range(0, candidates)
                .filter(candidate -> !isChosen.get(candidate))
                .limit(size - chosen.size())
                .forEach(candidate -> weights[candidate] = LEAST_SHARE_OF_EQUAL / size / size);
        return weights;
    }

    /** Makes the best addition, or the best swap, that keeps all weights positive. False if there is none that helps. */
    private boolean step(boolean swap) {
        double bestGain = swap ? LEAST_GAIN * target[candidates] : 0;
        int entering = -1;
        int leaving = -1;
        for (int out : swap ? chosen : List.of(-1)) {
            // With no one leaving, the inverse of a pivot of infinity drops every term of the removal.
            double inverse = out < 0 ? 0 : -1 / table[out][out];
            double[] row = table[Math.max(0, out)];
            double released = row[candidates] * inverse;
            double loss = row[candidates] * released;
            for (int in = 0; in < candidates; in++) {
                double gradient = target[in] + row[in] * released;
                double weight = gradient / (table[in][in] + row[in] * row[in] * inverse);
                if (gradient * weight - loss > bestGain
                        && !isChosen.get(in)
                        && staysPositive(in, weight, out, (released - row[in] * inverse * weight))) {
                    bestGain = gradient * weight - loss;
                    entering = in;
                    leaving = out;
                }
            }
        }
        if (entering >= 0) {
            sweep(entering);
            if (leaving >= 0) {
                sweep(leaving);
            }
        }
        return entering >= 0;
    }

    private boolean staysPositive(int in, double weight, int out, double shift) {
        double least = LEAST_SHARE_OF_EQUAL / size;
        double[] leaving = table[Math.max(0, out)];
        // The first pick alone falls short of 1 in its sum, and is scaled up at the end.
        return weight > (chosen.isEmpty() ? 0 : least)
                && chosen.stream()
                        .allMatch(other -> other == out
                                || target[other] + leaving[other] * shift - table[in][other] * weight > least);
    }

    /** Brings a candidate in, or takes it out. */
    private void sweep(int pivot) {
        double[] row = table[pivot].clone();
        double sign = isChosen.get(pivot) ? -1 : 1;
        for (int i = 0; i <= candidates; i++) {
            Vectors.addScaled(-row[i] / row[pivot], row, table[i]);
            table[i][pivot] = sign * row[i] / row[pivot];
        }
        Vectors.affine(0, sign / row[pivot], row, table[pivot]);
        table[pivot][pivot] = -1 / row[pivot];
        isChosen.flip(pivot);
        if (!chosen.remove(Integer.valueOf(pivot))) {
            chosen.add(pivot);
        }
    }
}

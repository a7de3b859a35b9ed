package io.scengen.selection;

import io.scengen.numeric.Vectors;
import io.scengen.random.SystematicSampling;
import io.scengen.selection.payoff.KeyPaths;
import io.scengen.selection.payoff.PayoffPool;
import io.scengen.selection.payoff.WidePayoffs;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** Version 2 of {@code tail}: picks and weights that match the tails of a wide family of payoffs, and that meet given constraints. */
final class WideMatching {
    private static final int CANDIDATES = 900;
    private static final int EQUAL_CANDIDATES = 3000;
    /** Above this size the exact search is slow, and a sample that leans to the extremes does as well. */
    private static final int LARGEST_SEARCH = 120;
    /** A real loss is none of the payoffs. This share of each candidate's own squares stands for the difference, and spreads the weights. */
    private static final double NOISE = 0.01;

    private static final double CONSTRAINT_EMPHASIS = 1.5;
    private static final int SWEEPS = 60;
    private static final double LEAST_SHARE_OF_PRIOR = 0.1;
    private static final int MOST_TILTS = 400;

    private final PayoffPool pool;
    private final ExcessFeatures excesses;
    private final long seed;
    private final Runnable heartbeat;

    WideMatching(KeyPaths paths, double @Nullable [] scores, long seed, DoubleConsumer progress) {
        this.seed = seed;
        pool = new PayoffPool(
                new WidePayoffs(paths, scores), new int[0], random(), share -> progress.accept(0.4 * share));
        excesses = new ExcessFeatures(pool, share -> progress.accept(0.4 + 0.4 * share));
        heartbeat = () -> progress.accept(0.9);
    }

    private UniformRandomProvider random() {
        return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    }

    Picks equal(int size, List<PercentileConstraint> constraints) {
        int[] members = SystematicSampling.draw(
                SystematicSampling.chances(pool.weights, Math.min(pool.size(), Math.max(EQUAL_CANDIDATES, 3 * size))),
                random().doubles(pool.size()).toArray(),
                random());
        int[] picks = new KernelHerding(
                        excesses.among(members, List.of(), 0),
                        met(members, constraints),
                        constraints.stream()
                                .mapToDouble(constraint -> constraint.count(size))
                                .toArray(),
                        size)
                .search(heartbeat);
        return Picks.of(
                Arrays.stream(picks).map(pick -> pool.positions[members[pick]]).toArray(), Vectors.filled(size, 1));
    }

    Picks weighted(int size, List<PercentileConstraint> constraints) {
        double[] extremeness = excesses.extremeness();
        double typical = Arrays.stream(extremeness).average().orElseThrow() + 1e-12;
        double[] chances = SystematicSampling.chances(
                IntStream.range(0, pool.size())
                        .mapToDouble(i -> pool.weights[i] * (extremeness[i] + 0.1 * typical))
                        .toArray(),
                size > LARGEST_SEARCH ? size : Math.min(pool.size(), CANDIDATES));
        int[] drawn = SystematicSampling.draw(chances, extremeness, random());
        double[][] products =
                excesses.among(drawn, constraints, CONSTRAINT_EMPHASIS).matrix();
        double[] noise = IntStream.range(0, drawn.length)
                .mapToDouble(i -> NOISE * products[i][i] + 1e-6)
                .toArray();
        IntStream.range(0, drawn.length).forEach(i -> products[i][i] += noise[i]);
        double[] all = size > LARGEST_SEARCH
                ? nearPrior(
                        products,
                        noise,
                        Arrays.stream(drawn)
                                .mapToDouble(i -> pool.weights[i] / chances[i])
                                .toArray())
                : new StepwiseSelection(products, size).weights(heartbeat);
        int[] kept = IntStream.range(0, drawn.length).filter(i -> all[i] > 0).toArray();
        int[] members = Arrays.stream(kept).map(i -> drawn[i]).toArray();
        double[] weights = MathArrays.normalizeArray(
                Arrays.stream(kept).mapToDouble(i -> all[i]).toArray(), 1);
        tilt(weights, met(members, constraints), constraints);
        return Picks.of(
                Arrays.stream(members).map(member -> pool.positions[member]).toArray(), weights);
    }

    private float[][] met(int[] members, List<PercentileConstraint> constraints) {
        float[][] met = new float[constraints.size()][members.length];
        IntStream.range(0, met.length)
                .forEach(d -> IntStream.range(0, members.length)
                        .forEach(i -> met[d][i] = constraints.get(d).met()[pool.positions[members[i]]]));
        return met;
    }

    /** Minimises w' K w plus the noise times the squared changes from the prior, by exact steps between pairs of weights. */
    private double[] nearPrior(double[][] products, double[] noise, double[] unscaled) {
        double[] prior = MathArrays.normalizeArray(unscaled, 1);
        double[] weights = prior.clone();
        double[] gradient = IntStream.range(0, prior.length)
                .mapToDouble(i -> -noise[i] * prior[i])
                .toArray();
        IntStream.range(0, prior.length).forEach(i -> Vectors.addScaled(prior[i], products[i], gradient));
        UniformRandomProvider random = random();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < weights.length; i++) {
                int j = (i + 1 + random.nextInt(weights.length - 1)) % weights.length;
                double step = (gradient[j] - gradient[i])
                        / Math.max(noise[i] + noise[j], products[i][i] + products[j][j] - 2 * products[i][j]);
                step = Math.max(
                        LEAST_SHARE_OF_PRIOR * prior[i] - weights[i],
                        Math.min(weights[j] - LEAST_SHARE_OF_PRIOR * prior[j], step));
                weights[i] += step;
                weights[j] -= step;
                Vectors.addScaled(step, products[i], gradient);
                Vectors.addScaled(-step, products[j], gradient);
            }
            heartbeat.run();
        }
        return weights;
    }

    /** Raises the weight on the right side of each bound in turn, until all have enough. Each is an I-projection (Csiszar, 1975). */
    private static void tilt(double[] weights, float[][] met, List<PercentileConstraint> constraints) {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_TILTS; round++) {
            changed = false;
            for (int d = 0; d < met.length; d++) {
                float[] own = met[d];
                double share = IntStream.range(0, own.length)
                        .mapToDouble(i -> weights[i] * own[i])
                        .sum();
                double variance = IntStream.range(0, own.length)
                        .mapToDouble(i -> weights[i] * (own[i] - share) * (own[i] - share))
                        .sum();
                PercentileConstraint constraint = constraints.get(d);
                double wanted = constraint.share()
                        + (constraint.extra() + (constraint.pooled() ? 0.02 : 0.25))
                                * Math.min(1, 8 * Math.min(constraint.share(), 1 - constraint.share()))
                                / own.length;
                if (share < wanted && variance > 1e-12) {
                    double factor = Math.min(0.9, 1.02 * (wanted - share) / variance + 1e-6);
                    IntStream.range(0, own.length).forEach(i -> weights[i] *= 1 + factor * (own[i] - share));
                    changed = true;
                }
            }
        }
    }
}

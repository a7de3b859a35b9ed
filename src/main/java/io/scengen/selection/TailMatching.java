package io.scengen.selection;

import io.scengen.selection.payoff.KeyPaths;
import io.scengen.selection.payoff.Payoff;
import io.scengen.selection.payoff.PayoffFamily;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.jspecify.annotations.Nullable;

/**
 * Our own method, made for CTE. Clustering alone fails there, because medoids pull towards the centre. So clusters only
 * supply candidates, and the picks and their weights are those that match the tails of a family of generic payoffs.
 */
final class TailMatching {
    private static final int POOL = 20_000;
    private static final int CANDIDATES = 800;
    /** Above this size there are more picks than features to tell them apart, and clusters choose them. */
    private static final int LARGEST_SEARCH = 300;

    private static final int PAYOFFS_PER_INDEX = 72;
    private static final int PAYOFFS_PER_RATE = 24;

    private TailMatching() {}

    static Picks pick(
            KeyPaths yearly,
            double @Nullable [] scores,
            int size,
            UniformRandomProvider random,
            DoubleConsumer progress) {
        KeyPaths paths = yearly.finer();
        int count = paths.roster().size();
        int[] pool = Arrays.stream(new CombinationSampler(random, count, Math.min(count, Math.max(POOL, 4 * size)))
                        .sample())
                .sorted()
                .toArray();
        int thinning = (paths.variables().size() + 1) / 2;
        List<Payoff> payoffs = new PayoffFamily(paths)
                .payoffs(1, Math.max(4, PAYOFFS_PER_INDEX / thinning), Math.max(3, PAYOFFS_PER_RATE / thinning));
        TailFeatures features = new TailFeatures(paths, payoffs, scores, pool, share -> progress.accept(0.8 * share));
        Runnable heartbeat = () -> progress.accept(0.9);

        Clusters clusters = new Clusters(features.points());
        clusters.add(random.nextInt(pool.length));
        for (int added = 1; added < (size > LARGEST_SEARCH ? size : Math.min(pool.length, CANDIDATES)); added++) {
            clusters.add(clusters.draw(random));
            heartbeat.run();
        }
        int[] candidates = clusters.centres();
        double[][] deviations = features.deviations(candidates);
        double[] weights = size > LARGEST_SEARCH
                ? Raking.weights(deviations, clusters.masses(), heartbeat)
                : new StepwiseSelection(deviations, candidates.length, size).weights(heartbeat);
        int[] kept = IntStream.range(0, candidates.length)
                .filter(i -> weights[i] > 0)
                .toArray();
        return Picks.of(
                Arrays.stream(kept).map(i -> pool[candidates[i]]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
    }
}

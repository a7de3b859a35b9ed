package io.scengen.selection;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;

/** Kaufman and Rousseeuw's (1990) CLARA: k-medoids on several samples, of which the best on the whole set is kept. */
final class Clara {
    private static final int SAMPLES = 5;
    /** A small set is its own sample. Searches then cost little, and more of them find its best medoids more surely. */
    private static final int SMALL_SET = 200;

    private static final int SMALL_SET_SEARCHES = 50;

    private Clara() {}

    static Picks pick(Points points, int size, UniformRandomProvider random, DoubleConsumer progress) {
        // Schubert and Rousseeuw (2021) advise twice the original 40 + 2k.
        int sampleSize = Math.min(points.size(), 80 + 4 * size);
        Clusters best = new Clusters(points);
        int rounds = points.size() <= SMALL_SET ? SMALL_SET_SEARCHES : SAMPLES;
        for (int round = 0; round < rounds; round++) {
            double done = (double) round / rounds;
            // Each sample holds the best medoids so far, and its search starts afresh.
            int[] sample = IntStream.concat(
                            Arrays.stream(best.centres()),
                            Arrays.stream(new PermutationSampler(random, points.size(), sampleSize).sample()))
                    .distinct()
                    .limit(sampleSize)
                    .toArray();
            int[] medoids = new FasterPam(
                            points.subset(sample), new PermutationSampler(random, sampleSize, size).sample())
                    .improve(() -> progress.accept(done));
            Clusters clusters = new Clusters(points);
            for (int medoid : medoids) {
                clusters.add(sample[medoid]);
                progress.accept(done);
            }
            best = round == 0 || clusters.cost() < best.cost() ? clusters : best;
        }
        return Picks.of(best.centres(), best.masses());
    }
}

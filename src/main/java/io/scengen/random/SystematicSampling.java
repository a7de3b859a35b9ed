package io.scengen.random;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apiguardian.api.API;

/**
 * Systematic sampling with probabilities proportional to size (Madow, 1949): a fixed number of items without replacement, each with a
 * known inclusion probability, evenly along an order.
 */
@API(status = INTERNAL)
public final class SystematicSampling {
    private SystematicSampling() {}

    /** Chances in proportion to the sizes, none above 1, that sum to the count. At least that many sizes are above 0. */
    public static double[] chances(double[] sizes, int count) {
        double[] sorted = Arrays.stream(sizes).filter(size -> size > 0).sorted().toArray();
        double[] below = sorted.clone();
        IntStream.range(1, below.length).forEach(i -> below[i] += below[i - 1]);
        int certain = 0;
        while (certain < count
                && sorted[sorted.length - 1 - certain] * (count - certain)
                        >= below[sorted.length - 1 - certain] * (1 - 1e-12)) {
            certain++;
        }
        double least = certain == 0 ? Double.POSITIVE_INFINITY : sorted[sorted.length - certain];
        double factor = certain == count ? 0 : (count - certain) / below[sorted.length - 1 - certain];
        return Arrays.stream(sizes)
                .map(size -> size >= least ? 1 : size * factor)
                .toArray();
    }

    /** The items that are drawn, in the order of their keys. */
    public static int[] draw(double[] chances, double[] keys, UniformRandomProvider random) {
        double[] order = IntStream.range(0, keys.length).asDoubleStream().toArray();
        MathArrays.sortInPlace(keys.clone(), order);
        IntStream.Builder drawn = IntStream.builder();
        // Kept off the ends, so that rounding in the sum cannot add or lose a draw.
        double toNext = 1e-7 + (1 - 2e-7) * random.nextDouble();
        for (double place : order) {
            int item = (int) place;
            toNext -= chances[item] < 1 ? chances[item] : 0;
            if (chances[item] >= 1 || toNext < 0) {
                drawn.add(item);
                toNext += chances[item] < 1 ? 1 : 0;
            }
        }
        return drawn.build().toArray();
    }
}

package io.scengen.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ClustersTest {
    /** The reference is the definition, point by point. Small whole coordinates make its sums exact, and ties common. */
    @Property(seed = "1", tries = 60)
    void pivotsAreThoseOfMeasuringEveryPointAfterEveryPick(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(80, 5 * Points.TILE);
        int spread = 1 << random.nextInt(10);
        float[][] coordinates = new float[random.nextInt(1, 4)][count];
        for (float[] axis : coordinates) {
            IntStream.range(0, count).forEach(i -> axis[i] = random.nextInt(spread));
        }
        double[] weights = random.ints(count, 1, 9).asDoubleStream().toArray();
        Clusters clusters = new Clusters(new Points(coordinates, weights));
        double[] least = new double[count];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        int[] nearest = new int[count];
        double[] masses = new double[random.nextInt(1, 80)];
        int pivot = random.nextInt(count);
        for (int index = 0; index < masses.length; index++) {
            clusters.add(pivot);
            for (int i = 0; i < count; i++) {
                double squared = i == pivot ? -1 : squaredDistance(coordinates, i, pivot);
                nearest[i] = squared < least[i] ? index : nearest[i];
                least[i] = Math.min(least[i], squared);
            }
            pivot = IntStream.range(0, count).reduce(0, (best, i) -> least[i] > least[best] ? i : best);
            assertThat(clusters.farthest()).isEqualTo(pivot);
        }
        IntStream.range(0, count).forEach(i -> masses[nearest[i]] += weights[i]);
        assertThat(clusters.masses()).isEqualTo(masses);
    }

    private static double squaredDistance(float[][] coordinates, int one, int other) {
        return Arrays.stream(coordinates)
                .mapToDouble(axis -> (axis[one] - axis[other]) * (axis[one] - axis[other]))
                .sum();
    }
}

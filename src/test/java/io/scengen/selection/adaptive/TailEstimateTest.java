package io.scengen.selection.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.random.SystematicSampling;
import io.scengen.scenario.MemorySet;
import io.scengen.selection.InsurerModels;
import io.scengen.statistics.Sample;
import io.scengen.testing.Trials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** The mathematics behind the interval of adaptive. */
class TailEstimateTest {

    /** The intervals that miss are binomial, so at a true 90% more than 3 standard errors too many would be a fault. The report has the full count. */
    @Test
    void whereNoFeatureHelpsTheIntervalIsWideAndNotWrong() {
        MemorySet set = InsurerModels.scenarios(1, 2000);
        InsurerModels.Insurer model = InsurerModels.DEVELOPMENT.get(0);
        AdaptiveTrials trials = new AdaptiveTrials(set, model.series());
        List<Boolean> held = new ArrayList<>();
        AdaptiveTrials.blindLosses(model.losses(set), 1)
                .values()
                .forEach(losses -> IntStream.range(0, Math.max(3, Trials.of(12)))
                        .forEach(seed -> {
                            double level = new double[] {70, 90, 98}[seed % 3];
                            TailEstimate estimate = trials.estimate(losses, level, seed);
                            double truth = Sample.of(losses).upperTailMean(level);
                            held.add(estimate.lower() <= truth + 1e-9 && truth <= estimate.upper() + 1e-9);
                        }));
        assertThat((double) Collections.frequency(held, false))
                .isLessThan(0.1 * held.size() + 3 * Math.sqrt(0.09 * held.size()));
    }

    @Property(seed = "15", tries = 200)
    void aSystematicDrawHasItsSizeAndItsChances(@ForAll long seed) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        double[] sizes = random.doubles(random.nextInt(2, 40))
                .map(u -> Math.pow(u, 6) + 1e-9)
                .toArray();
        int count = random.nextInt(1, sizes.length + 1);
        double[] chances = SystematicSampling.chances(sizes, count);
        int[] drawn = new int[sizes.length];
        for (int trial = 0; trial < 400; trial++) {
            int[] items = SystematicSampling.draw(chances, sizes, random);
            assertThat(items).hasSize(count).doesNotHaveDuplicates();
            Arrays.stream(items).forEach(item -> drawn[item]++);
        }
        IntStream.range(0, sizes.length)
                .forEach(i -> assertThat((double) drawn[i])
                        .isCloseTo(400 * chances[i], within(2 + 5 * Math.sqrt(400 * chances[i] * (1 - chances[i])))));
    }
}

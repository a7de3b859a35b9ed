package io.scengen.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.Excerpt;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class DistributionTest {
    private static final double[] LEVELS = {0, 0.1, 1, 2.5, 25, 50, 50.01, 90, 99.9, 100};

    /** Smooth, across zero, mostly tied, over hundreds of magnitudes, or a few ulp wide. */
    private static double[] awkward(SplittableRandom random, int size, int kind) {
        return DoubleStream.generate(() -> switch (kind) {
                    case 0 -> random.nextDouble();
                    case 1 -> random.nextGaussian();
                    case 2 -> Math.max(0.0, Math.rint(random.nextGaussian()));
                    case 3 -> Math.copySign(Math.exp(100 * random.nextGaussian()), random.nextGaussian());
                    default -> 1 + Math.ulp(1.0) * random.nextInt(40);
                })
                .limit(size)
                .toArray();
    }

    /** Through a set, so that the values come block by block and the first block's range may mislead. */
    private static Distribution distribution(double[] values, double[] weights, int budget) {
        ScenarioSet set = Sets.of(
                Series.rate("x"),
                Step.MONTH,
                weights,
                Arrays.stream(values).mapToObj(value -> new double[] {0, value}).toArray(double[][]::new));
        return Distribution.inBudget(budget, Sets.level(set, "x"), List.of(Distribution.Span.at(1)), LEVELS)
                .get(0);
    }

    @Property(seed = "1")
    void percentilesAreExcelsWhateverTheMemory(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 5000) int size,
            @ForAll @IntRange(max = 4) int kind,
            @ForAll @IntRange(min = 1, max = 3000) int budget) {
        double[] values = awkward(new SplittableRandom(seed), size, kind);
        if (seed % 2 == 0) {
            Arrays.sort(values);
        }
        Distribution ours = distribution(values, null, budget);
        // Hyndman and Fan's type 7 is PERCENTILE.INC.
        Percentile reference = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        for (double level : LEVELS) {
            double expected =
                    level == 0 ? Arrays.stream(values).min().orElseThrow() : reference.evaluate(values, level);
            assertThat(ours.percentile(level)).isCloseTo(expected, within(1e-9 * Math.abs(expected) + 1e-12));
        }
    }

    @Property(seed = "2")
    void weightedPercentilesFollowTheDefinition(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 2000) int size,
            @ForAll @IntRange(max = 2) int kind,
            @ForAll @IntRange(min = 1, max = 3000) int budget) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = awkward(random, size, kind);
        double[] weights = random.doubles(size, -3, 3).map(Math::exp).toArray();
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] places = new double[size];
        for (int i = 1; i < size; i++) {
            places[i] = places[i - 1] + (weights[order[i - 1]] + weights[order[i]]) / 2;
        }
        Distribution ours = distribution(values, weights, budget);
        for (double level : LEVELS) {
            double place = level / 100 * places[size - 1];
            int above = IntStream.range(1, size)
                    .filter(i -> places[i] >= place)
                    .findFirst()
                    .orElseThrow();
            double share = (place - places[above - 1]) / (places[above] - places[above - 1]);
            assertThat(ours.percentile(level))
                    .isCloseTo((1 - share) * values[order[above - 1]] + share * values[order[above]], within(1e-8));
        }
    }

    @Property(seed = "3")
    void momentsAreExcels(@ForAll long seed, @ForAll @IntRange(min = 4, max = 500) int size) {
        double[] values = awkward(new SplittableRandom(seed), size, 0);
        Distribution ours = Distribution.of(values);
        // Commons Math has the formulas of STDEV.S, SKEW and KURT.
        DescriptiveStatistics reference = new DescriptiveStatistics(values);
        assertThat(new double[] {ours.mean(), ours.stdDev(), ours.skewness(), ours.kurtosis()})
                .containsExactly(
                        new double[] {
                            reference.getMean(),
                            reference.getStandardDeviation(),
                            reference.getSkewness(),
                            reference.getKurtosis()
                        },
                        within(1e-10));
    }

    @Test
    void aWorkedWeightedExample() {
        // 1, 2 and 4 stand at 0, .6 and 1. The variance is .5 x 1 + .25 x 0 + .25 x 4.
        ScenarioSet set = Sets.of(
                Series.index("x"),
                Step.MONTH,
                new double[] {0.5, 0.25, 0.25},
                new double[] {1, 1},
                new double[] {1, 2},
                new double[] {1, 4});
        List<Statistics.Row> rows = Statistics.of(List.of(Sets.level(set, "x")), List.of(0, 1), List.of(50.0), false)
                .rows();
        assertThat(rows.get(1).summary().percentiles().get("50")).isCloseTo(1 + 0.5 / 0.6, within(1e-14));
        assertThat(rows.get(1).summary().mean()).isEqualTo(2);
        assertThat(rows.get(1).summary().stdDev()).isEqualTo(Math.sqrt(1.5));
        assertThat(rows.get(0).summary().stdDev()).isZero();
        assertThat(rows.get(0).summary().skewness()).isNull();
    }

    @Test
    void returnsAreNullUntilTheyExist() {
        Variable wealth = Sets.level(Sets.of(Series.index("x"), Step.HALF_YEAR, null, new double[] {2, 4, 8, 2}), "x");
        assertThat(Funnel.of(wealth.as(Measure.PERIOD_RETURN, null, ""), List.of(50.0))
                        .mean())
                .containsExactly(null, null, 3.0, -0.5);
        List<Double> annualized = Funnel.of(wealth.as(Measure.ANNUALIZED_RETURN, null, ""), List.of(50.0))
                .mean();
        assertThat(annualized.get(0)).isNull();
        assertThat(annualized.get(1)).isCloseTo(3, within(1e-14));
    }

    @Test
    void aWeightOfTwoCorrelatesLikeAScenarioTakenTwice() {
        MemorySet plain = Sets.generate("{'model':'academy-airg','scenarios':4,'months':12}");
        ScenarioSet weighted = new Excerpt(
                plain,
                plain.layout(),
                Roster.of(new int[] {1, 2, 3, 4}, new double[] {0.4, 0.2, 0.2, 0.2}, Roster.Design.CHOSEN),
                new int[] {0, 1, 2, 3});
        Function<String, double[]> doubled = name -> IntStream.of(0, 0, 1, 2, 3)
                .mapToDouble(i -> Sets.at(plain, name, 12)[i])
                .toArray();
        assertThat(Correlations.of(List.of(Sets.level(weighted, "rate_1y"), Sets.level(weighted, "spread")), 12)
                        .matrix()
                        .get(0)
                        .get(1))
                .isCloseTo(
                        new PearsonsCorrelation().correlation(doubled.apply("rate_1y"), doubled.apply("spread")),
                        within(1e-12));
    }
}

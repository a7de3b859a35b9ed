package io.scengen.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.statistics.Measure;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GOES's criteria and users' own, against plain loops over the paths. */
class PathCriteriaTest {
    private static final int COUNT = 300;

    private static MemorySet random(long seed, boolean weighted) {
        SplittableRandom random = new SplittableRandom(seed);
        MemorySet source = Sets.generate(
                "{'model':'goes-form','seed':%d,'scenarios':%d,'years':31,'series':['rate_1y','rate_20y','equity_us']}",
                seed, COUNT);
        MemorySet set = new MemorySet(
                source.layout(),
                Roster.of(
                        IntStream.rangeClosed(1, COUNT).toArray(),
                        weighted
                                ? MathArrays.normalizeArray(
                                        random.doubles(COUNT, 0.1, 3).toArray(), 1)
                                : null,
                        Roster.Design.INDEPENDENT));
        source.blocks().forEach(set::accept);
        return set;
    }

    private static double[] each(MemorySet set, String series, int months, ToDoubleFunction<DoubleStream> measure) {
        return IntStream.rangeClosed(1, COUNT)
                .mapToDouble(s -> measure.applyAsDouble(Arrays.stream(Sets.path(set, series, s), 1, months + 1)))
                .toArray();
    }

    /** Sorted values stand at the midpoints of their cumulative weights, rescaled to run from 0 to 1. */
    private static double percentile(double[] values, Roster roster, double level) {
        int[] order = IntStream.range(0, COUNT)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] places = new double[COUNT];
        for (int i = 1; i < COUNT; i++) {
            places[i] = places[i - 1] + (roster.weight(order[i - 1]) + roster.weight(order[i])) / 2;
        }
        double wanted = level / 100 * places[COUNT - 1];
        int above = IntStream.range(1, COUNT)
                .filter(i -> places[i] >= wanted)
                .findFirst()
                .orElseThrow();
        return values[order[above - 1]]
                + (values[order[above]] - values[order[above - 1]])
                        * (wanted - places[above - 1])
                        / (places[above] - places[above - 1]);
    }

    private static double share(double[] values, Roster roster, DoublePredicate holds) {
        return IntStream.range(0, COUNT)
                .filter(i -> holds.test(values[i]))
                .mapToDouble(roster::weight)
                .sum();
    }

    private static double[] averages(MemorySet set, int months) {
        return each(
                set,
                "rate_20y",
                months,
                path -> Math.pow(path.reduce(1, (product, y) -> product * (1 + y)), 1.0 / months) - 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyFigureOfGoesIsThatOfPlainLoops(boolean weighted) {
        MemorySet set = random(21, weighted);
        Roster roster = set.roster();
        DoubleStream.Builder tests = DoubleStream.builder();
        DoubleStream.Builder information = DoubleStream.builder();
        for (String series : List.of("rate_1y", "rate_20y")) {
            double median = percentile(Sets.at(set, series, 360), roster, 50);
            tests.add(IntStream.rangeClosed(1, 360)
                            .mapToDouble(month -> percentile(Sets.at(set, series, month), roster, 99.5))
                            .max()
                            .orElseThrow())
                    .add(Arrays.stream(each(set, series, 360, path -> path.min().orElseThrow()))
                            .min()
                            .orElseThrow())
                    .add(median)
                    .add(median);
            information.add(share(
                    each(set, series, 360, path -> path.max().orElseThrow()),
                    roster,
                    peak -> peak > (series.equals("rate_1y") ? 0.18 : 0.17)));
        }
        DoubleStream.of(1, 3.75, 7.5, 99)
                .forEach(level -> information.add(percentile(averages(set, 120), roster, level)));
        information.add(share(averages(set, 120), roster, average -> average < 0.0145));
        DoubleStream.of(1, 3.75, 7.5, 99)
                .forEach(level -> information.add(percentile(averages(set, 360), roster, level)));
        information.add(percentile(Sets.at(set, "equity_us", 360), roster, 50));

        Calibration found = new GoesCriteria(set, null).test(set);
        assertThat(found.tests().stream().mapToDouble(TestResult::value).toArray())
                .containsExactly(tests.build().toArray(), within(1e-12));
        assertThat(found.information().stream()
                        .mapToDouble(Calibration.Information::value)
                        .toArray())
                .containsExactly(information.build().toArray(), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "rate_1y, 77, 0.18, 1, 0",
        "rate_1y, 77, -0.01, -1, 1",
        "rate_1y, 360, 0.0131, -1, 2",
        "rate_1y, 360, 0.0335, 1, 3",
        "rate_20y, 200, 0.17, 1, 4",
        "rate_20y, 1, 0, -1, 5",
        "rate_20y, 360, 0.0335, -1, 6",
        "rate_20y, 360, 0.0489, 1, 7"
    })
    void eachBoundOfGoesPassesJustInsideAndFailsJustOutside(
            String series, int month, double bound, int outward, int line) {
        for (double nudge : new double[] {-1e-7, 1e-7}) {
            MemorySet set = random(1, line % 2 == 0);
            Arrays.fill(set.paths("rate_1y"), 0.02);
            Arrays.fill(set.paths("rate_20y"), 0.04);
            IntStream.range(0, COUNT)
                    .forEach(
                            s -> set.paths(series)[s * set.layout().grid().points() + month] = bound + outward * nudge);
            List<TestResult> tests = new GoesCriteria(set, null).test(set).tests();
            assertThat(tests.stream().filter(test -> !test.passed()))
                    .containsExactlyElementsOf(nudge < 0 ? List.of() : List.of(tests.get(line)));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aShareOfOnesOwnIsThatOfAPlainLoop(boolean weighted) {
        MemorySet set = random(22, weighted);
        double high =
                share(each(set, "rate_1y", 120, path -> path.max().orElseThrow()), set.roster(), peak -> peak > 0.08);
        double low = share(averages(set, 240), set.roster(), average -> average < 0.04);
        for (double nudge : new double[] {-1e-6, 1e-6}) {
            List<TestResult> lines = new OwnCriteria(List.of(
                            new OwnCriteria.Test(
                                    "rate_1y",
                                    120,
                                    Measure.RUNNING_MAXIMUM,
                                    null,
                                    Double.NaN,
                                    null,
                                    high + nudge,
                                    0.08,
                                    null,
                                    null),
                            new OwnCriteria.Test(
                                    "rate_20y",
                                    240,
                                    Measure.GEOMETRIC_AVERAGE,
                                    null,
                                    Double.NaN,
                                    low - nudge,
                                    null,
                                    null,
                                    0.04,
                                    null)))
                    .test(set)
                    .tests();
            assertThat(lines).hasSize(2).allMatch(line -> line.passed() == nudge > 0);
        }
    }
}

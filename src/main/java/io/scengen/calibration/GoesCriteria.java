package io.scengen.calibration;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Three of the NAIC's acceptance criteria for GOES's Treasury scenarios, and some of its other figures without a verdict. */
final class GoesCriteria implements Judge {
    private static final int HORIZON = 360;
    private static final double HIGH_LEVEL = 99.5;
    private static final double LOW_FOR_LONG = 0.0145;
    private static final double MEDIAN_WEALTH = 9.23;
    private static final String SOURCE =
            "The bounds, the target, and the choice of the further figures are the NAIC's, at second hand: from Jeroen Bouma's Finance Scenarios docs, which quote Conning's workbook of 2026-09-30. They are only some of its criteria, and passing them is no claim of compliance.";

    /** T1's cap, T2's floor, and T6's range. */
    private record Bounds(Tenor tenor, double cap, double floor, double leastMedian, double mostMedian) {}

    private static final List<Bounds> BOUNDS =
            List.of(new Bounds(Tenor.Y1, 0.18, -0.01, 0.0131, 0.0335), new Bounds(Tenor.Y20, 0.17, 0, 0.0335, 0.0489));

    private final @Nullable String index;
    private final Description description;

    GoesCriteria(ScenarioSet parent, @Nullable String index) {
        description = Description.of(parent);
        this.index = index != null || description.mainIndex().isPresent()
                ? Variable.index(parent, index, "series").series().name()
                : null;
    }

    @Override
    public List<String> series() {
        return Stream.concat(
                        BOUNDS.stream().flatMap(bounds -> description.keyRate(bounds.tenor()).stream()),
                        Stream.ofNullable(index))
                .toList();
    }

    @Override
    public Calibration test(ScenarioSet set) {
        Findings findings = new Findings();
        Calibration.Builder results = new Calibration.Builder();
        results.source = SOURCE;
        TimeGrid grid = set.layout().grid();
        int last = grid.pointOf(Math.min(HORIZON, grid.months()));
        if (grid.step() != Step.MONTH) {
            findings.warn("The set is stored every " + grid.step().months()
                    + " months, so the extremes are those of its dates, and may understate the monthly ones.");
        }

        for (Bounds bounds : BOUNDS) {
            Variable yields = Variable.keyRate(set, bounds.tenor(), "criteria");
            if (yields.series().basis() != Series.Basis.BOND_EQUIVALENT) {
                findings.warn("The set's yields are not bond-equivalent par yields, as the criteria's are.");
            }
            testYields(yields, last, bounds, results);
        }
        Variable averages = Variable.keyRate(set, Tenor.Y20, "criteria").as(Measure.GEOMETRIC_AVERAGE, null, "");
        Stream.of(120, HORIZON).filter(grid::has).forEach(month -> describeAverages(averages, month, results));
        if (index != null && grid.has(HORIZON)) {
            Variable wealth = Variable.level(set, index, "series");
            results.information.add(new Calibration.Information(
                    "Median wealth",
                    index,
                    HORIZON,
                    Distribution.of(MathArrays.ebeDivide(wealth.at(last), wealth.at(0)), set.roster(), 50)
                            .percentile(50),
                    MEDIAN_WEALTH));
        }
        return results.build(Calibration.Criteria.NAIC_GOES.label(), set, null, findings);
    }

    private static void testYields(Variable yields, int last, Bounds bounds, Calibration.Builder results) {
        String name = yields.series().name();
        Roster roster = yields.roster();
        int months = yields.grid().monthAt(last);
        List<Distribution> byPoint = Distribution.of(
                yields,
                IntStream.rangeClosed(1, last).mapToObj(Distribution.Span::at).toList(),
                HIGH_LEVEL);
        Distribution.Span highest = Distribution.Span.at(1
                + IntStream.range(0, last)
                        .boxed()
                        .max(Comparator.comparingDouble(
                                point -> byPoint.get(point).percentile(HIGH_LEVEL)))
                        .orElseThrow());
        Distribution.Span end = Distribution.Span.at(last);
        Percentiles percentiles =
                new Percentiles(yields, Stream.of(highest, end).distinct().toList(), List.of(HIGH_LEVEL, 50.0));
        results.tests.add(percentiles
                .test(highest, HIGH_LEVEL, 1, TestResult.Side.AT_MOST, bounds.cap(), null)
                .named("T1"));
        double lowest = byPoint.stream().mapToDouble(Distribution::min).min().orElseThrow();
        results.tests.add(new TestResult(
                        name,
                        months,
                        Measure.RUNNING_MINIMUM,
                        false,
                        0,
                        lowest,
                        null,
                        bounds.floor(),
                        TestResult.Side.AT_LEAST,
                        lowest - bounds.floor(),
                        null,
                        lowest >= bounds.floor())
                .named("T2"));
        if (months == HORIZON) {
            results.add(
                    percentiles
                            .test(end, 50, 1, TestResult.Side.AT_LEAST, bounds.leastMedian(), null)
                            .named("T6"),
                    percentiles.at(end));
            results.add(
                    percentiles
                            .test(end, 50, 1, TestResult.Side.AT_MOST, bounds.mostMedian(), null)
                            .named("T6"),
                    percentiles.at(end));
        } else {
            results.skipped.add("T6: " + name + " at month " + HORIZON);
        }
        double[] peaks = yields.as(Measure.RUNNING_MAXIMUM, null, "").at(last);
        results.information.add(new Calibration.Information(
                "Share ever above " + Words.percent(bounds.cap()),
                name,
                months,
                share(peaks, peak -> peak > bounds.cap(), roster),
                null));
    }

    private static void describeAverages(Variable averages, int month, Calibration.Builder results) {
        double[] levels = {1, 3.75, 7.5, 99};
        double[] values = averages.at(averages.grid().pointOf(month));
        Distribution found = Distribution.of(values, averages.roster(), levels);
        String name = averages.series().name();
        Arrays.stream(levels)
                .forEach(level -> results.information.add(new Calibration.Information(
                        "Geometric average, percentile " + Words.number(level),
                        name,
                        month,
                        found.percentile(level),
                        null)));
        if (month < HORIZON) {
            results.information.add(new Calibration.Information(
                    "Share with a geometric average under " + Words.percent(LOW_FOR_LONG),
                    name,
                    month,
                    share(values, average -> average < LOW_FOR_LONG, averages.roster()),
                    null));
        }
    }

    private static double share(double[] values, DoublePredicate holds, Roster roster) {
        return Distribution.of(
                        Arrays.stream(values)
                                .map(value -> holds.test(value) ? 1 : 0)
                                .toArray(),
                        roster)
                .mean();
    }
}

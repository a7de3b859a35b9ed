package io.scengen.calibration;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The 18 tests of the Academy's report of December 2008: the tails must reach nearly as far as the benchmark's. */
public final class RateCriteria {
    private static final List<Integer> MONTHS = List.of(12, 60, 120, 360);
    private static final List<Double> TAILS = List.of(5.0, 95.0);
    private static final double SPREAD_TOLERANCE = 0.005;

    private RateCriteria() {}

    public static Calibration test(ScenarioSet set, RateBenchmark benchmark, Findings findings) {
        Calibration.Builder results = new Calibration.Builder();
        TimeGrid grid = set.layout().grid();
        List<Integer> months = MONTHS.stream().filter(grid::has).toList();
        for (Series series : ends(set, "criteria")) {
            if (series.basis() != Series.Basis.BOND_EQUIVALENT) {
                findings.warn(
                        "The set's yields are not bond-equivalent par yields, as the criteria and the benchmark's are.");
            }
            Percentiles ours =
                    new Percentiles(Variable.level(set, series.name(), "criteria"), spans(months, grid), TAILS);
            Variable yardstick = Variable.keyRate(
                    benchmark.rates(),
                    Description.of(set).role(series.name()).keyTenor().orElseThrow(),
                    "benchmark");
            List<Distribution> theirs = Distribution.of(yardstick, spans(months, yardstick.grid()), 5, 95);
            for (int i = 0; i < months.size(); i++) {
                boolean firstYear = months.get(i) == 12;
                testTails(
                        ours,
                        spans(months, grid).get(i),
                        theirs.get(i),
                        level -> firstYear ? Math.max(0.01, 0.2 * level) : Math.max(0.005, 0.1 * level),
                        results);
            }
            MONTHS.stream()
                    .filter(month -> !grid.has(month))
                    .forEach(month -> results.skipped.add(series.name() + " at month " + month));
        }
        List<Distribution.Span> pooled =
                List.of(new Distribution.Span(1, pooledGrid(set).points() - 1));
        testTails(
                new Percentiles(Variable.level(set, Series.SPREAD, "criteria"), pooled, TAILS),
                pooled.get(0),
                Distribution.of(benchmark.spread(), pooled, 5, 95).get(0),
                level -> SPREAD_TOLERANCE,
                results);
        Statistics.poolingWarnings(grid).forEach(findings::warn);
        return results.build(Calibration.Criteria.ACADEMY_RATES_2008.label(), set, benchmark.description(), findings);
    }

    private static void testTails(
            Percentiles ours,
            Distribution.Span span,
            Distribution theirs,
            DoubleUnaryOperator tolerance,
            Calibration.Builder results) {
        double low = theirs.percentile(5);
        double high = theirs.percentile(95);
        results.add(
                ours.test(span, 5, 1, TestResult.Side.AT_MOST, low + tolerance.applyAsDouble(low), low), ours.at(span));
        results.add(
                ours.test(span, 95, 1, TestResult.Side.AT_LEAST, high - tolerance.applyAsDouble(high), high),
                ours.at(span));
    }

    static List<Distribution.Span> spans(List<Integer> months, TimeGrid grid) {
        return months.stream().map(grid::pointOf).map(Distribution.Span::at).toList();
    }

    /** The dates over which the spread is pooled: the set's own, for 30 years at most. */
    static TimeGrid pooledGrid(ScenarioSet set) {
        return new TimeGrid(
                Math.min(360, set.layout().grid().months()), set.layout().grid().step());
    }

    /** The 1-year and the 20-year, which the set must have. */
    static List<Series> ends(ScenarioSet set, String place) {
        return Stream.of(Tenor.Y1, Tenor.Y20)
                .map(tenor -> Variable.keyRate(set, tenor, place).series())
                .toList();
    }
}

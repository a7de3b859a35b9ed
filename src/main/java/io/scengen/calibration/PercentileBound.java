package io.scengen.calibration;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A bound on a percentile, as a subset must meet it. Every built-in test is met by meeting one or a few of these.
 *
 * @param pooled whether the percentile is of months 1 to {@code month} together
 * @param ofStart whether the bound is a multiple of the mean at month 0
 */
@API(status = INTERNAL)
public record PercentileBound(
        String series,
        Measure measure,
        int period,
        int month,
        boolean pooled,
        double percentile,
        TestResult.Side side,
        double bound,
        boolean ofStart) {
    static PercentileBound of(TestResult test, boolean ofStart) {
        return new PercentileBound(
                test.series(),
                test.measure(),
                Variable.DEFAULT_PERIOD,
                test.month(),
                test.pooled(),
                test.percentile(),
                test.side(),
                test.bound(),
                ofStart);
    }

    /** The least weight that must lie on the right side. */
    public double share() {
        return side == TestResult.Side.AT_MOST ? percentile / 100 : 1 - percentile / 100;
    }

    /** For each bound and scenario, the share of the tested months in which it lies on the right side. Each variable is read once. */
    public static List<double[]> met(List<PercentileBound> bounds, ScenarioSet set) {
        List<double[]> met =
                bounds.stream().map(bound -> new double[set.roster().size()]).toList();
        IntStream.range(0, bounds.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(bounds.get(i).series, bounds.get(i).measure, bounds.get(i).period)))
                .forEach((subject, alike) -> {
                    PercentileBound any = bounds.get(alike.get(0));
                    Variable variable = Variable.level(set, any.series, "/criteria")
                            .as(any.measure, any.measure == Measure.PERIOD_RETURN ? any.period : null, "/");
                    double start = alike.stream().anyMatch(i -> bounds.get(i).ofStart)
                            ? Distribution.of(variable.at(0), set.roster()).mean()
                            : 1;
                    variable.scan((paths, first, size) -> alike.forEach(i -> IntStream.range(0, size)
                            .forEach(s -> met.get(i)[first + s] =
                                    bounds.get(i).met(paths, s * variable.grid().points(), variable.grid(), start))));
                });
        return met;
    }

    private double met(double[] paths, int offset, TimeGrid grid, double start) {
        double limit = ofStart ? bound * start : bound;
        int last = grid.pointOf(month);
        int count = 0;
        for (int point = pooled ? 1 : last; point <= last; point++) {
            count += (side == TestResult.Side.AT_MOST ? paths[offset + point] <= limit : paths[offset + point] >= limit)
                    ? 1
                    : 0;
        }
        return pooled ? (double) count / last : count;
    }
}

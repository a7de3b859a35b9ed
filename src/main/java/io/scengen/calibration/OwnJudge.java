package io.scengen.calibration;

import io.scengen.scenario.Description;
import io.scengen.scenario.ScenarioSet;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A user's own criteria, as a subset must meet them. There is a variable for each test. */
record OwnJudge(OwnCriteria criteria, List<Variable> variables) implements Judge {
    @Override
    public Calibration test(ScenarioSet set) {
        return criteria.test(set);
    }

    @Override
    public List<String> series() {
        return variables.stream()
                .flatMap(variable -> Description.of(variable.set())
                        .storedFor(variable.series().name())
                        .stream())
                .distinct()
                .toList();
    }

    /** A line does not state its period, so it stands for each test that could have given it. */
    @Override
    public List<PercentileBound> bounds(TestResult line) {
        return IntStream.range(0, variables.size())
                .filter(i -> {
                    OwnCriteria.Test test = criteria.tests().get(i);
                    return variables.get(i).series().name().equals(line.series())
                            && test.month() == line.month()
                            && variables.get(i).measure() == line.measure()
                            && Objects.equals(
                                    line.side() == TestResult.Side.AT_MOST ? test.max() : test.min(), line.bound());
                })
                .mapToObj(i -> bound(line, variables.get(i).period()))
                .distinct()
                .toList();
    }

    /** At most 5% lie above x if the 95th percentile is at most x; at most 5% lie below it if the 5th is at least x. */
    private static PercentileBound bound(TestResult line, int period) {
        Double threshold = line.threshold();
        boolean above = line.statistic() == TestResult.Statistic.SHARE_ABOVE;
        TestResult.Side opposite =
                line.side() == TestResult.Side.AT_MOST ? TestResult.Side.AT_LEAST : TestResult.Side.AT_MOST;
        return threshold == null
                ? new PercentileBound(
                        line.series(),
                        line.measure(),
                        period,
                        line.month(),
                        false,
                        line.percentile(),
                        line.side(),
                        line.bound(),
                        false)
                : new PercentileBound(
                        line.series(),
                        line.measure(),
                        period,
                        line.month(),
                        false,
                        100 * (above ? 1 - line.bound() : line.bound()),
                        above ? line.side() : opposite,
                        threshold,
                        false);
    }
}

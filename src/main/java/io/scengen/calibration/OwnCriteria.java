package io.scengen.calibration;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A user's own bounds on percentiles. */
public record OwnCriteria(
        @Meaning("The tests. One with both bounds gives two lines")
        List<Test> tests) {
    private static final int MOST_TESTS = 500;

    public record Test(
            @Meaning("A series of the set, or spread") String series,
            @Meaning(value = "A stored month", min = 0) int month,

            @Meaning("level (the default) or, for an index, one of its returns") @Nullable
            Measure measure,

            @Meaning(value = "The months over which a period-return is taken. Default: 12", min = 1) @Nullable
            Integer period,

            @Meaning(value = "The percentile, from 0 to 100", min = 0, max = 100)
            double percentile,

            @Meaning("The least value that passes") @Nullable
            Double min,

            @Meaning("The greatest value that passes") @Nullable
            Double max) {}

    private record Subject(String series, Measure measure, int period) {}

    public Calibration test(ScenarioSet set) {
        Findings findings = new Findings();
        if (tests.isEmpty() || tests.size() > MOST_TESTS) {
            throw findings.fatal("/tests", "Give 1 to " + MOST_TESTS + " tests.");
        }
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            try {
                variables.add(check(tests.get(i), set, "/tests/" + i));
            } catch (InvalidInputException invalid) {
                invalid.problems().forEach(findings::problem);
            }
        }
        findings.throwIfAny();
        List<Subject> subjects = variables.stream()
                .map(variable -> new Subject(variable.series().name(), variable.measure(), variable.period()))
                .toList();
        Map<Subject, Percentiles> measured = new HashMap<>();
        Calibration.Builder results = new Calibration.Builder();
        TimeGrid grid = set.layout().grid();
        for (int i = 0; i < tests.size(); i++) {
            Test test = tests.get(i);
            Variable variable = variables.get(i);
            Percentiles percentiles = measured.computeIfAbsent(subjects.get(i), subject -> {
                List<Test> alike = IntStream.range(0, tests.size())
                        .filter(other -> subjects.get(other).equals(subject))
                        .mapToObj(tests::get)
                        .toList();
                return new Percentiles(
                        variable,
                        RateCriteria.spans(
                                alike.stream().map(Test::month).distinct().toList(), grid),
                        alike.stream().map(Test::percentile).toList());
            });
            Distribution.Span span = Distribution.Span.at(grid.pointOf(test.month()));
            if (percentiles.at(span).count() == 0) {
                throw findings.fatal(
                        "/tests/" + i + "/month",
                        "This measure has no value at month " + test.month() + ". Take a later month.");
            }
            if (test.min() != null) {
                results.add(
                        percentiles.test(span, test.percentile(), 1, TestResult.Side.AT_LEAST, test.min(), null),
                        percentiles.at(span));
            }
            if (test.max() != null) {
                results.add(
                        percentiles.test(span, test.percentile(), 1, TestResult.Side.AT_MOST, test.max(), null),
                        percentiles.at(span));
            }
        }
        return results.build("custom", set, null, findings);
    }

    private static Variable check(Test test, ScenarioSet set, String place) {
        Double min = test.min();
        Double max = test.max();
        if ((min == null && max == null) || (min != null && max != null && min > max)) {
            throw new InvalidInputException(place, "A test needs min, max or both, with min no greater than max.");
        }
        set.layout().grid().pointOf(test.month(), place + "/month");
        return Variable.level(set, test.series(), place + "/series").as(test.measure(), test.period(), place + "/");
    }
}

package io.scengen.calibration;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Omittable;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Measure;
import io.scengen.statistics.StandardErrors;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A user's own bounds on percentiles, on the shares of scenarios beyond a value, and on means and deviations. */
public record OwnCriteria(
        @Meaning("The tests. One with both bounds gives two lines")
        List<Test> tests) {
    private static final int MOST_TESTS = 500;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Test(
            @Meaning("A series of the set, or spread") String series,
            @Meaning(value = "A stored month", min = 0) int month,

            @Meaning("level (the default), a measure of the path so far, or one of an index's returns") @Nullable
            Measure measure,

            @Meaning(value = "The months over which a period-return is taken. Default: 12", min = 1) @Nullable
            Integer period,

            @Meaning(
                    value = "The percentile that is tested, from 0 to 100. Or give above, below or statistic",
                    min = 0,
                    max = 100)
            @Omittable
            @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Absent.class)
            double percentile,

            @Meaning("The least value that passes") @Nullable
            Double min,

            @Meaning("The greatest value that passes") @Nullable
            Double max,

            @Meaning("Tests the share of the scenarios above this value, from 0 to 1") @Nullable
            Double above,

            @Meaning("Tests the share of the scenarios below this value") @Nullable
            Double below,

            @Meaning("A name for the test, which its lines repeat") @Nullable
            String name,

            @Meaning("Tests the mean or the standard deviation, in place of a percentile") @Nullable
            Moment statistic) {
        public Test(
                String series,
                int month,
                @Nullable Measure measure,
                @Nullable Integer period,
                double percentile,
                @Nullable Double min,
                @Nullable Double max,
                @Nullable Double above,
                @Nullable Double below,
                @Nullable String name) {
            this(series, month, measure, period, percentile, min, max, above, below, name, null);
        }

        public Test(
                String series,
                int month,
                @Nullable Measure measure,
                @Nullable Integer period,
                double percentile,
                @Nullable Double min,
                @Nullable Double max) {
            this(series, month, measure, period, percentile, min, max, null, null, null);
        }

        @Nullable
        Double threshold() {
            return above != null ? above : below;
        }
    }

    @API(status = INTERNAL)
    public enum Moment implements Labelled {
        MEAN,
        DEVIATION
    }

    /** Jackson leaves out a value that equals this. */
    static final class Absent {
        @Override
        public boolean equals(@Nullable Object value) {
            return value instanceof Double number && number.isNaN();
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private record Subject(String series, Measure measure, int period) {}

    public Calibration test(ScenarioSet set) {
        Findings findings = new Findings();
        List<Variable> variables = variables(set, "", findings);
        List<Subject> subjects = variables.stream()
                .map(variable -> new Subject(variable.series().name(), variable.measure(), variable.period()))
                .toList();
        Map<Subject, Percentiles> measured = new HashMap<>();
        Calibration.Builder results = new Calibration.Builder();
        TimeGrid grid = set.layout().grid();
        Map<Integer, BitSet> beyond = new HashMap<>();
        IntStream.range(0, tests.size())
                .filter(i -> tests.get(i).threshold() != null)
                .boxed()
                .collect(Collectors.groupingBy(subjects::get))
                .values()
                .forEach(alike -> markBeyond(variables.get(alike.get(0)), alike, beyond));
        for (int i = 0; i < tests.size(); i++) {
            Test test = tests.get(i);
            Variable variable = variables.get(i);
            if (test.threshold() != null) {
                testShare(test, variable, requireNonNull(beyond.get(i)), results);
                continue;
            }
            if (test.statistic() != null) {
                testMoment(test, variable, results);
                continue;
            }
            Percentiles percentiles = measured.computeIfAbsent(subjects.get(i), subject -> {
                List<Test> alike = IntStream.range(0, tests.size())
                        .filter(other -> subjects.get(other).equals(subject))
                        .mapToObj(tests::get)
                        .filter(other -> !Double.isNaN(other.percentile()))
                        .toList();
                return new Percentiles(
                        variable,
                        RateCriteria.spans(
                                alike.stream().map(Test::month).distinct().toList(), grid),
                        alike.stream().map(Test::percentile).toList());
            });
            Distribution.Span span = Distribution.Span.at(grid.pointOf(test.month()));

            if (test.min() != null) {
                results.add(
                        percentiles
                                .test(span, test.percentile(), 1, TestResult.Side.AT_LEAST, test.min(), null)
                                .named(test.name()),
                        percentiles.at(span));
            }
            if (test.max() != null) {
                results.add(
                        percentiles
                                .test(span, test.percentile(), 1, TestResult.Side.AT_MOST, test.max(), null)
                                .named(test.name()),
                        percentiles.at(span));
            }
        }
        return results.build("custom", set, null, findings);
    }

    /** The same criteria for subsets of a set. Faults are reported below {@code place}. */
    @API(status = INTERNAL)
    public Judge judge(ScenarioSet parent, String place) {
        IntStream.range(0, tests.size())
                .filter(i -> tests.get(i).statistic() != null)
                .findFirst()
                .ifPresent(i -> {
                    throw new InvalidInputException(
                            place + "/tests/" + i + "/statistic",
                            "Picks can be held to percentiles and shares only. Leave this test out, and run it on the selection afterwards.");
                });
        return new OwnJudge(this, variables(parent, place, new Findings()));
    }

    /** Refuses tests that the set cannot take. */
    @API(status = INTERNAL)
    public void checkAgainst(ScenarioSet set) {
        variables(set, "", new Findings());
    }

    private List<Variable> variables(ScenarioSet set, String place, Findings findings) {
        Description.of(set).refuseIfMixed("calibrated");
        if (tests.isEmpty() || tests.size() > MOST_TESTS) {
            throw findings.fatal(place + "/tests", "Give 1 to " + MOST_TESTS + " tests.");
        }
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            try {
                variables.add(check(tests.get(i), set, place + "/tests/" + i, findings));
            } catch (InvalidInputException invalid) {
                invalid.problems().forEach(findings::problem);
            }
        }
        findings.throwIfAny();
        if (tests.stream().anyMatch(test -> test.percentile() > 0.5)
                && tests.stream().noneMatch(test -> test.percentile() > 1)) {
            findings.warn("No percentile is above 1. They run from 0 to 100: write 95 for the 95th.");
        } else if (tests.stream().anyMatch(test -> test.percentile() > 0.5 && test.percentile() < 1)) {
            findings.warn("A percentile lies between 0.5 and 1. They run from 0 to 100: write 95 for the 95th.");
        }
        variables.forEach(variable -> variable.warnings().forEach(findings::warn));
        return variables;
    }

    /** Notes, by each test's index, which scenarios lie beyond its value. The tests of one variable share a pass. */
    private void markBeyond(Variable variable, List<Integer> indexes, Map<Integer, BitSet> beyond) {
        int points = variable.grid().points();
        variable.scan((paths, first, size) -> indexes.forEach(index -> {
            Test test = tests.get(index);
            double threshold = requireNonNull(test.threshold());
            int point = variable.grid().pointOf(test.month());
            BitSet marks = beyond.computeIfAbsent(
                    index, unused -> new BitSet(variable.roster().size()));
            for (int s = 0; s < size; s++) {
                double value = paths[s * points + point];
                marks.set(first + s, test.above() != null ? value > threshold : value < threshold);
            }
        }));
    }

    private static void testShare(Test test, Variable variable, BitSet marks, Calibration.Builder results) {
        boolean above = test.above() != null;
        double[] beyond = new double[variable.roster().size()];
        marks.stream().forEach(position -> beyond[position] = 1);
        double share = Distribution.of(beyond, variable.roster()).mean();
        double error = StandardErrors.ofMean(beyond, variable.roster());
        TestResult.Statistic statistic = above ? TestResult.Statistic.SHARE_ABOVE : TestResult.Statistic.SHARE_BELOW;
        addLines(test, variable, statistic, share, error, results);
    }

    /** The deviation's error is the variance's, over twice the deviation: the delta method. */
    private static void testMoment(Test test, Variable variable, Calibration.Builder results) {
        double[] values = variable.at(variable.grid().pointOf(test.month()));
        Distribution distribution = Distribution.of(values, variable.roster());
        double mean = distribution.mean();
        double deviation = distribution.stdDev();
        if (test.statistic() == Moment.MEAN) {
            addLines(
                    test,
                    variable,
                    TestResult.Statistic.MEAN,
                    mean,
                    StandardErrors.ofMean(values, variable.roster()),
                    results);
        } else if (Double.isNaN(deviation)) {
            throw new InvalidInputException("id", "A deviation needs at least two scenarios.");
        } else {
            double[] squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .toArray();
            addLines(
                    test,
                    variable,
                    TestResult.Statistic.DEVIATION,
                    deviation,
                    StandardErrors.ofMean(squares, variable.roster()) / (2 * deviation),
                    results);
        }
    }

    private static void addLines(
            Test test,
            Variable variable,
            TestResult.Statistic statistic,
            double value,
            double error,
            Calibration.Builder results) {
        for (TestResult.Side side : List.of(TestResult.Side.AT_LEAST, TestResult.Side.AT_MOST)) {
            Double bound = side == TestResult.Side.AT_LEAST ? test.min() : test.max();
            if (bound != null) {
                results.tests.add(
                        TestResult.of(variable, test.month(), statistic, test.threshold(), value, error, side, bound)
                                .named(test.name()));
            }
        }
    }

    private static Variable check(Test test, ScenarioSet set, String place, Findings findings) {
        Double min = test.min();
        Double max = test.max();
        Double threshold = test.threshold();
        List<Double> bounds = Stream.of(min, max).filter(Objects::nonNull).toList();
        if (bounds.isEmpty() || (min != null && max != null && min > max)) {
            throw new InvalidInputException(place, "A test needs min, max or both, with min no greater than max.");
        } else if (Stream.of(test.above(), test.below(), test.statistic())
                        .filter(Objects::nonNull)
                        .count()
                != (Double.isNaN(test.percentile()) ? 1 : 0)) {
            throw new InvalidInputException(
                    place + "/percentile", "A test needs exactly one of percentile, above, below and statistic.");
        } else if (threshold != null && bounds.stream().anyMatch(bound -> bound < 0 || bound > 1)) {
            throw new InvalidInputException(place, "A share runs from 0 to 1: write 0.05 for 5%.");
        }
        int point = set.layout().grid().pointOf(test.month(), place + "/month");
        Variable variable =
                Variable.level(set, test.series(), place + "/series").as(test.measure(), test.period(), place + "/");
        if (point < variable.firstPoint()) {
            throw new InvalidInputException(
                    place + "/month", "This measure has no value at month " + test.month() + ". Take a later month.");
        }
        double largest = (threshold == null ? bounds : List.of(threshold))
                .stream().mapToDouble(Math::abs).max().orElseThrow();
        if (variable.series().kind() == Series.Kind.RATE && largest >= Curve.LEAST_PERCENT) {
            findings.warn("A test of " + Words.quote(test.series())
                    + " names a rate of 50% or more. Rates are decimals: write 0.035 for 3.5%.");
        } else if ((variable.measure().isReturn() || variable.series().kind() == Series.Kind.RETURN)
                && variable.period() <= Variable.DEFAULT_PERIOD
                && largest >= 1) {
            findings.warn("A test of " + Words.quote(test.series())
                    + " names a return of 100% or more. Returns are decimals: write 0.08 for 8%.");
        }
        return variable;
    }
}

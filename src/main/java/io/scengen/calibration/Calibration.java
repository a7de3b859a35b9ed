package io.scengen.calibration;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.ScenarioSet;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Shares;
import io.scengen.statistics.Summary;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a set of criteria. It has passed only if every test that was run has, with no allowance for sampling error.
 *
 * @param source where the bounds come from, if that is not plain from their name
 * @param skipped the tests that the set is too short for
 * @param dispersion (95th - 5th) / median of each series and month tested
 */
public record Calibration(
        String criteria,
        boolean passed,
        List<TestResult> tests,
        List<String> skipped,
        @Nullable Benchmark benchmark,
        @Nullable Double inversionFrequency,
        List<Dispersion> dispersion,
        List<String> warnings,
        List<Information> information,
        @Nullable String source) {

    public Calibration(
            String criteria,
            boolean passed,
            List<TestResult> tests,
            List<String> skipped,
            @Nullable Benchmark benchmark,
            @Nullable Double inversionFrequency,
            List<Dispersion> dispersion,
            List<String> warnings) {
        this(criteria, passed, tests, skipped, benchmark, inversionFrequency, dispersion, warnings, List.of(), null);
    }

    /** A figure that has no verdict. The target is given where one is published. */
    @API(status = INTERNAL)
    public record Information(
            String name,
            String series,
            int month,
            double value,
            @Nullable Double target) {}

    public enum Criteria implements Labelled {
        ACADEMY_RATES_2008,
        ACADEMY_EQUITY_2005,
        ACADEMY_DISPERSION,
        NAIC_GOES
    }

    public record Dispersion(
            String series, int month, @Nullable Double value) {}

    /** The yardstick: the set that the user named, or one made with this model, seed and point. */
    public record Benchmark(
            @Nullable String set,
            @Nullable String model,
            @Nullable Long seed,
            int scenarios,
            @Nullable Double meanReversionPoint,
            String source) {}

    /** Gathers the results as they come. */
    static final class Builder {
        final List<TestResult> tests = new ArrayList<>();
        final List<String> skipped = new ArrayList<>();
        final List<Information> information = new ArrayList<>();

        @Nullable
        String source;

        private final Set<Dispersion> dispersion = new LinkedHashSet<>();

        void add(TestResult test, Distribution distribution) {
            tests.add(test);
            if (!test.pooled()) {
                dispersion.add(new Dispersion(test.series(), test.month(), Summary.figure(distribution.dispersion())));
            }
        }

        Calibration build(String criteria, ScenarioSet set, @Nullable Benchmark benchmark, Findings findings) {
            if (!skipped.isEmpty()) {
                findings.warn("The set ends at month " + set.layout().grid().months()
                        + ", so it was tested only at the horizons that it has.");
            }
            set.roster().design().warnOfMissingErrors(findings);
            boolean hasSpread = Description.of(set).offersSpread();
            return new Calibration(
                    criteria,
                    tests.stream().allMatch(TestResult::passed),
                    tests,
                    skipped,
                    benchmark,
                    hasSpread ? Shares.inversionFrequency(set) : null,
                    List.copyOf(dispersion),
                    findings.warnings(),
                    information,
                    source);
        }
    }

    @API(status = INTERNAL)
    public Calibration withWarnings(List<String> more) {
        return new Calibration(
                criteria,
                passed,
                tests,
                skipped,
                benchmark,
                inversionFrequency,
                dispersion,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
                information,
                source);
    }
}

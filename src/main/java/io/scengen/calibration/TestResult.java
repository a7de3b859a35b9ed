package io.scengen.calibration;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Labelled;
import io.scengen.scenario.Words;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One bound on a percentile, or on another statistic, whose percentile is then 0.
 *
 * @param threshold for a share, the value that the scenarios lie beyond
 * @param pooled whether the percentile is of months 1 to {@code month} together
 * @param margin how far inside the bound the value lies; negative if it fails
 * @param standardError of the value; null where the scenarios are no random sample
 */
public record TestResult(
        String series,
        int month,
        Measure measure,
        boolean pooled,
        double percentile,
        double value,
        @Nullable Double benchmark,
        double bound,
        Side side,
        double margin,
        @Nullable Double standardError,
        boolean passed,
        @Nullable String name,
        Statistic statistic,
        @Nullable Double threshold) {

    public TestResult(
            String series,
            int month,
            Measure measure,
            boolean pooled,
            double percentile,
            double value,
            @Nullable Double benchmark,
            double bound,
            Side side,
            double margin,
            @Nullable Double standardError,
            boolean passed) {
        this(
                series,
                month,
                measure,
                pooled,
                percentile,
                value,
                benchmark,
                bound,
                side,
                margin,
                standardError,
                passed,
                null,
                Statistic.PERCENTILE,
                null);
    }

    /** What the value is. */
    @API(status = INTERNAL)
    public enum Statistic implements Labelled {
        PERCENTILE,
        SHARE_ABOVE,
        SHARE_BELOW,
        /** (95th - 5th) / median. */
        DISPERSION,
        MEAN,
        /** The standard deviation. */
        DEVIATION
    }

    TestResult named(@Nullable String other) {
        return new TestResult(
                series,
                month,
                measure,
                pooled,
                percentile,
                value,
                benchmark,
                bound,
                side,
                margin,
                standardError,
                passed,
                other,
                statistic,
                threshold);
    }

    /** A test of something else than a percentile. */
    static TestResult of(
            Variable variable,
            int month,
            Statistic statistic,
            @Nullable Double threshold,
            double value,
            double error,
            Side side,
            double bound) {
        double margin = side == Side.AT_MOST ? bound - value : value - bound;
        // Shares are sums of weights, which may pass an equal bound by rounding alone.
        return new TestResult(
                variable.series().name(),
                month,
                variable.measure(),
                false,
                0,
                value,
                null,
                bound,
                side,
                margin,
                Summary.figure(error),
                margin >= -1e-12,
                null,
                statistic,
                threshold);
    }

    /** What is tested, in a few words. */
    @API(status = INTERNAL)
    public String subject() {
        return (name == null ? "" : name + ": ") + series + (measure == Measure.LEVEL ? "" : "'s " + measure.label())
                + ", "
                + (statistic == Statistic.PERCENTILE
                        ? "percentile " + Words.number(percentile)
                        : statistic.label().replace('-', ' ')
                                + (threshold == null ? "" : " " + Words.number(threshold)))
                + (pooled ? " to month " : " at month ") + month;
    }

    public enum Side implements Labelled {
        AT_MOST,
        AT_LEAST
    }
}

package io.scengen.calibration;

import io.scengen.scenario.Labelled;
import io.scengen.statistics.Measure;
import org.jspecify.annotations.Nullable;

/**
 * One bound on one percentile.
 *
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
        boolean passed) {

    public enum Side implements Labelled {
        AT_MOST,
        AT_LEAST
    }
}

package io.scengen.analysis;

import io.scengen.calibration.Calibration;
import io.scengen.consistency.Consistency;
import io.scengen.job.OpenSet;
import io.scengen.job.SetRecord;
import io.scengen.selection.Quality;
import io.scengen.statistics.Funnel;
import io.scengen.statistics.Statistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a report says of a set.
 *
 * @param charts each an SVG document
 * @param untested criteria that apply but could not be run, each with the reason
 */
record Evidence(
        SetRecord record,
        OpenSet set,
        String fingerprint,
        List<Funnel> funnels,
        List<String> charts,
        Statistics statistics,
        Statistics pooledSpread,
        List<Calibration> calibrations,
        List<String> untested,
        @Nullable Quality quality,
        Comparisons.@Nullable Comparison comparison,
        @Nullable Cited other,
        @Nullable Cited parent,
        @Nullable Consistency consistency,
        List<Calibration> forInformation) {
    /** Another set as the report names it. One that has been deleted has no fingerprint. */
    record Cited(String name, String id, @Nullable String fingerprint) {}
}

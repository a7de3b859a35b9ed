package io.scengen.request;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Holds a set's horizon and size to the limits. */
final class Sizes {
    private Sizes() {}

    /** The step may depend on the horizon. */
    static TimeGrid grid(
            Limits limits,
            @Nullable Integer years,
            @Nullable Integer given,
            int defaultMonths,
            IntFunction<Step> step,
            Findings findings) {
        if (years != null && given != null) {
            throw findings.fatal("/months", "Give the horizon as years or as months, not both.");
        }
        long months = years != null ? 12L * years : Objects.requireNonNullElse(given, defaultMonths);
        String place = years != null ? "/years" : "/months";
        if (months > limits.months()) {
            throw findings.fatal(place, "The horizon may be at most " + Words.count(limits.months()) + " months.");
        }
        return TimeGrid.checked((int) months, step.apply((int) months), place, findings);
    }

    /** Too many values are reported at a place. */
    static void checkSize(Limits limits, int stored, Layout layout, String place, Findings findings) {
        if (layout.series().size() > Limits.MOST_SERIES) {
            findings.problem(
                    "/series",
                    "The set would have " + Words.count(layout.series().size()) + " series, and the limit is "
                            + Words.count(Limits.MOST_SERIES) + ". Name those that you need, or take fewer tenors.");
        }
        long values = (long) stored * layout.valuesPerScenario();
        if (values > limits.values()) {
            findings.problem(
                    place,
                    "The set would hold " + Words.count(values) + " values, and the limit is "
                            + Words.count(limits.values()) + ". Ask for fewer scenarios or series, or a coarser step.");
        }
    }
}

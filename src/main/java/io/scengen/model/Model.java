package io.scengen.model;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Step;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A way of making scenarios. Implementations are listed in {@code META-INF/services}, and hold no state.
 *
 * @param <P> the record of its parameters, each described by {@link io.scengen.scenario.Meaning}
 */
public interface Model<P extends Record> {
    /** The length of a simulation step, in years. */
    double DT = 1.0 / 12;

    String name();

    String description();

    /** The first is the default. */
    List<Preset<P>> presets();

    /** Does the work that all scenarios share. The parameters are those that {@link #complete} returned. */
    Simulation simulate(P parameters, Start start, int months);

    default CurveUse curveUse() {
        return CurveUse.NONE;
    }

    /** The values that a request's overrides, named by their top-level fields, are laid over. */
    default P defaults(Preset<P> preset, Set<String> overridden) {
        return preset.parameters();
    }

    /** Fills in what depends on the start, and reports the faults that the range of a single field cannot show. */
    default P complete(P parameters, Start start, Findings findings) {
        return parameters;
    }

    default int defaultMonths(P parameters) {
        return 360;
    }

    /** The step that is stored unless a request names another. */
    default Step defaultStep() {
        return Step.MONTH;
    }

    /** The series and groups stored unless a request names others. Empty means all. */
    default List<String> defaultSeries() {
        return List.of();
    }

    /** Whether the names of its series come from its parameters, and so are unknown while those have faults. */
    default boolean parametersNameSeries() {
        return false;
    }

    /** The size of a prescribed set, which draws no random numbers. */
    default OptionalInt fixedCount() {
        return OptionalInt.empty();
    }

    /** Whether a request without a seed gets the workbook's random numbers, and not a drawn seed. */
    default boolean usesWorkbookNumbers() {
        return false;
    }

    /** Whether the simulation itself reads the history, which must then be kept to repeat it. */
    default boolean readsHistory(P parameters) {
        return false;
    }
}

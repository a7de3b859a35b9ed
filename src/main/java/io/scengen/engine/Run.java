package io.scengen.engine;

import io.scengen.model.Simulation;
import io.scengen.scenario.Layout;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides the values of a generated set.
 *
 * @param seed null for the workbook's own numbers, or for a model that draws none
 * @param scales factors by series name and month, from {@link MeanAlignment}
 */
public record Run(
        Simulation simulation, Layout layout, @Nullable Long seed, boolean antithetic, Map<String, double[]> scales) {
    public Run(Simulation simulation, Layout layout, @Nullable Long seed, boolean antithetic) {
        this(simulation, layout, seed, antithetic, Map.of());
    }

    public Run scaledBy(Map<String, double[]> factors) {
        return new Run(simulation, layout, seed, antithetic, factors);
    }
}

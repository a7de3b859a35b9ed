package io.scengen.projection;

import io.scengen.scenario.Meaning;
import java.util.Map;

/** Losses from the user's own model, which the set only weighs. */
public record Supplied(
        @Meaning("The loss in every scenario, by its number")
        Map<String, Double> values) implements Product {
    static final Supplied DEFAULT = new Supplied(Map.of());

    @Override
    public Projected project(Context context) {
        return new Projected(context.set().roster().arrange(values, "/parameters/values"), null, null);
    }
}

package io.scengen.model;

import io.scengen.scenario.Curve;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A named set of parameters, with the start that it was published for, if any. */
public record Preset<P extends Record>(
        String name,
        String description,
        P parameters,
        @Nullable LocalDate valuationDate,
        @Nullable Curve curve) {
    public Preset(String name, String description, P parameters) {
        this(name, description, parameters, null, null);
    }
}

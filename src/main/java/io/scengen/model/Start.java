package io.scengen.model;

import static java.util.Objects.requireNonNull;

import io.scengen.history.History;
import io.scengen.scenario.Curve;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Where a simulation begins. */
public record Start(
        @Nullable LocalDate date,
        @Nullable Curve curve,
        @Nullable History history) {
    /** The curve, for a model that requires one. */
    public Curve requiredCurve() {
        return requireNonNull(curve, "This model needs a start curve");
    }
}

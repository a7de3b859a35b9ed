package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A value at risk or a CTE of the outer set's own scenarios. The interval is meant to hold it 95 times in 100.
 *
 * @param bias by how much the noise of the nodes' averages is thought to raise the estimate
 */
@API(status = INTERNAL)
public record TailFigure(
        double estimate,
        @Nullable Double standardError,
        @Nullable Double lower,
        @Nullable Double upper,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double bias) {
    static TailFigure alone(double estimate) {
        return new TailFigure(estimate, null, null, null, null);
    }
}

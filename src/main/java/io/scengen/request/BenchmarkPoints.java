package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.RateBenchmark;
import io.scengen.history.MeanReversionFormula;
import io.scengen.model.Reverting;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Where the benchmark of the rate criteria gets its mean reversion point. */
@API(status = INTERNAL)
public final class BenchmarkPoints {
    private BenchmarkPoints() {}

    /** From the request that made a set's scenarios. Unless a formula is given, it is the one of that request's model. */
    public static RateBenchmark.PointSources of(
            JsonNode request, @Nullable Double given, @Nullable MeanReversionFormula formula) {
        Optional<Recipe<?>> recipe = Recipe.of(request);
        MeanReversionFormula usual = recipe.isPresent() && recipe.get().model() instanceof Reverting reverting
                ? reverting.formula()
                : MeanReversionFormula.NAIC;
        return new RateBenchmark.PointSources(
                given,
                request.hasNonNull("valuationDate")
                        ? LocalDate.parse(request.path("valuationDate").asString())
                        : null,
                Objects.requireNonNullElse(formula, usual),
                recipe.flatMap(Recipe::meanReversionPoint).orElse(null));
    }
}

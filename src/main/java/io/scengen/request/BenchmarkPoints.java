package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.RateBenchmark;
import io.scengen.history.MeanReversionFormula;
import io.scengen.model.academy.Academy2008;
import java.time.LocalDate;
import java.util.Objects;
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
        JsonNode own = request.at("/parameters/meanReversionPoint");
        MeanReversionFormula usual = request.path("model").asString("").equals(Academy2008.NAME)
                ? MeanReversionFormula.ACADEMY_2008
                : MeanReversionFormula.NAIC;
        return new RateBenchmark.PointSources(
                given,
                request.hasNonNull("valuationDate")
                        ? LocalDate.parse(request.path("valuationDate").asString())
                        : null,
                Objects.requireNonNullElse(formula, usual),
                own.isNumber() ? own.asDouble() : null);
    }
}

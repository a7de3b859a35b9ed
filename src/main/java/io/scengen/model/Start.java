package io.scengen.model;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.FlatForwards;
import io.scengen.curve.ZeroCurve;
import io.scengen.history.History;
import io.scengen.scenario.Curve;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Tenor;
import java.time.LocalDate;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Where a simulation begins. */
public record Start(
        @Nullable LocalDate date,
        @Nullable Curve curve,
        @Nullable History history,
        @Nullable ZeroCurve discount) {
    public Start(@Nullable LocalDate date, @Nullable Curve curve, @Nullable History history) {
        this(date, curve, history, null);
    }

    /** Today's prices: the discount curve if there is one, else those that return the ten yields. */
    @API(status = INTERNAL)
    public ZeroCurve prices() {
        return discount != null
                ? discount
                : FlatForwards.ofHalfYears(requiredCurve().at(Tenor.M3), halfYearPrices());
    }

    /** The prices at each half-year to 30 years that the ten yields imply. */
    @API(status = INTERNAL)
    public double[] halfYearPrices() {
        double[][] prices = new double[ParBootstrap.HALF_YEARS][1];
        if (!ParBootstrap.discountFactors(
                Tenor.ALL.stream()
                        .map(tenor -> new double[] {requiredCurve().at(tenor)})
                        .toArray(double[][]::new),
                prices)) {
            throw new InvalidInputException(
                    "/curve",
                    "These par yields rise so steeply that a long bond would have no positive price. Check the 20y and 30y.");
        }
        return Arrays.stream(prices).mapToDouble(price -> price[0]).toArray();
    }

    /** The curve, for a model that requires one. */
    public Curve requiredCurve() {
        return requireNonNull(curve, "This model needs a start curve");
    }
}

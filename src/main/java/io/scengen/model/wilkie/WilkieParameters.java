package io.scengen.model.wilkie;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.scenario.Meaning;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The parameters, under Wilkie's own names. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record WilkieParameters(
        @Meaning(value = "The mean force of inflation", unit = "decimal a year", min = -0.2, max = 0.3)
        double qmu,

        @Meaning(value = "The weight of last year's inflation", min = -1, max = 1)
        double qa,

        @Meaning(value = "The deviation of inflation's shock", unit = "decimal a year", min = 0, max = 0.3)
        double qsd,

        @Meaning(value = "The weight of inflation in the dividend yield's logarithm", min = -5, max = 5)
        double yw,

        @Meaning(value = "The dividend yield without inflation", unit = "decimal a year", positive = true, max = 0.3)
        double ymu,

        @Meaning(value = "The weight of last year's yield", min = -1, max = 1)
        double ya,

        @Meaning(value = "The deviation of the yield's shock", min = 0, max = 1)
        double ysd,

        @Meaning(value = "The weight of this year's inflation in the dividends' moving average of it", min = 0, max = 1)
        double dd,

        @Meaning(value = "The weight of that average in the growth of dividends", min = -5, max = 5)
        double dw,

        @Meaning(value = "The mean real growth of dividends", unit = "decimal a year", min = -0.2, max = 0.3)
        double dmu,

        @Meaning(value = "The weight of last year's shock to the yield in that growth", min = -5, max = 5)
        double dy,

        @Meaning(value = "The weight of last year's shock to dividends", min = -5, max = 5)
        double db,

        @Meaning(value = "The deviation of the dividends' shock", min = 0, max = 1)
        double dsd,

        @Meaning(value = "The weight of this year's inflation in the consols' moving average of it", min = 0, max = 1)
        double cd,

        @Meaning(value = "The median real yield of consols", unit = "decimal a year", positive = true, max = 0.3)
        double cmu,

        @Meaning(value = "The weight of the shock to the dividend yield in that yield's logarithm", min = -5, max = 5)
        double cy,

        @Meaning(value = "The deviation of the consols' shock", min = 0, max = 1)
        double csd,

        @Meaning(value = "The weights of the real yield's last one to three years", min = -3, max = 3)
        List<Double> ca,

        @Meaning("Today's values. Each that is left out is neutral") @Nullable
        Conditions start) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @API(status = INTERNAL)
    public record Conditions(
            @Meaning(
                    value = "Last year's force of inflation. Default: qmu",
                    unit = "decimal a year",
                    min = -0.2,
                    max = 0.3)
            @Nullable
            Double inflation,

            @Meaning(value = "The dividend yield", unit = "decimal a year", positive = true, max = 0.3) @Nullable
            Double dividendYield,

            @Meaning(
                    value = "The consols' yield, which must lie above qmu",
                    unit = "decimal a year",
                    positive = true,
                    max = 0.3)
            @Nullable
            Double consolsYield) {}

    Conditions conditions() {
        return Objects.requireNonNullElse(start, new Conditions(null, null, null));
    }

    /** CA1, CA2 or CA3, counted from 0. */
    double ca(int lag) {
        return lag < ca.size() ? ca.get(lag) : 0;
    }
}

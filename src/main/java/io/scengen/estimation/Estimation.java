package io.scengen.estimation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.history.Window;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** A request to estimate a model's parameters from a dataset. */
public record Estimation(
        @Meaning("The model") Subject model,
        @Meaning("A dataset's id") String dataset,

        @Meaning(
                "The column of prices or index levels. The Academy's models take the 1-year and 20-year yields, and no column")
        @Nullable
        String column,

        @JsonUnwrapped Window window,

        @Meaning("For equity-lognormal and cas-soa: the period of a return. Default: the column's own, or a month")
        @Nullable
        Step step,

        @Meaning(
                value = "For the Academy's models: the point, which is held fixed. Default: the default preset's",
                unit = "decimal a year",
                positive = true,
                max = 0.49)
        @Nullable
        Double meanReversionPoint) {

    public enum Subject implements Labelled {
        EQUITY_LOGNORMAL,
        EQUITY_RSLN2,
        CAS_SOA,
        ACADEMY_2008,
        ACADEMY_C3P1
    }

    public Estimate run(History history) {
        boolean ofRates = model == Subject.ACADEMY_2008 || model == Subject.ACADEMY_C3P1;
        if (step != null && step != Step.MONTH && (ofRates || model == Subject.EQUITY_RSLN2)) {
            throw new InvalidInputException(
                    "/step", model.label() + " has monthly parameters, and is estimated from monthly data only.");
        }
        if (ofRates) {
            return ofRates(history);
        }
        if (meanReversionPoint != null) {
            throw new InvalidInputException("/meanReversionPoint", "Only the Academy's models have one. Leave it out.");
        }
        DatedSeries prices = window.cutNonEmpty(history.columnOrOnly(column, "/column"), "/");
        int months = model == Subject.EQUITY_RSLN2
                ? 1
                : step != null ? step.months() : prices.frequency().months();
        double[] returns = prices.logReturns(months, "/column");
        return switch (model) {
            case EQUITY_LOGNORMAL -> ClosedForms.lognormal(returns, months / 12.0);
            case CAS_SOA -> ClosedForms.inflation(returns, months / 12.0);
            default -> HamiltonFilter.estimate(returns);
        };
    }

    private Estimate ofRates(History history) {
        if (column != null) {
            throw new InvalidInputException(
                    "/column",
                    model.label() + " is estimated from the dataset's 1-year and 20-year yields. Leave column out.");
        }
        DatedSeries longs = history.column(Tenor.Y20.seriesName(), "/dataset");
        // So that a gap is reported in the column that has it.
        window.cutNonEmpty(longs, "/").every(1, "/dataset");
        DatedSeries spread = window.cutNonEmpty(history.column(Series.SPREAD, "/dataset"), "/");
        double[] spreads = spread.every(1, "/dataset");
        double[] longRates = new DatedSeries(
                        longs.name(),
                        null,
                        longs.units(),
                        longs.frequency(),
                        false,
                        spread.days(),
                        Arrays.stream(spread.days())
                                .mapToDouble(day -> longs.values()[Arrays.binarySearch(longs.days(), day)])
                                .toArray())
                .every(1, "/dataset");
        double[] shortRates = MathArrays.ebeSubtract(longRates, spreads);
        return model == Subject.ACADEMY_2008
                ? VolatilityFilter.academy2008(
                        shortRates, longRates, Objects.requireNonNullElse(meanReversionPoint, 0.055))
                : VolatilityFilter.phaseOne(
                        shortRates, longRates, Objects.requireNonNullElse(meanReversionPoint, 0.0655));
    }
}

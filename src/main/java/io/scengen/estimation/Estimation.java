package io.scengen.estimation;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.history.Periods;
import io.scengen.history.Readings;
import io.scengen.history.Window;
import io.scengen.model.cassoa.CasSoaParameters;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A request to estimate a model's parameters from a dataset. */
public record Estimation(
        @Meaning("The model") Subject model,
        @Meaning("A dataset's id") String dataset,

        @Meaning(
                "The column of prices, returns or rates. The Academy's rate models take the 1-year and 20-year yields, and no column")
        @Nullable
        String column,

        @JsonUnwrapped Window window,

        @Meaning("The distance between the values that are used. Default: the column's own, or a month") @Nullable
        Step step,

        @Meaning(
                value =
                        "For the Academy's rate models: the point, which is held fixed. Default: the geometric mean of the window's 20-year yields",
                unit = "decimal a year",
                positive = true,
                max = 0.49)
        @Nullable
        Double meanReversionPoint,

        @Meaning("For equity, inflation and real estate: what the column holds. Default: levels")
        Periods.@Nullable Values values,

        @Meaning("For cas-soa: the part to estimate. Default: inflation") @Nullable
        Part part,

        @Meaning(
                "For unemployment and real rates: the column of consumer prices. For the dividend yield: the share price by which column is divided")
        @Nullable
        String prices,

        @Meaning("For real rates: the long yield, column being the short one") @Nullable
        String longColumn,

        @Meaning(
                value = "For real rates: the two yields' maturities. Default: by their headings, else 1 and 120",
                unit = "months",
                min = 1,
                max = 360)
        @Nullable
        List<Integer> tenorMonths,

        @Meaning("For the dividend yield: whether its logarithm or its level reverts. Default: log")
        CasSoaParameters.@Nullable Scale scale) {
    public enum Subject implements Labelled {
        EQUITY_LOGNORMAL,
        EQUITY_RSLN2,
        CAS_SOA,
        ACADEMY_2008,
        ACADEMY_C3P1,
        EQUITY_SLV
    }

    public enum Part implements Labelled {
        INFLATION,
        REAL_RATES,
        DIVIDEND_YIELD,
        REAL_ESTATE,
        UNEMPLOYMENT
    }

    public Estimation(
            Subject model,
            String dataset,
            @Nullable String column,
            Window window,
            @Nullable Step step,
            @Nullable Double meanReversionPoint) {
        this(model, dataset, column, window, step, meanReversionPoint, null, null, null, null, null, null);
    }

    public Estimate run(History history) {
        return fit(history).estimate();
    }

    @API(status = INTERNAL)
    public Fitted fit(History history) {
        Findings findings = new Findings();
        checkOptions(findings);
        Fitted fitted = ofRates() ? rates(history, findings) : ofColumn(history, findings);
        Estimate found = fitted.estimate();
        found.warnings().forEach(findings::warn);
        found.standardErrors().forEach((path, error) -> {
            if (path.endsWith(".mean")
                    && error > Math.abs(requireNonNull(found.parameters().get(path))) / 2) {
                findings.warn("The data hardly pin down " + path + ": its standard error is " + Words.roughly(error)
                        + ". Set it by judgement.");
            }
        });
        return new Fitted(
                new Estimate(
                        found.parameters(),
                        found.standardErrors(),
                        found.logLikelihood(),
                        found.observations(),
                        findings.warnings()),
                fitted.choices(),
                fitted.replay());
    }

    Periods periods(DatedSeries data, int months, Findings findings) {
        return Periods.of(data, months, Objects.requireNonNullElse(values, Periods.Values.LEVELS), "/column", findings);
    }

    private boolean ofRates() {
        return model == Subject.ACADEMY_2008 || model == Subject.ACADEMY_C3P1;
    }

    private void checkOptions(Findings findings) {
        Part chosen = model == Subject.CAS_SOA ? Objects.requireNonNullElse(part, Part.INFLATION) : null;
        boolean ofLevels = chosen == Part.REAL_RATES || chosen == Part.DIVIDEND_YIELD || chosen == Part.UNEMPLOYMENT;
        String subject = model.label() + (chosen == null ? "" : "'s " + chosen.label());
        new TreeMap<>(Map.of(
                        "column", column != null && ofRates(),
                        "meanReversionPoint", meanReversionPoint != null && !ofRates(),
                        "values", values != null && values != Periods.Values.LEVELS && (ofRates() || ofLevels),
                        "part", part != null && chosen == null,
                        "prices", prices != null && !ofLevels,
                        "longColumn", longColumn != null && chosen != Part.REAL_RATES,
                        "tenorMonths", tenorMonths != null && chosen != Part.REAL_RATES,
                        "scale", scale != null && chosen != Part.DIVIDEND_YIELD))
                .forEach((field, unused) -> {
                    if (unused) {
                        findings.problem(
                                "/" + field, "The estimate of " + subject + " does not take this. Leave it out.");
                    }
                });
        if (ofRates() && step != null && step != Step.MONTH) {
            findings.problem(
                    "/step", model.label() + " has monthly parameters, and is estimated from monthly data only.");
        }
        findings.throwIfAny();
    }

    private Fitted ofColumn(History history, Findings findings) {
        DatedSeries data = window.cutNonEmpty(history.columnOrOnly(column, "/column"), "/");
        int months = step != null ? step.months() : data.frequency().months();
        if (model == Subject.CAS_SOA) {
            return new CasSoaParts(this, history, data, months, findings)
                    .estimate(Objects.requireNonNullElse(part, Part.INFLATION));
        }
        Periods periods = periods(data, months, findings);
        Estimate estimate = switch (model) {
            case EQUITY_LOGNORMAL -> ClosedForms.lognormal(periods);
            case EQUITY_SLV -> EquityVolatility.estimate(periods, findings);
            default -> HamiltonFilter.estimate(periods);
        };
        return new Fitted(estimate, Replay.ofReturns("equity", periods, Map.of()));
    }

    private Fitted rates(History history, Findings findings) {
        DatedSeries shortColumn = window.cutNonEmpty(history.column(Tenor.Y1.seriesName(), "/dataset"), "/");
        DatedSeries longColumn = window.cutNonEmpty(history.column(Tenor.Y20.seriesName(), "/dataset"), "/");
        // So that a gap is reported in the column that has it.
        Stream.of(shortColumn, longColumn).forEach(each -> Readings.of(each, 1, "/dataset", findings));
        Readings shorts = Readings.of(
                shortColumn,
                CasSoaParts.combined(shortColumn.monthEnds(), longColumn.monthEnds(), (first, second) -> first),
                1,
                "/dataset",
                new Findings());
        Readings longs = Readings.of(
                longColumn,
                CasSoaParts.combined(shortColumn.monthEnds(), longColumn.monthEnds(), (first, second) -> second),
                1,
                "/dataset",
                new Findings());
        if (Arrays.stream(longs.values()).anyMatch(rate -> rate <= 0)) {
            throw new InvalidInputException(
                    "/dataset", "The 20-year yield must be above 0 throughout, since the model takes its logarithm.");
        }
        double point = meanReversionPoint != null
                ? meanReversionPoint
                : StrictMath.exp(Arrays.stream(longs.values())
                        .map(StrictMath::log)
                        .average()
                        .orElse(0));
        Estimate estimate = model == Subject.ACADEMY_2008
                ? VolatilityFilter.academy2008(shorts, longs, point)
                : VolatilityFilter.phaseOne(shorts, longs, point);
        return new Fitted(
                estimate,
                Replay.ofLevels(
                        List.of(Tenor.Y1.seriesName(), Tenor.Y20.seriesName()),
                        List.of(shorts, longs),
                        Map.of(),
                        Map.of(Tenor.Y1, shorts.values()[0], Tenor.Y20, longs.values()[0])));
    }
}

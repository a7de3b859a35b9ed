package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.engine.ParYields;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.history.Periods;
import io.scengen.history.Window;
import io.scengen.job.OpenSet;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Sample;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A variable at one month, and the history to set beside it. */
public record HistogramQuery(
        @Meaning(MeasureQuery.ONE_SERIES) @Nullable String series,

        @Meaning(value = "A stored month. Default: 12, or the last if the set is shorter", min = 0) @Nullable
        Integer month,

        @JsonUnwrapped MeasureQuery measure,

        @Meaning(value = "The width of a bin. Default: a round one that gives up to 40", positive = true) @Nullable
        Double width,

        @Meaning("The id of a dataset to compare with") @Nullable
        String dataset,

        @Meaning("Its column. Default: the one of the same series, or its only one") @Nullable
        String column,

        @JsonUnwrapped Window window,

        @Meaning(
                "Whether the column holds levels (the default), of which returns are taken where the measure is one, or returns")
        @Nullable
        Values values) {

    public enum Values implements Labelled {
        LEVELS,
        RETURNS
    }

    /** The set's values by scenario, and history's where a dataset was named. */
    record Samples(
            Variable variable,
            int month,
            double[] values,
            @Nullable Sample history,
            String historyName,
            List<String> warnings) {
        Sample sorted() {
            return Sample.of(values, variable.roster().weights());
        }
    }

    Samples on(OpenSet set, Function<String, History> datasets) {
        Variable variable = measure.of(set, series);
        int at = set.layout().grid().monthOrFirstYear(month);
        double[] ours = Sample.valuesAt(variable, at);
        if (dataset == null) {
            if (column != null || values != null || !window.equals(Window.ALL)) {
                throw new InvalidInputException(
                        "dataset", "column, from, to and values describe a dataset. Give its id too.");
            }
            return new Samples(variable, at, ours, null, "", List.of());
        }
        History history = datasets.apply(dataset);
        String name = variable.series().name();
        boolean sameSeries = variable.role().keyTenor().flatMap(history::tenor).isPresent()
                || (name.equals(Series.SPREAD) && history.spread().isPresent());
        DatedSeries past = window.cutNonEmpty(
                history.columnOrOnly(
                        column == null && sameSeries
                                ? NameRules.standardName(variable.role()).orElse(name)
                                : column,
                        "column"),
                "");
        Findings findings = new Findings();
        if (past.tenor() != null || past.name().equals(Series.SPREAD)) {
            // Treasury history is of par yields.
            ParYields par = set.parYields();
            par.warnOfInexact(List.of(name), findings);
            variable = measure.of(par, name);
            ours = Sample.valuesAt(variable, at);
        }
        return new Samples(
                variable,
                at,
                ours,
                Sample.of(measured(past, variable, at, findings)),
                past.name() + ", " + past.date(0).getYear() + " to "
                        + past.date(past.days().length - 1).getYear(),
                findings.warnings());
    }

    private double[] measured(DatedSeries past, Variable variable, int at, Findings findings) {
        if (values != Values.RETURNS
                && variable.series().kind() == Series.Kind.INDEX
                && Arrays.stream(past.values()).anyMatch(value -> value <= 0)) {
            throw new InvalidInputException(
                    "column",
                    Words.quote(past.name())
                            + " has values of 0 or less, so it holds no prices. If they are returns, add values=returns and measure=period-return.");
        }
        if (values == Values.RETURNS
                && variable.measure() == Measure.LEVEL
                && variable.series().kind() == Series.Kind.INDEX) {
            throw new InvalidInputException(
                    "measure",
                    "History's returns are not comparable with the level of an index. Add measure=period-return.");
        }
        if (variable.measure() != Measure.LEVEL) {
            boolean annualized = variable.measure() == Measure.ANNUALIZED_RETURN;
            return Periods.of(past, annualized ? at : variable.period(), holds(), "period", findings)
                    .wholeReturns(annualized, "column");
        }
        if (variable.series().kind() == Series.Kind.RETURN && values == Values.RETURNS) {
            return Periods.of(past, variable.grid().step().months(), holds(), "column", findings)
                    .wholeReturns(false, "column");
        }
        if (variable.series().kind() == Series.Kind.RATE && values == Values.RETURNS) {
            throw new InvalidInputException(
                    "values",
                    Words.quote(variable.series().name())
                            + " is a rate, and history's returns cannot be compared with it. Leave values out.");
        }
        return variable.series().kind() == Series.Kind.RATE
                ? past.asDecimals(findings).values()
                : past.values();
    }

    private Periods.Values holds() {
        return values == Values.RETURNS ? Periods.Values.RETURNS : Periods.Values.LEVELS;
    }
}

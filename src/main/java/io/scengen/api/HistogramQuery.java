package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.history.Window;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Sample;
import io.scengen.statistics.Variable;
import java.util.Arrays;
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
            String historyName) {
        Sample sorted() {
            return Sample.of(values, variable.roster().weights());
        }
    }

    Samples on(ScenarioSet set, Function<String, History> datasets) {
        Variable variable = measure.of(set, series);
        int at = set.layout().grid().monthOrFirstYear(month);
        double[] ours = Sample.valuesAt(variable, at);
        if (dataset == null) {
            if (column != null || values != null || !window.equals(Window.ALL)) {
                throw new InvalidInputException(
                        "dataset", "column, from, to and values describe a dataset. Give its id too.");
            }
            return new Samples(variable, at, ours, null, "");
        }
        History history = datasets.apply(dataset);
        String name = variable.series().name();
        boolean sameSeries = Tenor.ofSeries(name).flatMap(history::tenor).isPresent()
                || (name.equals(Series.SPREAD) && history.spread().isPresent());
        DatedSeries past =
                window.cutNonEmpty(history.columnOrOnly(column == null && sameSeries ? name : column, "column"), "");
        return new Samples(
                variable,
                at,
                ours,
                Sample.of(measured(past, variable, at)),
                past.name() + ", " + past.date(0).getYear() + " to "
                        + past.date(past.days().length - 1).getYear());
    }

    private double[] measured(DatedSeries past, Variable variable, int at) {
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
        if (values == Values.RETURNS
                && variable.measure() == Measure.PERIOD_RETURN
                && (past.frequency() == DatedSeries.Frequency.DAILY
                        || past.frequency().months() != variable.period())) {
            throw new InvalidInputException(
                    "period",
                    "The column's returns are " + past.frequency().label() + ", and the set's are over "
                            + variable.period() + " month(s). Make period match, or give prices.");
        }
        if (values == Values.RETURNS || variable.measure() == Measure.LEVEL) {
            return past.values();
        }
        boolean annualized = variable.measure() == Measure.ANNUALIZED_RETURN;
        int months = annualized ? at : variable.period();
        double[] returns = Arrays.stream(past.logReturns(months, "column"))
                .map(logReturn -> StrictMath.expm1(annualized ? logReturn * 12 / months : logReturn))
                .toArray();
        if (returns.length == 0) {
            throw new InvalidInputException(
                    "column", "The history is shorter than one period of " + months + " months.");
        }
        return returns;
    }
}

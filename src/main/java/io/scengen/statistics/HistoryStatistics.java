package io.scengen.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.history.Periods;
import io.scengen.history.Window;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The statistics of a dataset's columns, over all their values in a window. The inversion frequency needs the 1-year and 20-year. */
public record HistoryStatistics(List<Row> rows, @Nullable Double inversionFrequency) {
    /** The series is the tenor's name for a Treasury yield, and otherwise the column's. */
    public record Row(
            String series, String column, @JsonUnwrapped Summary summary) {}

    public static HistoryStatistics of(
            History history, @Nullable List<String> names, Window window, List<Double> levels) {
        List<DatedSeries> columns = names == null
                ? Stream.concat(history.columns().stream(), history.spread().stream())
                        .toList()
                : names.stream()
                        .distinct()
                        .map(name -> history.column(name, "columns"))
                        .toList();
        columns.stream().filter(column -> names != null).forEach(column -> window.cutNonEmpty(column, ""));
        List<Row> rows = LazyRows.of(
                columns,
                1,
                levels.size(),
                some -> some.stream()
                        .map(column -> {
                            Tenor tenor = column.tenor();
                            return new Row(
                                    tenor == null ? column.name() : tenor.seriesName(),
                                    column.name(),
                                    Summary.of(
                                            Distribution.of(
                                                    window.cut(column, "").values(), Summary.needed(levels)),
                                            levels));
                        })
                        .toList());
        double inverted = history.spread().stream()
                .flatMap(spread -> window.cut(spread, "").monthEnds().values().stream())
                .mapToDouble(spread -> spread < 0 ? 1 : 0)
                .average()
                .orElse(Double.NaN);
        return new HistoryStatistics(rows, Summary.figure(inverted));
    }

    /** The statistics of the columns' returns over periods that do not overlap, counted back from the end of the window. */
    @API(status = INTERNAL)
    public static HistoryStatistics ofReturns(
            History history, @Nullable List<String> names, Window window, List<Double> levels, Returns returns) {
        List<DatedSeries> columns = names == null
                ? history.columns().stream()
                        .filter(column -> column.tenor() == null)
                        .toList()
                : names.stream()
                        .distinct()
                        .map(name -> history.column(name, "columns"))
                        .toList();
        if (columns.isEmpty()
                || columns.stream()
                        .anyMatch(column ->
                                column.tenor() != null || column.name().equals(Series.SPREAD))) {
            throw new InvalidInputException(
                    "measure",
                    "Returns are taken of prices, and not of yields. Name columns of prices or returns, or use the measure level.");
        }
        List<Map.Entry<String, double[]>> samples = columns.stream()
                .map(column -> Map.entry(
                        column.name(),
                        Periods.of(
                                        window.cutNonEmpty(column, ""),
                                        returns.period(),
                                        returns.values(),
                                        "columns",
                                        new Findings())
                                .wholeReturns(returns.annualized(), "period")))
                .toList();
        return new HistoryStatistics(
                LazyRows.of(
                        samples,
                        1,
                        levels.size(),
                        some -> some.stream()
                                .map(sample -> new Row(
                                        sample.getKey(),
                                        sample.getKey(),
                                        Summary.of(Distribution.of(sample.getValue(), Summary.needed(levels)), levels)))
                                .toList()),
                null);
    }

    /** Which returns are wanted, and what the columns hold. */
    @API(status = INTERNAL)
    public record Returns(int period, boolean annualized, Periods.Values values) {}
}

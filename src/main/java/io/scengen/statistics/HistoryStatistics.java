package io.scengen.statistics;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.history.Window;
import io.scengen.scenario.Tenor;
import java.util.List;
import java.util.stream.Stream;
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
        List<Row> rows = columns.stream()
                .map(column -> {
                    Tenor tenor = column.tenor();
                    DatedSeries part = names == null ? window.cut(column, "") : window.cutNonEmpty(column, "");
                    return new Row(
                            tenor == null ? column.name() : tenor.seriesName(),
                            column.name(),
                            Summary.of(Distribution.of(part.values(), Summary.needed(levels)), levels));
                })
                .toList();
        double inverted = history.spread().stream()
                .flatMap(spread -> window.cut(spread, "").monthEnds().values().stream())
                .mapToDouble(spread -> spread < 0 ? 1 : 0)
                .average()
                .orElse(Double.NaN);
        return new HistoryStatistics(rows, Summary.figure(inverted));
    }
}

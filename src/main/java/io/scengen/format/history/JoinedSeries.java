package io.scengen.format.history;

import io.scengen.format.table.Cells;
import io.scengen.format.table.Table;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The series of a dataset. Columns of one series in several tables are joined. */
final class JoinedSeries {
    private final Map<String, DatedSeries> series = new LinkedHashMap<>();
    /** By a series and a sheet's name: what that sheet's column is called, once it has differed from another sheet's. */
    private final Map<List<String>, String> apart = new HashMap<>();

    private final Findings findings;

    JoinedSeries(Findings findings) {
        this.findings = findings;
    }

    History history() {
        return new History(List.copyOf(series.values()));
    }

    /** The name that the column gets. The sheets of a workbook may use one heading for different things. */
    String add(Table table, DatedSeries column) {
        return add(table, column, apart.getOrDefault(placeOf(table, column), column.name()), 1);
    }

    private static List<String> placeOf(Table table, DatedSeries column) {
        return List.of(column.name(), String.valueOf(table.sheet()));
    }

    private String add(Table table, DatedSeries read, String called, int copy) {
        DatedSeries column = new DatedSeries(
                called, read.tenor(), read.units(), read.frequency(), read.averages(), read.days(), read.values());
        Tenor tenor = column.tenor();
        String key = (tenor != null
                        ? tenor.seriesName() + column.averages()
                        : column.name().toLowerCase(Locale.ROOT))
                + column.frequency();
        DatedSeries earlier = series.putIfAbsent(key, column);
        if (earlier == null) {
            return column.name();
        }
        NavigableMap<Integer, Double> values = new TreeMap<>();
        IntStream.range(0, earlier.days().length).forEach(i -> values.put(earlier.days()[i], earlier.values()[i]));
        OptionalInt differing = IntStream.range(0, column.days().length)
                .filter(i -> !put(values, column.days()[i], column.values()[i]))
                .findFirst();
        if (differing.isEmpty()) {
            series.put(
                    key,
                    dated(earlier.name(), tenor, earlier.units(), earlier.frequency(), earlier.averages(), values));
            return earlier.name();
        } else if (tenor == null && table.sheet() != null) {
            String name = read.name() + " (" + Cells.name(table.sheet()) + (copy > 1 ? " " + copy : "") + ")";
            findings.warnOfEach(
                    table.label() + ": " + Words.quote(read.name()),
                    " differs from the column of that name before it, and is kept with its sheet's name in brackets.");
            apart.putIfAbsent(placeOf(table, read), name);
            return add(table, read, name, copy + 1);
        }
        throw findings.fatal(InputProblem.inFile(
                table.label(),
                Words.quote(column.name()) + " and " + Words.quote(earlier.name())
                        + ", read before it, are the same series but differ on " + column.date(differing.getAsInt())
                        + ". Send only one of them"
                        + (table.sheet() == null ? "." : ", or choose with the option sheet.")));
    }

    /** False if the day has another value already. */
    static boolean put(Map<Integer, Double> values, int day, double value) {
        Double earlier = values.putIfAbsent(day, value);
        return earlier == null || earlier == value;
    }

    static DatedSeries dated(
            String name,
            @Nullable Tenor tenor,
            DatedSeries.Units units,
            DatedSeries.Frequency frequency,
            boolean averages,
            NavigableMap<Integer, Double> values) {
        return new DatedSeries(
                name,
                tenor,
                units,
                frequency,
                averages,
                values.keySet().stream().mapToInt(day -> day).toArray(),
                values.values().stream().mapToDouble(value -> value).toArray());
    }

    /** By the median gap between values. */
    static DatedSeries.Frequency frequency(NavigableMap<Integer, Double> values, DatedSeries.Frequency ifAlone) {
        int[] days = values.keySet().stream().mapToInt(day -> day).toArray();
        int[] gaps = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return ifAlone;
        }
        int gap = gaps[(gaps.length - 1) / 2];
        return gap < 25
                ? DatedSeries.Frequency.DAILY
                : gap < 75
                        ? DatedSeries.Frequency.MONTHLY
                        : gap < 300 ? DatedSeries.Frequency.QUARTERLY : DatedSeries.Frequency.YEARLY;
    }
}

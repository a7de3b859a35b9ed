package io.scengen.format.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.reading.TableLayout;
import io.scengen.format.table.DecimalMark;
import io.scengen.scenario.Block;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A set as CSV in any layout that an import reads. With decimal commas, semicolons part the cells. */
@API(status = INTERNAL)
public final class LayoutCsv {
    /** To write time down, the set is read once for each run of dates whose values fit in this many. */
    private static final int VALUES_AT_ONCE = 1 << 22;

    private static final int MOST_COLUMNS = 100_000;

    private final ScenarioSet set;
    private final TableLayout layout;
    private final int decimals;
    private final boolean comma;
    private final TimeGrid grid;
    private final Roster roster;
    private final List<String> names;

    /** Refuses a set that the layout cannot hold. */
    public LayoutCsv(ScenarioSet set, TableLayout layout, int decimals, DecimalMark mark) {
        this.set = set;
        this.layout = layout;
        this.decimals = decimals;
        comma = mark == DecimalMark.COMMA;
        grid = set.layout().grid();
        roster = set.roster();
        names = Series.names(set.layout().series());
        if (layout == TableLayout.MONTHS_ACROSS) {
            throw new InvalidInputException(
                    "layout", "months-across is a layout of history. Take series-rows for time across.");
        } else if (names.size() > 1
                && (layout == TableLayout.SCENARIO_ROWS || layout == TableLayout.SCENARIO_COLUMNS)) {
            throw new InvalidInputException(
                    "series", layout.label() + " holds one series. Name it, or take series-rows.");
        } else if (layout == TableLayout.SCENARIO_COLUMNS && (roster.isWeighted() || roster.size() > MOST_COLUMNS)) {
            throw new InvalidInputException(
                    "layout",
                    "scenario-columns has no place for unequal weights, or for more than " + Words.count(MOST_COLUMNS)
                            + " scenarios. Take scenario-rows.");
        }
    }

    public void write(OutputStream target) throws IOException {
        if (layout == TableLayout.LONG && !comma) {
            LongCsv.write(set, decimals, target);
            return;
        }
        CsvOutput csv = new CsvOutput(target);
        List<String> headings = headings();
        for (int i = 0; i < headings.size(); i++) {
            csv.text(headings.get(i));
            csv.raw(i < headings.size() - 1 ? separator() : '\n');
        }
        if (layout == TableLayout.SCENARIO_COLUMNS) {
            writeTimeDown(csv);
        } else {
            double[][] columns = names.stream().map(name -> set.newBuffer()).toArray(double[][]::new);
            for (Block block : set.blocks()) {
                IntStream.range(0, columns.length).forEach(series -> block.read(series, columns[series]));
                for (int s = 0; s < block.size(); s++) {
                    writeScenario(block.first() + s, columns, s * grid.points(), csv);
                }
            }
        }
        csv.flush();
    }

    private char separator() {
        return comma ? ';' : ',';
    }

    private List<String> headings() {
        List<String> weight = roster.isWeighted() ? List.of("weight") : List.of();
        List<String> months = IntStream.range(0, grid.points())
                .mapToObj(point -> "month " + grid.monthAt(point))
                .toList();
        List<List<String>> parts = switch (layout) {
            case LONG -> List.of(List.of("scenario", "month"), weight, names);
            case TIDY -> List.of(List.of("scenario", "month"), weight, List.of("variable", "value"));
            case SCENARIO_ROWS -> List.of(List.of("scenario"), weight, months);
            case SERIES_ROWS -> List.of(List.of("scenario"), weight, List.of("series"), months);
            default ->
                List.of(
                        List.of("month"),
                        IntStream.range(0, roster.size())
                                .mapToObj(position -> "scenario " + roster.number(position))
                                .toList());
        };
        return parts.stream().flatMap(List::stream).toList();
    }

    private void writeScenario(int position, double[][] columns, int start, CsvOutput csv) throws IOException {
        boolean timeAcross = layout == TableLayout.SCENARIO_ROWS || layout == TableLayout.SERIES_ROWS;
        for (int point = 0; point < (timeAcross ? 1 : grid.points()); point++) {
            for (int series = 0; series < (layout == TableLayout.LONG ? 1 : columns.length); series++) {
                csv.whole(roster.number(position));
                if (!timeAcross) {
                    csv.raw(separator());
                    csv.whole(grid.monthAt(point));
                }
                if (roster.isWeighted()) {
                    cell(roster.weight(position), CsvOutput.FULL, csv);
                }
                if (layout == TableLayout.TIDY || layout == TableLayout.SERIES_ROWS) {
                    csv.raw(separator());
                    csv.text(names.get(series));
                }
                int cells = timeAcross ? grid.points() : layout == TableLayout.LONG ? columns.length : 1;
                for (int i = 0; i < cells; i++) {
                    cell(timeAcross ? columns[series][start + i] : columns[series + i][start + point], decimals, csv);
                }
                csv.raw('\n');
            }
        }
    }

    private void writeTimeDown(CsvOutput csv) throws IOException {
        int batch = VALUES_AT_ONCE / roster.size();
        for (int from = 0; from < grid.points(); from += batch) {
            List<Integer> months = IntStream.range(from, Math.min(grid.points(), from + batch))
                    .mapToObj(grid::monthAt)
                    .toList();
            List<double[]> rows = Variable.level(set, names.get(0), "series").at(months);
            for (int row = 0; row < rows.size(); row++) {
                csv.whole(months.get(row));
                for (double value : rows.get(row)) {
                    cell(value, decimals, csv);
                }
                csv.raw('\n');
            }
        }
    }

    private void cell(double value, int places, CsvOutput csv) throws IOException {
        csv.raw(separator());
        if (comma) {
            csv.numberWithComma(value, places);
        } else {
            csv.number(value, places);
        }
    }
}

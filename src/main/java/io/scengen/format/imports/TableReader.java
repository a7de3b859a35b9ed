package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;

import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.reading.TableReading.Column;
import io.scengen.format.reading.TableReading.Role;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the rows of a table of scenarios into stores, as its reading says. */
final class TableReader {
    private final Rows rows;
    private final Rows plain;
    private final TableReading table;
    private final List<String> headings;
    private final SeriesStores stores;
    private final ImportContext context;
    private final Findings findings;
    private final TimeAxis axis;
    private final int scenarioCell;
    private final int weightCell;
    private final int timeCell;
    private final int[] variableCells;
    private final BitSet maturityCells = new BitSet();
    private long rowCount;
    private long id;
    private double weight = 1;
    private int monthAbove = -1;
    private String faultyTimeAbove = "";

    /** The headings are those of the header row, if there is one. */
    TableReader(Rows rows, TableReading table, List<String> headings, SeriesStores stores, ImportContext context) {
        this.rows = rows;
        this.table = table;
        this.headings = headings;
        this.stores = stores;
        this.context = context;
        plain = rows.plain();
        findings = context.findings();
        axis = new TimeAxis(table.time(), context);
        scenarioCell = table.cellOf(Role.SCENARIO);
        weightCell = table.cellOf(Role.WEIGHT);
        timeCell = table.cellOf(Role.TIME);
        variableCells =
                table.columnsOf(Role.VARIABLE).stream().mapToInt(Column::cell).toArray();
        Arrays.stream(variableCells)
                .filter(cell -> RowsProposer.MATURITY
                        .matcher(Cells.words(heading(cell)))
                        .matches())
                .forEach(maturityCells::set);
    }

    @FunctionalInterface
    private interface RowReader {
        void read() throws IOException;
    }

    /** Reads from the present row on. */
    void read() throws IOException {
        RowReader reader = switch (table.layout()) {
            case LONG -> longRows();
            case TIDY -> tidyRows();
            case SCENARIO_COLUMNS -> scenarioColumns();
            default -> timesAcross();
        };
        do {

            if (isNote()) {
                findings.warn(
                        rows.file() + ": rows of text alone, such as notes and repeated headers, are passed over.");
            } else if (rows.checkWidth(table.width(), findings) && identify()) {
                reader.read();
                rowCount++;
            }
        } while (context.next(rows));
        rows.checkEnding(findings);
    }

    /** A row that has lost its numbers is noticed later, as a month that its scenario lacks. */
    private boolean isNote() {
        return rowCount > 0
                && Double.isNaN(plain.number(Math.max(0, Math.max(scenarioCell, timeCell))))
                && IntStream.range(0, rows.width()).allMatch(cell -> Double.isNaN(plain.number(cell)))
                && (rows.usedWidth() == 1 || rows.texts().equals(headings));
    }

    /** Finds the row's scenario and weight. An empty cell below a scenario's label is a merged one. */
    private boolean identify() {
        if (scenarioCell < 0) {
            id = table.layout() == TableLayout.SCENARIO_ROWS ? rowCount + 1 : stores.tableNumber();
        } else if (Double.isNaN(plain.number(scenarioCell)) && isSummary(plain.text(scenarioCell))) {
            return false;
        } else if (rowCount == 0
                || !Double.isNaN(plain.number(scenarioCell))
                || !plain.text(scenarioCell).isEmpty()) {
            OptionalLong found = stores.ids().of(plain, scenarioCell, heading(scenarioCell), findings);
            if (found.isEmpty()) {
                return false;
            }
            id = found.getAsLong();
        }
        weight = weightCell < 0 ? 1 : plain.number(weightCell);
        if (!(weight > 0)) {
            findings.problem(rows.problem(
                    "weight", Words.quote(plain.text(weightCell)) + " is no weight. It must be a number above 0."));
        }
        return weight > 0;
    }

    private RowReader longRows() throws IOException {
        SeriesStore store = stores.of(table.series());
        Map<String, SeriesReading> byName =
                table.series().stream().collect(Collectors.toMap(SeriesReading::name, series -> series));
        List<List<Integer>> positions = store.series().stream()
                .map(series -> requireNonNull(byName.get(series.name())).positions())
                .toList();
        int[] cells = positions.stream().mapToInt(each -> each.get(0) - 1).toArray();
        int[] added = positions.stream()
                .mapToInt(each -> each.size() > 1 ? each.get(1) - 1 : -1)
                .toArray();
        String timeHeading = heading(timeCell);
        int[] all = positions.stream()
                .flatMapToInt(each -> each.stream().limit(2).mapToInt(position -> position - 1))
                .toArray();
        double[] numbers = new double[all.length];
        return () -> {
            int month = axis.month(plain, timeCell, timeHeading);
            if (month >= 0) {
                ByteBuffer row = store.add(id, month, weight, rows);
                if (rows.plainNumbers(all, numbers)) {
                    putPlain(numbers, added, month == 0, store, row);
                    return;
                }
                for (int column = 0; column < cells.length; column++) {
                    ColumnProfile profile = store.profile(column);
                    row.putDouble(
                            added[column] < 0
                                    ? value(cells[column], month, profile)
                                    : value(cells[column], month, profile) + value(added[column], month, profile));
                }
            }
        };
    }

    /** Nearly all of a long table's time is spent here. As a small method, it stays compiled from one import to the next. */
    private static void putPlain(double[] numbers, int[] added, boolean atStart, SeriesStore store, ByteBuffer row) {
        for (int column = 0, at = 0; column < added.length; column++) {
            ColumnProfile profile = store.profile(column);
            double value = numbers[at++];
            profile.add(value, atStart, false);
            if (added[column] >= 0) {
                profile.add(numbers[at], atStart, false);
                value += numbers[at++];
            }
            row.putDouble(value);
        }
    }

    private RowReader tidyRows() {
        int valueCell = table.cellOf(Role.VALUE);
        String timeHeading = heading(timeCell);
        return () -> {
            int month = mergedMonth(timeHeading);
            Optional<SeriesStore> store = labelled();
            if (month >= 0 && store.isPresent()) {
                put(store.get(), id, month, valueCell);
            }
        };
    }

    /** An empty cell below a time is a merged one, and shares any fault of it. */
    private int mergedMonth(String timeHeading) {
        if (!(axis.isDated() || Double.isNaN(plain.number(timeCell)))
                || !plain.text(timeCell).isEmpty()) {
            monthAbove = axis.month(plain, timeCell, timeHeading);
            if (monthAbove < 0) {
                faultyTimeAbove = plain.text(timeCell);
            }
        } else if (monthAbove < 0) {
            monthAbove = axis.month(faultyTimeAbove, rows, timeHeading);
        }
        return monthAbove;
    }

    private boolean isSummary(String label) {
        boolean summary = stores.ids().isStatistic(label);
        if (summary) {
            findings.warn(rows.file() + ": " + Words.quote(label)
                    + " is taken as a statistic of the scenarios, and is left out.");
        }
        return summary;
    }

    /** The cells of a series whose times or scenarios go across. */
    private IntStream cellsOf(List<Integer> positions) {
        return positions.isEmpty()
                ? IntStream.range(table.cellOf(Role.VALUE), table.width())
                : IntStream.range(positions.get(0) - 1, positions.get(1));
    }

    private RowReader timesAcross() throws IOException {
        int first = table.cellOf(Role.VALUE);
        boolean timed = !headings.isEmpty() && TimeProposer.isTime(heading(first));
        int[] months = IntStream.range(0, table.width())
                .map(cell -> cell < first
                        ? -1
                        : axis.month(timed ? heading(cell) : Integer.toString(cell - first), rows, heading(cell)))
                .toArray();
        findings.throwIfAny();
        Map<SeriesStore, int[]> placed = placed();
        int[] all = cellsOf(List.of()).toArray();
        return () -> {
            for (Map.Entry<SeriesStore, int[]> series : (variableCells.length == 0
                            ? placed
                            : labelled().map(store -> Map.of(store, all)).orElse(Map.of()))
                    .entrySet()) {
                for (int cell : series.getValue()) {
                    put(series.getKey(), id, months[cell], cell);
                }
            }
        };
    }

    private RowReader scenarioColumns() throws IOException {
        int first = table.cellOf(Role.VALUE);
        Map<SeriesStore, int[]> placed = placed();
        placed.replaceAll((store, cells) ->
                Arrays.stream(cells).filter(cell -> !isSummary(heading(cell))).toArray());
        long[] ids = new long[table.width()];
        placed.values().stream()
                .flatMapToInt(Arrays::stream)
                .forEach(cell -> ids[cell] = headings.isEmpty()
                        ? cell - first + 1
                        : stores.ids()
                                .of(heading(cell))
                                .orElseThrow(() -> findings.fatal(InputProblem.inFile(
                                        rows.file(),
                                        "The heading " + Words.quote(heading(cell)) + " of column " + (cell + 1)
                                                + " is no scenario's number or name like the others."))));
        return () -> {
            int month = timeCell < 0
                    ? axis.month(Long.toString(rowCount), rows, "")
                    : axis.month(plain, timeCell, heading(timeCell));
            for (Map.Entry<SeriesStore, int[]> series : placed.entrySet()) {
                for (int i = 0; i < series.getValue().length && month >= 0; i++) {
                    put(series.getKey(), ids[series.getValue()[i]], month, series.getValue()[i]);
                }
            }
        };
    }

    private Map<SeriesStore, int[]> placed() throws IOException {
        Map<SeriesStore, int[]> placed = new LinkedHashMap<>();
        for (SeriesReading series : table.series()) {
            placed.put(stores.of(List.of(series)), cellsOf(series.positions()).toArray());
        }
        return placed;
    }

    private Optional<SeriesStore> labelled() throws IOException {
        String label = variableCells.length == 1
                ? label(variableCells[0])
                : Arrays.stream(variableCells)
                        .mapToObj(this::label)
                        .collect(Collectors.joining(" "))
                        .strip();
        Optional<SeriesStore> store = stores.labelled(label, rows);
        if (store.isEmpty()) {
            context.skip();
        }
        return store;
    }

    /** A bare number under a heading such as Term is a maturity. */
    private String label(int cell) {
        double years = maturityCells.get(cell) ? plain.number(cell) : 0;
        return years > 0
                ? new YieldHeading(
                                heading(cell).toLowerCase(Locale.ROOT).contains("month") ? years / 12 : years,
                                false,
                                false)
                        .seriesName()
                : plain.text(cell);
    }

    private void put(SeriesStore store, long scenario, int month, int cell) throws IOException {
        double value = value(cell, month, store.profile(0));
        store.add(scenario, month, weight, rows).putDouble(value);
    }

    private double value(int cell, int month, ColumnProfile profile) {
        double value = rows.number(cell);
        if (!Double.isNaN(value)) {
            profile.add(value, month == 0, rows.wasPercent());
        } else if (month == 0 && rows.isMissing(cell)) {
            profile.addEmptyStart(() -> rows.notANumber(cell, heading(cell)));
            return 0;
        } else {
            findings.problem(rows.notANumber(cell, heading(cell)));
        }
        return value;
    }

    private String heading(int cell) {
        return cell < headings.size() && !headings.get(cell).isEmpty()
                ? headings.get(cell)
                : Integer.toString(cell + 1);
    }
}

package io.scengen.format.history;

import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.reading.TableReading.Column;
import io.scengen.format.reading.TableReading.Role;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the rows of a table into dates and columns, as its readings say. Several readings are files pasted one below another. */
final class HistoryTable {
    static final int MOST_CELLS = 3_000_000;
    static final int MOST_ROWS = 500_000;

    private final Rows rows;
    private final Function<String, SeriesReading> describer;
    private final Findings findings;
    private final Map<String, RawColumn> columns = new LinkedHashMap<>();
    private final Map<String, RawColumn> byLabel = new HashMap<>();
    private final Map<String, Integer> placeOfDate = new HashMap<>();
    private final DateColumn dates;
    private List<String> headings = List.of();
    private String yearAbove = "";
    private String dateAbove = "";
    private boolean more;

    HistoryTable(Rows rows, Function<String, SeriesReading> describer, Findings findings) {
        this.rows = rows;
        this.describer = describer;
        this.findings = findings;
        dates = new DateColumn(rows.file());
    }

    static InputProblem tooLarge(Rows rows) {
        return rows.problem(
                null,
                "A table of history may have " + Words.count(MOST_ROWS) + " rows and " + Words.count(MOST_CELLS)
                        + " cells. Send only what is needed.");
    }

    void read(List<TableReading> readings) {
        more = rows.next();
        readings.forEach(this::read);
        if (more) {
            findings.warn(rows.file() + ": the table ends before line " + rows.line()
                    + ". What follows, such as notes and totals, is passed over.");
        }
        while (more && rows.isTyped()) {
            more = rows.next();
        }
        for (RawColumn column : columns.values()) {
            if (!column.isEmpty() || column.isYield()) {
                column.faults().forEach(findings::problem);
            }
            if (column.isEmpty()) {
                findings.warnOfEach(
                        rows.file() + ": column " + Words.quote(column.name()), " has no numbers, and is left out.");
            }
        }
        findings.throwIfAny();
        rows.checkEnding(findings);
    }

    private void read(TableReading table) {
        for (; more && rows.line() < table.firstRow(); more = rows.next()) {
            headings = table.headerRows().contains(rows.line()) ? rows.plain().texts() : headings;
        }
        rows.beginValues();
        List<RawColumn> placed = table.series().stream().map(this::column).toList();
        List<Column> time = table.columnsOf(Role.TIME);
        List<Column> values = table.columnsOf(Role.VALUE);
        int least = table.columns().stream()
                        .filter(column -> !column.heading().isEmpty())
                        .mapToInt(Column::lastCell)
                        .max()
                        .orElse(0)
                + 1;
        for (; more && rows.line() <= Objects.requireNonNullElse(table.lastRow(), Long.MAX_VALUE); more = rows.next()) {
            if (table.layout() == TableLayout.SERIES_ROWS) {
                readAcross(table, values.get(0), placed);
            } else {
                String spelled = dateText(time);
                // In a tidy sheet, a date in a merged cell stands only in the first of its rows.
                String date = spelled.isEmpty()
                                && table.layout() == TableLayout.TIDY
                                && !rows.isMissing(values.get(0).cell())
                        ? dateAbove
                        : spelled;
                dateAbove = date;
                if (!HeaderSearch.isDate(date)) {
                    passOver(date, time.get(0), values);
                } else if (fits(least, table)) {
                    readRow(table, date, values, placed);
                }
            }
            if (dates.size() > MOST_ROWS || (long) dates.size() * columns.size() > MOST_CELLS) {
                throw findings.fatal(tooLarge(rows));
            }
        }
    }

    /** Some programs leave out the empty cells at a row's end. */
    private boolean fits(int least, TableReading table) {
        if (!rows.isTyped() && rows.width() < least) {
            findings.warnOfEach(
                    rows.file() + ", line " + rows.line(),
                    ", lacks its last cells, which are taken as missing. Check that no cell before them was lost.");
        }
        return rows.isTyped() || rows.checkWidth(Math.min(rows.width(), table.width()), findings);
    }

    private void readRow(TableReading table, String date, List<Column> values, List<RawColumn> placed) {
        switch (table.layout()) {
            case MONTHS_ACROSS ->
                values.forEach(column -> placed.get(0)
                        .read(rows, column.cell(), place(date + "-" + SpelledDate.monthOf(column.heading()))));
            case TIDY -> share(labelled(table), values.get(0).cell(), date);
            default -> {
                int row = place(date);
                IntStream.range(0, placed.size())
                        .forEach(i -> placed.get(i)
                                .read(rows, table.series().get(i).positions().get(0) - 1, row));
            }
        }
    }

    private void readAcross(TableReading table, Column values, List<RawColumn> placed) {
        int month = placed.isEmpty() ? -1 : SpelledDate.monthOf(rows.plain().text(0));
        if (month == 0
                || IntStream.rangeClosed(values.cell(), values.lastCell())
                        .allMatch(cell -> Double.isNaN(rows.number(cell)))) {
            findings.warn(
                    rows.file() + ": rows without numbers, or without a month where months go down, are passed over.");
        } else if (fits(values.lastCell() + 1, table)) {
            RawColumn column = month < 0 ? labelled(table) : placed.get(0);
            IntStream.rangeClosed(values.cell(), values.lastCell())
                    .forEach(cell -> share(column, cell, headings.get(cell) + (month < 0 ? "" : "-" + month)));
        }
    }

    /** Series share the place of a date, unless one has that date twice. */
    private void share(RawColumn column, int cell, String date) {
        int row = placeOfDate.computeIfAbsent(date, this::place);
        column.read(rows, cell, column.has(row) ? place(date) : row);
    }

    private RawColumn labelled(TableReading table) {
        String label = rows.text(table.cellOf(Role.VARIABLE));
        if (Cells.name(label).isEmpty()) {
            throw findings.fatal(rows.problem(null, "The row does not name its series. Fill in the name."));
        }
        return byLabel.computeIfAbsent(label, unused -> column(describer.apply(label)));
    }

    private RawColumn column(SeriesReading series) {
        return columns.computeIfAbsent(series.name().toLowerCase(Locale.ROOT), unused -> new RawColumn(series));
    }

    private int place(String date) {
        dates.add(
                SpelledDate.parse(date)
                        .orElseThrow(() -> findings.fatal(rows.problem(
                                null,
                                Words.quote(date)
                                        + " is not a date. With months across, each row begins with its year."))),
                date,
                rows.line());
        return dates.size() - 1;
    }

    private String dateText(List<Column> time) {
        String first = rows.plain().text(time.get(0).cell());
        if (time.size() == 1) {
            return first;
        }
        String within = rows.plain().text(time.get(1).cell()).replaceFirst("^[mM](?=\\d)", "");
        // A year in a merged cell stands only in the first of its rows.
        yearAbove = first.isEmpty() && !within.isEmpty() ? yearAbove : first;
        boolean quarter = Cells.words(time.get(1).heading()).equals("quarter") || within.matches("[qQ]\\d+");
        return yearAbove + "-" + (quarter ? within.replaceFirst("^[qQ]?0?", "q") : within)
                + (time.size() > 2 ? "-" + rows.plain().text(time.get(2).cell()) : "");
    }

    private void passOver(String text, Column time, List<Column> values) {
        if (text.isEmpty() && values.stream().allMatch(column -> rows.isMissing(column.cell()))) {
            return;
        }
        // The BLS gives a year's average as month 13.
        if (TableExtent.isSummary(text)
                || TableExtent.isSummary(rows.text(0))
                || (text.matches("\\d{4}-13")
                        && !yearAbove.isEmpty()
                        && Cells.words(String.join(" ", rows.texts())).matches(".*\\bm13\\b.*"))
                || (!text.matches("\\d.*")
                        && values.stream().allMatch(column -> Double.isNaN(rows.number(column.cell()))))) {
            findings.warnOfEach(rows.file(), ": rows without a date, such as notes and totals, are passed over.");
        } else {
            findings.problem(
                    rows.problem(time.heading(), Words.quote(text) + " is not a date. Write it as 2024-12-31."));
        }
    }

    DateColumn dates() {
        return dates;
    }

    List<RawColumn> columns() {
        return columns.values().stream().filter(column -> !column.isEmpty()).toList();
    }
}

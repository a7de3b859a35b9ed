package io.scengen.format.imports;

import io.scengen.format.reading.Proposal;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Table;
import io.scengen.format.table.TableSample;
import io.scengen.format.table.Tables;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the header of a table of scenarios below any titles, and lets the proposer of its layout describe it. */
final class ScenarioProposer {
    private final Table table;
    private final TableSample head;
    private final ImportOptions options;
    private final Findings findings;
    private final TimeProposer times;
    private final String loneName;
    private final @Nullable TableLayout known;

    /** The name is that of the series, if the table should hold only one. */
    ScenarioProposer(
            Table table,
            TableSample head,
            String loneName,
            @Nullable TableLayout known,
            ImportOptions options,
            Findings findings) {
        this.known = known;
        this.table = table;
        this.head = head;
        this.loneName = loneName;
        this.options = options;
        this.findings = findings;
        times = new TimeProposer(head.file(), options, findings);
    }

    /** The header as the proposal saw it. */
    List<String> headings(TableReading reading) {
        return reading.headerRows().isEmpty()
                ? List.of()
                : head.lines()
                        .get(head.indexOf(Collections.max(reading.headerRows()).intValue()))
                        .texts();
    }

    /** The labels of the first scenarios. */
    List<String> scenarioLabels(TableReading reading) {
        if (reading.layout() == TableLayout.SCENARIO_COLUMNS) {
            List<String> headings = headings(reading);
            return headings.isEmpty()
                    ? List.of()
                    : headings.subList(reading.cellOf(TableReading.Role.VALUE), reading.width());
        }
        int cell = reading.cellOf(TableReading.Role.SCENARIO);
        return head.lines().stream()
                .filter(line -> cell >= 0 && line.number() >= reading.firstRow() && line.numberCount() > 0)
                .map(line -> line.text(cell))
                .toList();
    }

    Proposal propose() {
        Integer headerRow = options.table().headerRow();
        TableLayout layout = options.table().layout();
        if (layout == TableLayout.MONTHS_ACROSS) {
            throw findings.fatal(
                    "layout",
                    "months-across is a layout of history. Scenarios are long, tidy, scenario-rows, scenario-columns or series-rows.");
        }
        boolean ofRows = layout == TableLayout.LONG || layout == TableLayout.TIDY;
        int from = headerRow == null || headerRow == 0 ? 0 : head.indexOf(headerRow);
        int to = headerRow == null || headerRow == 0 ? Math.min(head.lines().size(), Tables.MOST_TITLE_ROWS) : from + 1;
        String lacking = "";
        for (int index = from; index < to; index++) {
            TableSample.Line line = head.lines().get(index);
            Optional<TableReading> unstacked = ofRows
                    ? Optional.empty()
                    : unstacked(index).filter(reading -> layout == null || layout == reading.layout());
            if (unstacked.isPresent()) {
                return new Proposal.Take(List.of(unstacked.get()));
            }
            RowsProposer rows = new RowsProposer(table, head, index, findings);
            boolean mayHead = headerRow == null || headerRow > 0;
            if (mayHead && rows.hasTime() && (layout == null ? rows.hasScenario() : ofRows)) {
                return new Proposal.Take(List.of(rows.propose(layout, times)));
            }
            boolean numbersFollow = index + 1 < head.lines().size()
                    && head.lines().get(index + 1).numberCount() > 0;
            if (mayHead
                    && !ofRows
                    && numbersFollow
                    && unstacked(index + 1).isEmpty()
                    && (GridProposer.isHeader(line)
                            || (layout != null
                                    && (headerRow != null || (line.numberCount() == 0 && line.usedWidth() > 1))))) {
                return new GridProposer(table, head, index, true, options, times).propose(loneName, known);
            }
            if (line.numberCount() == 0
                    && numbersFollow
                    && line.usedWidth() > 1
                    && line.usedWidth() >= head.lines().get(index + 1).usedWidth()
                    && mayHead) {
                lacking = lacking.isEmpty() || rows.hasTime() || rows.hasScenario() ? lack(line, rows) : lacking;
            } else if (lacking.isEmpty()
                    && !ofRows
                    && (headerRow == null || headerRow == 0)
                    && line.usedWidth() > 1
                    && (line.isNumber(0) || line.numberCount() > 1)
                    && !isTitle(index)) {
                return new GridProposer(table, head, index, false, options, times).propose(loneName, known);
            }
        }
        return head.uncalculated() != null
                ? new Proposal.Leave(head.uncalculated())
                : Proposal.leave(
                        head.file(),
                        "layout",
                        "No scenarios were found. "
                                + (lacking.isEmpty()
                                        ? head.beginning()
                                                + " Give a header with the columns scenario, month and one for each series; or, as the workbook does, no header and a row of numbers for each scenario. The options layout and headerRow name other forms."
                                        : lacking));
    }

    /** pandas writes an unstacked table's series in one row, its times or scenarios in the next, and the name of its rows alone in a third. */
    private Optional<TableReading> unstacked(int index) {
        if (index < 1 || index + 2 >= head.lines().size()) {
            return Optional.empty();
        }
        TableSample.Line names = head.lines().get(index - 1);
        TableSample.Line header = head.lines().get(index);
        TableSample.Line corner = head.lines().get(index + 1);
        boolean down = RowsProposer.isScenarioHeading(header.text(0));
        String time = (down ? corner : header).text(0);
        if (corner.usedWidth() != 1
                || names.text(1).isEmpty()
                || !RowsProposer.isScenarioHeading((down ? header : corner).text(0))
                || !TimeProposer.isTimeOrDateHeading(time)) {
            return Optional.empty();
        }
        int width = header.usedWidth();
        int[] starts = IntStream.concat(
                        names.filled()
                                .filter(cell -> cell == 1
                                        || (cell > 1 && !names.text(cell).equals(names.text(cell - 1)))),
                        IntStream.of(width))
                .toArray();
        List<TableSample.Line> body = head.below(index + 1);
        return Optional.of(new TableReading(
                table.file().name(),
                table.sheet(),
                null,
                down ? TableLayout.SCENARIO_COLUMNS : TableLayout.SCENARIO_ROWS,
                List.of(names.number(), header.number()),
                body.get(0).number(),
                null,
                width,
                List.of(
                        TableReading.Column.at(
                                0, corner.text(0), down ? TableReading.Role.TIME : TableReading.Role.SCENARIO),
                        new TableReading.Column(2, width, header.text(1), TableReading.Role.VALUE)),
                IntStream.range(1, starts.length)
                        .mapToObj(i -> SeriesReading.of(
                                names.text(starts[i - 1]),
                                List.of(starts[i - 1] + 1, starts[i]),
                                SeriesNames.ofHeading(names.text(starts[i - 1])),
                                null))
                        .toList(),
                times.propose(
                        time,
                        down
                                ? body.stream().map(line -> line.text(0)).toList()
                                : header.texts().subList(1, width),
                        false),
                List.of(),
                null));
    }

    /** Figures above a proper header, such as a run's settings, are titles. */
    private boolean isTitle(int index) {
        return IntStream.range(index + 1, Math.min(head.lines().size(), Tables.MOST_TITLE_ROWS))
                .filter(row -> head.lines().get(row).numberCount() == 0)
                .mapToObj(row -> new RowsProposer(table, head, row, findings))
                .anyMatch(rows -> rows.hasScenario() && rows.hasTime());
    }

    private static String lack(TableSample.Line line, RowsProposer rows) {
        return "Line " + line.number() + " has the headings "
                + Words.list(line.texts().stream().limit(8).map(Words::quote).toList()) + ", with "
                + (rows.hasTime()
                        ? "a time but no scenario. If each further column is a scenario, add layout=scenario-columns; if all is one scenario, add layout=long. History goes to /v1/datasets."
                        : (rows.hasScenario() ? "a scenario but no time" : "no scenario and no time")
                                + ". Name those columns scenario and month, in the file or with the option rename; or if the table holds one series, add layout=scenario-rows or layout=scenario-columns.");
    }
}

package io.scengen.format.imports;

import io.scengen.format.reading.Proposal;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Head;
import io.scengen.format.table.Table;
import io.scengen.format.table.Tables;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header of a table of scenarios below any titles, and lets the proposer of its layout describe it. */
final class ScenarioProposer {
    private final Table table;
    private final Head head;
    private final ImportOptions options;
    private final Findings findings;
    private final TimeProposer times;
    private final String loneName;

    /** The name is that of the series, if the table should hold only one. */
    ScenarioProposer(Table table, Head head, String loneName, ImportOptions options, Findings findings) {
        this.table = table;
        this.head = withRowNames(head);
        this.loneName = loneName;
        this.options = options;
        this.findings = findings;
        times = new TimeProposer(head.file(), options, findings);
    }

    /** R's write.table numbers its rows, and gives that column no place in the header. */
    private static Head withRowNames(Head head) {
        List<Head.Line> lines = head.lines();
        if (head.typed()
                || lines.size() < 3
                || lines.get(0).numberCount() > 0
                || lines.get(0).texts().size() + 1 != lines.get(1).texts().size()
                || IntStream.range(1, lines.size())
                        .anyMatch(row -> lines.get(row).value(0) != row)) {
            return head;
        }
        List<Head.Line> shifted = new ArrayList<>(lines);
        shifted.set(
                0,
                new Head.Line(
                        lines.get(0).number(),
                        Stream.concat(Stream.of(""), lines.get(0).texts().stream())
                                .toList(),
                        new double[0]));
        return new Head(head.file(), shifted, false, null);
    }

    /** The header as the proposal saw it. */
    List<String> headings(TableReading reading) {
        return reading.headerRows().isEmpty()
                ? List.of()
                : head.lines()
                        .get(head.indexOf(reading.headerRows().get(0).intValue()))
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
            Head.Line line = head.lines().get(index);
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
                    && (GridProposer.isHeader(line)
                            || (layout != null
                                    && (headerRow != null || (line.numberCount() == 0 && line.usedWidth() > 1))))) {
                return new GridProposer(table, head, index, true, options, times).propose(loneName);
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
                return new GridProposer(table, head, index, false, options, times).propose(loneName);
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

    /** Figures above a proper header, such as a run's settings, are titles. */
    private boolean isTitle(int index) {
        return IntStream.range(index + 1, Math.min(head.lines().size(), Tables.MOST_TITLE_ROWS))
                .filter(row -> head.lines().get(row).numberCount() == 0)
                .mapToObj(row -> new RowsProposer(table, head, row, findings))
                .anyMatch(rows -> rows.hasScenario() && rows.hasTime());
    }

    private static String lack(Head.Line line, RowsProposer rows) {
        return "Line " + line.number() + " has the headings "
                + Words.list(line.texts().stream().limit(8).map(Words::quote).toList()) + ", with "
                + (rows.hasTime()
                        ? "a time but no scenario. If each further column is a scenario, add layout=scenario-columns; if all is one scenario, add layout=long. History goes to /v1/datasets."
                        : (rows.hasScenario() ? "a scenario but no time" : "no scenario and no time")
                                + ". Name those columns scenario and month; or if the table holds one series, add layout=scenario-rows or layout=scenario-columns.");
    }
}

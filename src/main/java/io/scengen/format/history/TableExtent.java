package io.scengen.format.history;

import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.TableSample;
import io.scengen.scenario.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Walks down a table's column of dates to find where it ends. Files pasted one below another go on; summaries, and a
 * second table of other periods or the same dates, do not.
 */
final class TableExtent {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?s)(\\d{4} (to )?\\d{4}|.*\\b(total|sum|average|avg|mean|median|std|stdev|deviation|min|max|count|source|note)s?\\b.*)");

    /** Rows below one header. */
    record Section(TableSample.Line header, long firstRow, long lastRow) {}

    private final TableReading table;
    private final List<Section> sections = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private TableSample.Line header;
    private long first;
    private long last;
    private int parts;
    private TableSample.@Nullable Line laterHeader;
    private boolean titled;
    private @Nullable Long otherTable;

    TableExtent(TableReading table, TableSample.Line header) {
        this.table = table;
        this.header = header;
        first = table.firstRow();
        last = first - 1;
    }

    List<Section> scan(Rows rows) {
        int dateCell = table.cellOf(TableReading.Role.TIME);
        while (otherTable == null && rows.next()) {
            if (rows.line() >= first) {
                look(rows, rows.text(dateCell));
            }
            if (seen.size() > HistoryTable.MOST_ROWS) {
                throw new InvalidInputException(HistoryTable.tooLarge(rows));
            }
        }
        sections.add(new Section(header, first, last));
        return sections;
    }

    /** The line at which a table that is not taken begins. */
    Optional<Long> otherTable() {
        return Optional.ofNullable(otherTable);
    }

    private void look(Rows rows, String text) {
        boolean follows = rows.line() == last + 1 && !seen.isEmpty();
        if (follows && text.matches("\\d.*") && !isSummary(text)) {
            seen.add(text);
            last = rows.line();
            return;
        }
        Optional<SpelledDate> date = SpelledDate.parse(text);
        if (date.isPresent()) {
            resume(rows, text, date.get());
            return;
        }
        List<TableReading.Column> values = table.columnsOf(TableReading.Role.VALUE);
        boolean numbers = values.stream().anyMatch(column -> !Double.isNaN(rows.number(column.cell())));
        String dateHeading = header.text(table.cellOf(TableReading.Role.TIME));
        if ((!dateHeading.isEmpty() && text.equalsIgnoreCase(dateHeading))
                || (!numbers
                        && !text.matches("\\d.*")
                        && values.stream().allMatch(column -> !rows.isMissing(column.cell()))
                        && (values.size() > 1 || text.equals(dateHeading) || HeaderSearch.isDateHeading(text)))) {
            laterHeader = TableSample.Line.of(rows);
        } else if (numbers && laterHeader == null && !titled && !isSummary(text) && !isSummary(rows.text(0))) {
            // Its date is mistyped, or stands in a merged cell above. The reader tells which.
            last = rows.line();
        } else {
            titled |= laterHeader == null;
        }
    }

    private void resume(Rows rows, String text, SpelledDate date) {
        int dateCell = table.cellOf(TableReading.Role.TIME);
        boolean otherHeading =
                laterHeader != null && !laterHeader.text(dateCell).equalsIgnoreCase(header.text(dateCell));
        if (!seen.isEmpty()
                && rows.line() > last + 1
                && (date.parts() != parts
                        || otherHeading
                        || (titled
                                && seen.contains(text)
                                && table.layout() != TableLayout.TIDY
                                && table.columnsOf(TableReading.Role.TIME).size() == 1))) {
            otherTable = laterHeader != null ? laterHeader.number() : rows.line();
            return;
        }
        if (laterHeader != null) {
            sections.add(new Section(header, first, last));
            header = laterHeader;
            first = rows.line();
        }
        parts = date.parts();
        seen.add(text);
        last = rows.line();
        laterHeader = null;
        titled = false;
    }

    static boolean isSummary(String text) {
        return SUMMARY.matcher(Cells.words(text)).matches();
    }
}

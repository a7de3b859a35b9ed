package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.format.table.Tables;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Step;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How one table is taken. Rows are counted from 1.
 *
 * @param knownAs the known form that proposed this reading, if any
 * @param lastRow absent if the table goes on to the end
 * @param width how many cells a row has
 * @param columns the part that each column plays
 * @param series what is read from them
 * @param missing the codes for a missing value beside the usual ones, and the usual numeric ones that were met
 * @param scenarioNames by number, where the file has names for them
 * @param changes where a set's dates or numbers differ from the table's
 * @param verbatimHeadings by position, those that the file spells otherwise than {@code columns} does, as with a space at the end
 */
@API(status = INTERNAL)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TableReading(
        String file,
        @Nullable String sheet,
        @Nullable String knownAs,
        TableLayout layout,
        List<Long> headerRows,
        long firstRow,
        @Nullable Long lastRow,
        int width,
        List<Column> columns,
        List<SeriesReading> series,
        Time time,
        List<String> missing,
        @Nullable Map<String, String> scenarioNames,
        @Nullable List<Change> changes,
        @Nullable Map<String, String> verbatimHeadings) {

    public TableReading(
            String file,
            @Nullable String sheet,
            @Nullable String knownAs,
            TableLayout layout,
            List<Long> headerRows,
            long firstRow,
            @Nullable Long lastRow,
            int width,
            List<Column> columns,
            List<SeriesReading> series,
            Time time,
            List<String> missing,
            @Nullable Map<String, String> scenarioNames) {
        this(
                file,
                sheet,
                knownAs,
                layout,
                headerRows,
                firstRow,
                lastRow,
                width,
                columns,
                series,
                time,
                missing,
                scenarioNames,
                null,
                null);
    }

    @API(status = INTERNAL)
    public enum Change implements Labelled {
        /** The table has no row for month 0. */
        MONTH_ZERO_ADDED,
        /** Its first time is taken as the end of the first step. */
        TIMES_RAISED,
        /** Its scenarios count from 0. */
        NUMBERS_RAISED,
        /** Its scenarios' numbers could not be kept. */
        RENUMBERED
    }

    public boolean has(Change change) {
        return changes != null && changes.contains(change);
    }

    public TableReading changed(List<Change> made, Map<String, String> headings) {
        return new TableReading(
                file,
                sheet,
                knownAs,
                layout,
                headerRows,
                firstRow,
                lastRow,
                width,
                columns,
                series,
                time,
                missing,
                scenarioNames,
                made.isEmpty() ? null : made,
                headings.isEmpty() ? null : headings);
    }

    @API(status = INTERNAL)
    public enum Role implements Labelled {
        SCENARIO,
        TIME,
        WEIGHT,
        /** It names the series of its row. */
        VARIABLE,
        VALUE,
        IGNORED
    }

    /** The position is counted from 1. Where times or scenarios go across, one entry stands for all up to the last. */
    @API(status = INTERNAL)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Column(int position, @Nullable Integer lastPosition, String heading, Role role) {
        public static Column at(int cell, String heading, Role role) {
            return new Column(cell + 1, null, heading, role);
        }

        public int cell() {
            return position - 1;
        }

        public int lastCell() {
            return Objects.requireNonNullElse(lastPosition, position) - 1;
        }
    }

    /** What the times count. A position is a row's or a column's place, where the table gives no times. */
    @API(status = INTERNAL)
    public enum Unit implements Labelled {
        MONTH,
        QUARTER,
        HALF_YEAR,
        YEAR,
        DATE,
        POSITION
    }

    /**
     * The time axis.
     *
     * @param origin the time of month 0, as the file spells it or as a date
     * @param step between a set's stored dates
     * @param dateOrder mdy or dmy, where dates could be read both ways
     */
    @API(status = INTERNAL)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Time(
            Unit unit,
            @Nullable String origin,
            @Nullable Step step,
            @Nullable String dateOrder) {
        public Time with(Step other) {
            return new Time(unit, origin, other, dateOrder);
        }
    }

    public List<Column> columnsOf(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /** The cell of the first column that plays this part, or -1. */
    public int cellOf(Role role) {
        return columnsOf(role).stream().mapToInt(Column::cell).findFirst().orElse(-1);
    }

    public TableReading with(List<SeriesReading> others) {
        return settled(others, time, missing, scenarioNames);
    }

    /** With what only the values could show. */
    public TableReading settled(
            List<SeriesReading> read, Time axis, List<String> codes, @Nullable Map<String, String> names) {
        return new TableReading(
                file, sheet, knownAs, layout, headerRows, firstRow, lastRow, width, columns, read, axis, codes, names);
    }

    public TableReading between(long first, long last) {
        return new TableReading(
                file,
                sheet,
                knownAs,
                layout,
                headerRows,
                first,
                last,
                width,
                columns,
                series,
                time,
                missing,
                scenarioNames);
    }

    /** By position, the headings of a long table in a text file that differ from those of its columns. */
    public Map<String, String> verbatimHeadingsIn(Table table) throws IOException {
        if (layout != TableLayout.LONG || headerRows.size() != 1 || table.sheet() != null) {
            return Map.of();
        }
        try (Rows rows = Tables.open(table.file(), table.index(), null)) {
            boolean more = rows.next();
            while (more && rows.line() < headerRows.get(0)) {
                more = rows.next();
            }
            Map<String, String> differing = new LinkedHashMap<>();
            for (Column column : more && rows.usedWidth() == width ? columns : List.<Column>of()) {
                if (!rows.verbatim(column.cell()).equals(column.heading())) {
                    differing.put(Integer.toString(column.position()), rows.verbatim(column.cell()));
                }
            }
            return differing;
        }
    }
}

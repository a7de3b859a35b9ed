package io.scengen.format.history;

import io.scengen.format.reading.Proposal;
import io.scengen.format.reading.ReadingLog;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.reading.TableReading.Column;
import io.scengen.format.reading.TableReading.Role;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Table;
import io.scengen.format.table.TableSample;
import io.scengen.format.table.Tables;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes how a table of history is to be read. */
final class HistoryProposer {
    private static final TableReading.Time DATES = new TableReading.Time(TableReading.Unit.DATE, null, null, null);
    private static final Pattern VARIABLE =
            Pattern.compile("variable|series( id| name)?|name|symbol|ticker|indicator|key");
    private static final Pattern VALUE = Pattern.compile("(obs )?value");

    private final Table table;
    private final TableSample head;
    private final HistoryReader.Options options;
    private final ReadingLog log;
    private final Findings findings;

    HistoryProposer(Table table, HistoryReader.Options options, ReadingLog log, Findings findings) throws IOException {
        this.table = table;
        this.options = options;
        this.log = log;
        this.findings = findings;
        try (Rows rows = table.open(options.decimalMark(), List.of())) {
            head = TableSample.of(rows, options.table().headerRow());
        }
    }

    Proposal propose() throws IOException {
        Integer headerRow = options.table().headerRow();
        TableLayout layout = options.table().layout();
        if (head.uncalculated() == null
                && head.lines().stream().anyMatch(line -> line.numberCount() > 0)
                && head.lines().stream().allMatch(line -> line.texts().stream().noneMatch(HeaderSearch::isDate))
                && head.lines().size() > 1) {
            return undated();
        }
        Optional<TableReading> across =
                layout == null || layout == TableLayout.SERIES_ROWS ? datesAcross() : Optional.empty();
        if (across.isPresent()) {
            return new Proposal.Take(List.of(across.get()));
        }
        if (headerRow != null && headerRow == 0) {
            return headless();
        }
        Optional<HeaderSearch.Found> found =
                layout == TableLayout.SERIES_ROWS ? Optional.empty() : HeaderSearch.find(head, headerRow);
        if (found.isEmpty()) {
            return head.uncalculated() != null
                    ? new Proposal.Leave(head.uncalculated())
                    : Proposal.leave(
                            head.file(),
                            "headerRow",
                            "No history was found. " + head.beginning()
                                    + " History needs a header, then a row for each date with its numbers, such as 'date,1y,20y' above '2024-12-31,4.16,4.86'. If the header is further down, give its line as headerRow."
                                    + (head.lines().size() == 1 && !head.typed()
                                            ? " With curl use --data-binary, since -d drops line breaks."
                                            : ""));
        }
        return blocks(
                HeaderSearch.withLevels(head.lines(), found.get().header()),
                found.get().first(),
                found.get().dateCell());
    }

    /** No option helps a table that has no date. */
    private Proposal undated() {
        TableSample.Line first = head.lines().stream()
                .filter(line -> line.numberCount() > 0)
                .findFirst()
                .orElseThrow();
        boolean garbled = !head.typed()
                && head.lines().stream()
                        .flatMap(line -> line.texts().stream())
                        .anyMatch(text ->
                                text.matches("(?s).*[\\u0080-\\u00bf\\u2010-\\u2030\\ufffd][^\\p{ASCII}]{2}.*"));
        return Proposal.leave(
                head.file(),
                null,
                "No history was found: no cell is a date in a known spelling. Line " + first.number() + " begins with "
                        + Words.quote(first.text(0)) + ". Write the dates as 2024-12-31."
                        + (garbled
                                ? " The file's encoding also seems to be none of UTF-8, UTF-16 and Windows-1252: save it as UTF-8."
                                : ""));
    }

    /** The columns go by their numbers. A date, a name and a number in each row are a tidy table. */
    private Proposal headless() throws IOException {
        int width = head.lines().stream()
                .mapToInt(TableSample.Line::usedWidth)
                .max()
                .orElse(0);
        if (width < 2 || !HeaderSearch.isDate(head.lines().get(0).text(0))) {
            return Proposal.leave(
                    head.file(),
                    "headerRow",
                    "Without a header, each row needs a date and then its numbers. " + head.beginning());
        }
        boolean tidy = width == 3
                && head.lines().stream().allMatch(line -> !line.isNumber(1) && !Cells.isMissing(line.text(1)));
        return blocks(
                new TableSample.Line(
                        0,
                        tidy
                                ? List.of("date", "series", "value")
                                : IntStream.range(0, width)
                                        .mapToObj(cell -> cell == 0 ? "date" : "column " + (cell + 1))
                                        .toList(),
                        new double[0]),
                0,
                0);
    }

    /** Tables side by side each have dates of their own, under the same heading or after an empty column. */
    private Proposal blocks(TableSample.Line header, int firstIndex, int dateCell) throws IOException {
        TableSample.Line first = head.lines().get(firstIndex);
        List<Integer> starts = new ArrayList<>(List.of(dateCell));
        header.filled()
                .filter(cell -> cell > dateCell + 1
                        && HeaderSearch.isDateHeading(header.text(cell))
                        && HeaderSearch.isDate(first.text(cell))
                        && cell + 1 < header.usedWidth()
                        && (header.text(cell - 1).isEmpty()
                                || header.text(cell)
                                        .replaceAll("\\.?\\d+$", "")
                                        .equalsIgnoreCase(header.text(dateCell))))
                .forEach(starts::add);
        List<TableReading> readings = new ArrayList<>();
        int width = Math.max(header.texts().size(), head.typed() ? first.usedWidth() : 0);
        for (int block = 0; block < starts.size(); block++) {
            int from = block == 0 ? 0 : starts.get(block);
            int to = block + 1 < starts.size() ? starts.get(block + 1) : width;
            TableReading open = block(header, firstIndex, starts.get(block), from, to);
            if (open.columnsOf(Role.VALUE).isEmpty()) {
                continue;
            }
            TableExtent sections = new TableExtent(open, header);
            try (Rows rows = table.open(options.decimalMark(), List.of())) {
                for (TableExtent.Section section : sections.scan(rows)) {
                    TableSample.Line own = section.header();
                    TableReading reading = own.number() == header.number()
                            ? open
                            : block(
                                    own,
                                    firstIndex,
                                    starts.get(block),
                                    from,
                                    starts.size() == 1 ? own.usedWidth() : to);
                    readings.add(reading.between(section.firstRow(), section.lastRow()));
                }
            }
            sections.otherTable()
                    .ifPresent(line -> log.passOver(
                            table,
                            line,
                            "It is another table, below the first. To read it instead, add headerRow=" + line + "."));
        }
        TableLayout layout = options.table().layout();
        if (layout != null && readings.stream().anyMatch(reading -> reading.layout() != layout)) {
            return Proposal.leave(
                    head.file(),
                    "layout",
                    "The table is not " + layout.label() + ": its headings are " + Words.list(header.texts())
                            + ". History may be long, tidy, months-across or series-rows.");
        }
        return readings.isEmpty()
                ? Proposal.leave(
                        head.file(), null, "No history was found: the table has dates and no columns of numbers.")
                : new Proposal.Take(readings);
    }

    private TableReading block(TableSample.Line header, int firstIndex, int dateCell, int from, int to) {
        TableSample.Line first = head.lines().get(firstIndex);
        HistoryHeadings headings = new HistoryHeadings(head, head.lines().subList(0, firstIndex), header, findings);
        List<Integer> dates = dateCells(header, first, dateCell);
        List<Integer> named = IntStream.range(from, to)
                .filter(cell ->
                        !dates.contains(cell) && !Cells.name(header.text(cell)).isEmpty())
                .boxed()
                .toList();
        boolean numbered = named.stream()
                .filter(header::isNumber)
                .map(header::value)
                .toList()
                .equals(IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> (double) month)
                        .toList());
        List<Integer> periods = named.stream()
                .filter(cell -> header.isNumber(cell) ? numbered : SpelledDate.monthOf(header.text(cell)) > 0)
                .toList();
        List<Integer> labels = named.stream()
                .filter(cell -> !first.isNumber(cell) && !Cells.isMissing(first.text(cell)))
                .toList();
        Optional<Integer> value = named.stream()
                .filter(cell -> VALUE.matcher(Cells.words(header.text(cell))).matches())
                .findFirst();
        List<Integer> variables = labels.stream()
                .filter(cell -> VARIABLE.matcher(Cells.words(header.text(cell))).matches())
                .limit(1)
                .toList();
        TableLayout layout = Objects.requireNonNullElse(
                options.table().layout(),
                periods.size() >= 4 && first.text(dateCell).matches("\\d{4}")
                        ? TableLayout.MONTHS_ACROSS
                        : value.isPresent() && !variables.isEmpty() ? TableLayout.TIDY : TableLayout.LONG);
        List<Integer> values = named;
        List<SeriesReading> series = List.of();
        if (layout == TableLayout.MONTHS_ACROSS && !periods.isEmpty() && dates.size() == 1) {
            boolean months =
                    periods.stream().anyMatch(cell -> !header.text(cell).matches("(?i)q.*"));
            values = periods.stream()
                    .filter(cell -> months != header.text(cell).matches("(?i)q.*"))
                    .toList();
            series = List.of(headings.series(loneName(firstIndex)));
        } else if (layout == TableLayout.TIDY && !labels.isEmpty() && labels.size() < named.size()) {
            variables = variables.isEmpty() ? labels.subList(0, 1) : variables;
            values = List.of(value.orElseGet(() -> named.stream()
                    .filter(cell -> !labels.contains(cell))
                    .findFirst()
                    .orElseThrow()));
        } else {
            layout = TableLayout.LONG;
            series = headings.series(named, header.text(dateCell));
        }
        List<Column> columns = new ArrayList<>();
        dates.forEach(cell -> columns.add(Column.at(cell, header.text(cell), Role.TIME)));
        for (int cell = from; cell < to; cell++) {
            Role role = values.contains(cell)
                    ? Role.VALUE
                    : layout == TableLayout.TIDY && variables.contains(cell) ? Role.VARIABLE : Role.IGNORED;
            if (!dates.contains(cell) && (!header.text(cell).isEmpty() || first.isNumber(cell))) {
                columns.add(Column.at(cell, header.text(cell), role));
            }
        }
        return new TableReading(
                table.file().name(),
                table.sheet(),
                headings.knownAs(),
                layout,
                headings.rows(),
                first.number(),
                null,
                header.texts().size(),
                columns,
                series,
                DATES,
                List.of(),
                null);
    }

    /** A date may be spread over the columns year, month or quarter, and day. */
    private static List<Integer> dateCells(TableSample.Line header, TableSample.Line first, int dateCell) {
        List<String> words = header.texts().stream().map(Cells::words).toList();
        Optional<Integer> within = Stream.of("month", "quarter", "period")
                .map(words::indexOf)
                .filter(cell -> cell >= 0 && first.text(cell).matches("(?i)[mq]?\\d{1,2}|\\p{L}+"))
                .findFirst();
        return words.indexOf("year") == dateCell && within.isPresent()
                ? Stream.of(dateCell, within.get(), words.indexOf("day"))
                        .filter(cell -> cell >= 0)
                        .toList()
                : List.of(dateCell);
    }

    /** The BLS puts a series' code among its titles. */
    private String loneName(int firstIndex) {
        return head.lines().subList(0, firstIndex).stream()
                .filter(line -> Cells.words(line.text(0)).equals("series id")
                        && !line.text(1).isEmpty())
                .map(line -> line.text(1))
                .findFirst()
                .or(table::ownName)
                .orElse("value");
    }

    /** A header of labels and then of dates in order, above rows that have no date of their own. */
    private Optional<TableReading> datesAcross() {
        Integer headerRow = options.table().headerRow();
        for (int index = 0; index + 1 < Math.min(head.lines().size(), Tables.MOST_TITLE_ROWS); index++) {
            TableSample.Line header = head.lines().get(index);
            TableSample.Line first = head.lines().get(index + 1);
            if (HeaderSearch.isDate(header.text(0))) {
                break;
            }
            List<Integer> dated = header.filled()
                    .filter(cell -> HeaderSearch.isDate(header.text(cell)))
                    .boxed()
                    .toList();
            if ((headerRow != null && headerRow != header.number())
                    || dated.size() < (options.table().layout() == null ? 3 : 1)
                    || dated.get(0) == 0
                    || (dated.size() > 1
                            && dated.stream().map(header::text).distinct().count() == 1)
                    || dated.size() != header.usedWidth() - dated.get(0)
                    || first.text(0).isEmpty()
                    || (first.isNumber(0) && !Cells.words(header.text(0)).equals("month"))
                    || IntStream.range(0, dated.get(0))
                            .anyMatch(cell ->
                                    HeaderSearch.isDate(first.text(cell)) || HeaderSearch.isDate(header.text(cell)))
                    || (options.table().layout() == null && !isRegular(header, dated))) {
                continue;
            }
            // Months down, under years across, are one series.
            boolean monthsDown = SpelledDate.monthOf(first.text(0)) > 0
                    && header.text(dated.get(0)).matches("\\d{4}");
            List<Column> columns = new ArrayList<>();
            IntStream.range(0, dated.get(0))
                    .forEach(cell -> columns.add(Column.at(
                            cell,
                            header.text(cell),
                            cell > 0 ? Role.IGNORED : monthsDown ? Role.TIME : Role.VARIABLE)));
            columns.add(new Column(dated.get(0) + 1, header.usedWidth(), header.text(dated.get(0)), Role.VALUE));
            return Optional.of(new TableReading(
                    table.file().name(),
                    table.sheet(),
                    null,
                    TableLayout.SERIES_ROWS,
                    List.of(header.number()),
                    first.number(),
                    null,
                    header.texts().size(),
                    columns,
                    monthsDown ? List.of(describer().apply(loneName(index))) : List.of(),
                    DATES,
                    List.of(),
                    null));
        }
        return Optional.empty();
    }

    /** Numbers that only happen to look like years, as prices may, do not follow one another. */
    private static boolean isRegular(TableSample.Line header, List<Integer> dated) {
        return !header.isNumber(dated.get(0))
                || header.text(dated.get(0)).length() > 5
                || dated.stream().skip(1).allMatch(cell -> Math.abs(header.value(cell) - header.value(cell - 1)) == 1);
    }

    /** Describes a series that the reader meets by its name in a row. */
    Function<String, SeriesReading> describer() {
        return new HistoryHeadings(head, List.of(), new TableSample.Line(0, List.of(), new double[0]), findings)
                ::series;
    }
}

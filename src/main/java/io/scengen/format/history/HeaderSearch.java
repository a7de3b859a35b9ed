package io.scengen.format.history;

import io.scengen.format.table.Cells;
import io.scengen.format.table.TableSample;
import io.scengen.format.table.Tables;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table of dated rows below any titles, and the rows that head it. */
final class HeaderSearch {
    private static final Pattern DATE_HEADING =
            Pattern.compile(".*\\b(dates?|month|year|period|time|day|datum|quarter)\\b.*");
    private static final Pattern UNITS = Pattern.compile("((in )?(%|percent|pct|decimal|index|usd|units?)( p a)?)?");

    /** By position among the head's lines. */
    record Found(int header, int first, int dateCell) {}

    private HeaderSearch() {}

    /** A lone dated row, such as "Updated, 2024-01-31, 3", gives way to a longer table below it. */
    static Optional<Found> find(TableSample head, @Nullable Integer headerRow) {
        List<TableSample.Line> lines = head.lines();
        if (headerRow != null) {
            int header = head.indexOf(headerRow);
            return IntStream.range(header + 1, Math.min(lines.size(), header + Tables.MOST_TITLE_ROWS))
                    .mapToObj(row ->
                            dateCell(lines.get(header), lines.get(row)).map(cell -> new Found(header, row, cell)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        Optional<Found> lone = Optional.empty();
        for (int row = 1; row < Math.min(lines.size(), Tables.MOST_TITLE_ROWS + 1); row++) {
            Optional<Found> found = startingAt(head, row);
            if (found.isPresent()) {
                int cell = found.get().dateCell();
                if (isDateHeading(lines.get(found.get().header()).text(cell))
                        || (row + 1 < lines.size() && isDate(lines.get(row + 1).text(cell)))) {
                    return found;
                }
                lone = lone.or(() -> found);
            }
        }
        return lone;
    }

    private static Optional<Found> startingAt(TableSample head, int row) {
        List<TableSample.Line> lines = head.lines();
        TableSample.Line first = lines.get(row);
        if (first.filled().noneMatch(cell -> isDate(first.text(cell)))) {
            return Optional.empty();
        }
        int header = row - 1;
        while (header > 0 && saysNothing(lines.get(header))) {
            header--;
        }
        int found = header;
        Optional<Integer> cell = dateCell(withLevels(lines, header), first);
        if (cell.isPresent() && lines.get(header).text(cell.get()).matches("\\d.*")) {
            throw new InvalidInputException(
                    new InputProblem(
                            null,
                            "headerRow",
                            head.file(),
                            lines.get(header).number(),
                            null,
                            "The table needs a header above its first row, and a valid date in that row. If it has no header, add headerRow=0."));
        }
        return cell.map(date -> new Found(found, row, date));
    }

    /** A row of units, one whose date or all of whose cells are a spreadsheet's errors, or with a date and no values. */
    private static boolean saysNothing(TableSample.Line line) {
        return isUnitsRow(line)
                || line.filled()
                        .allMatch(cell -> line.text(cell).matches("#[A-Z/0]+[!?]?")
                                || (cell > 0 && line.text(0).matches("#[A-Z/0]+[!?]|#N/A")))
                || (line.filled().count() == 1 && line.filled().allMatch(cell -> isDate(line.text(cell))));
    }

    /** The cell of the date, if the line is a dated row below this header. */
    private static Optional<Integer> dateCell(TableSample.Line header, TableSample.Line line) {
        List<Integer> dated =
                line.filled().filter(cell -> isDate(line.text(cell))).boxed().toList();
        Optional<Integer> named =
                dated.stream().filter(cell -> isDateHeading(header.text(cell))).findFirst();
        return named.or(() ->
                        dated.stream().filter(cell -> !line.isNumber(cell)).findFirst())
                .or(() -> dated.stream().findFirst())
                .filter(date -> named.isPresent() || date == line.filled().min().orElse(0) || !line.isNumber(date))
                .filter(date -> header.filled()
                        .anyMatch(cell -> cell != date
                                && (named.isPresent()
                                        || line.isNumber(cell)
                                        || (date == 0 && header.text(0).isEmpty() && line.numberCount() == 0))));
    }

    /** pandas writes headings of several levels a row each, and the name of the dates alone in a row below them. */
    static TableSample.Line withLevels(List<TableSample.Line> lines, int header) {
        TableSample.Line last = lines.get(header);
        if (header < 2 || !isDateHeading(last.text(0)) || last.usedWidth() > 1) {
            return last;
        }
        List<TableSample.Line> levels = lines.subList(0, header).stream()
                .filter(level -> level.usedWidth() > 1)
                .toList();
        int width = levels.stream().mapToInt(TableSample.Line::usedWidth).max().orElse(1);
        return new TableSample.Line(
                last.number(),
                IntStream.range(0, width)
                        .mapToObj(cell -> cell == 0
                                ? last.text(0)
                                : levels.stream()
                                        .map(level -> spanning(level, cell))
                                        .collect(Collectors.joining(" "))
                                        .strip())
                        .toList(),
                new double[0]);
    }

    /** A heading over several columns stands in the first of them. */
    static String spanning(TableSample.Line line, int cell) {
        return line.text(line.filled()
                .filter(filled -> filled > 0 && filled <= cell)
                .max()
                .orElse(cell));
    }

    static boolean isDate(String text) {
        return SpelledDate.parse(text).isPresent();
    }

    static boolean isDateHeading(String heading) {
        return DATE_HEADING.matcher(Cells.camelWords(heading)).matches()
                && YieldHeading.of(heading).isEmpty()
                && !heading.matches("(?i).*\\d+[- ]?(month|year|day).*");
    }

    static boolean isUnitsRow(TableSample.Line line) {
        return line.usedWidth() > 1
                && line.filled()
                        .filter(cell -> cell > 0)
                        .allMatch(cell ->
                                UNITS.matcher(Cells.words(line.text(cell))).matches());
    }
}

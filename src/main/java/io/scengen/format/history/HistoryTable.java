package io.scengen.format.history;

import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Tables;
import io.scengen.format.table.YieldHeading;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of history: finds its header below any titles, and reads its rows into dates and columns. */
final class HistoryTable {
    static final int MOST_CELLS = 3_000_000;
    private static final int MOST_ROWS = 500_000;
    private static final Pattern DATE_HEADING =
            Pattern.compile(".*\\b(date|month|year|period|time|day|datum|quarter)\\b.*");
    private static final Pattern SUMMARY =
            Pattern.compile("(grand )?(total|sum|average|mean|min|max|count|source|note)s?\\b.*");
    private static final Pattern PERCENT = Pattern.compile(".*(%|\\bpercent\\b|\\bpct\\b).*");

    private final Rows rows;
    private final Findings findings;
    private final List<List<String>> above = new ArrayList<>();
    private final Map<String, RawColumn> columns = new LinkedHashMap<>();
    private final Map<Integer, RawColumn> placed = new LinkedHashMap<>();
    private final DateColumn dates;
    private List<String> header = List.of();
    private List<Integer> dateCells = List.of();

    HistoryTable(Rows rows, Findings findings) {
        this.rows = rows;
        this.findings = findings;
        this.dates = new DateColumn(rows.file());
    }

    /** False if the table has no dated rows under a header. */
    boolean read() {
        if (!findFirstRow()) {
            return false;
        }
        do {
            readRow();
            if (dates.size() > MOST_ROWS || (long) dates.size() * columns.size() > MOST_CELLS) {
                throw findings.fatal(rows.problem(
                        null,
                        "A table of history may have " + Words.count(MOST_ROWS) + " rows and " + Words.count(MOST_CELLS)
                                + " cells. Send only what is needed."));
            }
        } while (rows.next());
        for (RawColumn column : columns.values()) {
            if (!column.isEmpty() || column.yieldHeading().isPresent()) {
                column.faults().forEach(findings::problem);
            }
            if (column.isEmpty()) {
                findings.warn(rows.file() + ": column " + Words.quote(column.heading())
                        + " has no numbers, and is left out.");
            }
        }
        findings.throwIfAny();
        rows.checkEnding(findings);
        return true;
    }

    DateColumn dates() {
        return dates;
    }

    List<RawColumn> columns() {
        return columns.values().stream().filter(column -> !column.isEmpty()).toList();
    }

    /** Whether the header is that of Treasury's own download: Date, then such as "3 Mo" and "10 Yr". */
    boolean hasTreasuryLayout() {
        return header.get(0).equalsIgnoreCase("Date")
                && header.stream().skip(1).allMatch(heading -> heading.matches("(?i)[\\d.]+ (Mo|Month|Yr)"));
    }

    /** The first row with a date, below a row that has headings for other columns. */
    private boolean findFirstRow() {
        while (above.size() < Tables.MOST_TITLE_ROWS && rows.next()) {
            List<String> cells = rows.texts();
            int headerRow = above.size() - (!above.isEmpty() && isUnitsRow(above.get(above.size() - 1)) ? 2 : 1);
            List<Integer> dated = IntStream.range(0, cells.size())
                    .filter(i -> SpelledDate.parse(cells.get(i)).isPresent())
                    .boxed()
                    .toList();
            if (headerRow >= 0 && !dated.isEmpty()) {
                List<String> headings = headingsAt(headerRow);
                Optional<Integer> named = dated.stream()
                        .filter(i -> i < headings.size() && isDateHeading(headings.get(i)))
                        .findFirst();
                int date = named.or(() -> dated.stream()
                                .filter(i -> Double.isNaN(rows.number(i)))
                                .findFirst())
                        .orElse(dated.get(0));
                boolean hasValue = IntStream.range(0, headings.size())
                        .anyMatch(i -> i != date
                                && !headings.get(i).isEmpty()
                                && (named.isPresent() || !Double.isNaN(rows.number(i))));
                if (hasValue && (named.isPresent() || date == 0 || Double.isNaN(rows.number(date)))) {
                    if (date < headings.size() && headings.get(date).matches("\\d.*")) {
                        throw findings.fatal(InputProblem.inFile(
                                rows.file(),
                                Math.max(1, rows.line() - 1),
                                null,
                                "The table needs a header above its first row, and a valid date in that row."));
                    }
                    dateCells = List.of(date);
                    useHeader(headings);
                    return true;
                }
            }
            above.add(cells);
        }
        return false;
    }

    /** pandas writes headings of several levels a row each, and the name of the dates alone in a row below them. */
    private List<String> headingsAt(int row) {
        List<String> last = above.get(row);
        if (row < 2 || !isDateHeading(last.get(0)) || !last.stream().skip(1).allMatch(String::isEmpty)) {
            return last;
        }
        List<List<String>> levels = above.subList(0, row).stream()
                .filter(level -> level.size() == last.size())
                .toList();
        return IntStream.range(0, last.size())
                .mapToObj(cell -> cell == 0
                        ? last.get(0)
                        : levels.stream()
                                .map(level -> level.get(cell))
                                .collect(Collectors.joining(" "))
                                .strip())
                .toList();
    }

    private static boolean isDateHeading(String heading) {
        return DATE_HEADING.matcher(Cells.words(heading)).matches()
                && YieldHeading.of(heading).isEmpty();
    }

    private static boolean isUnitsRow(List<String> cells) {
        List<String> filled = cells.stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .map(Cells::words)
                .toList();
        return !filled.isEmpty()
                && filled.stream()
                        .allMatch(cell -> cell.matches("((in )?(%|percent|pct|decimal|index|usd|units?)( p a)?)?"));
    }

    private void useHeader(List<String> headings) {
        header = headings.subList(
                0,
                IntStream.range(0, headings.size())
                                .filter(i -> !headings.get(i).isEmpty())
                                .max()
                                .orElse(0)
                        + 1);
        List<String> words = header.stream().map(Cells::words).toList();
        if (words.indexOf("year") == dateCells.get(0)
                && words.contains("month")
                && rows.text(words.indexOf("month")).matches("\\d{1,2}|\\p{L}+")) {
            dateCells = Stream.of("year", "month", "day")
                    .map(words::indexOf)
                    .filter(i -> i >= 0)
                    .toList();
        }
        List<Optional<YieldHeading>> yields = YieldHeading.ofAll(header);
        // Treasury's file of real yields differs from its nominal one only in its title and in starting at "5 YR".
        boolean real = String.join(",", header).matches("Date,5 YR,7 YR,10 YR(,20 YR)?(,30 YR)?")
                || Stream.concat(
                                Stream.of(rows.file()),
                                above.stream()
                                        .filter(row -> row.stream()
                                                        .filter(cell -> !cell.isEmpty())
                                                        .count()
                                                == 1)
                                        .flatMap(List::stream))
                        .anyMatch(
                                title -> Cells.words(title)
                                        .matches(
                                                ".*\\b(real(?! estate)|inflation (indexed|protected|linked)|tips|corporate|swap)\\b.*"));
        placed.clear();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < header.size(); i++) {
            int cell = i;
            String name = Cells.name(header.get(i));
            Optional<YieldHeading> yieldHeading = yields.get(i);
            if (name.isEmpty() || dateCells.contains(i)) {
                continue;
            }
            if (!seen.add(name.toLowerCase(Locale.ROOT))) {
                throw findings.fatal(InputProblem.inFile(
                        rows.file(), "Two columns are headed " + Words.quote(name) + ". Rename or remove one."));
            }
            boolean treasury =
                    !real || yieldHeading.filter(YieldHeading::published).isPresent();
            if (!treasury && yieldHeading.isPresent()) {
                findings.warn(
                        rows.file()
                                + " looks like a file of real or private yields, so its columns are not taken as Treasury tenors.");
            }
            boolean percent = PERCENT.matcher(words.get(i)).matches()
                    || above.stream()
                            .anyMatch(row -> cell < row.size()
                                    && (isUnitsRow(row) || row.get(0).matches("(?i)units?:?"))
                                    && PERCENT.matcher(Cells.words(row.get(cell)))
                                            .matches());
            placed.put(
                    i,
                    columns.computeIfAbsent(
                            name, unused -> new RawColumn(name, yieldHeading.orElse(null), treasury, percent)));
        }
    }

    private void readRow() {
        String text = dateCells.stream().map(rows::text).collect(Collectors.joining("-"));
        Optional<SpelledDate> date = SpelledDate.parse(text);
        if (date.isPresent()) {
            if (rows.checkWidth(header.size(), findings)) {
                int row = dates.size();
                dates.add(date.get(), text, rows.line());
                placed.forEach((cell, column) -> column.read(rows, cell, row));
            }
            return;
        }
        String dateHeading = dateCells.get(0) < header.size() ? header.get(dateCells.get(0)) : "";
        if (!dateHeading.isEmpty() && rows.text(dateCells.get(0)).equalsIgnoreCase(dateHeading)) {
            // Files pasted one below another, whose columns may differ.
            useHeader(rows.texts());
        } else if ((!text.matches("\\d.*")
                        && placed.keySet().stream().allMatch(cell -> Double.isNaN(rows.number(cell))))
                || SUMMARY.matcher(Cells.words(rows.text(0))).matches()) {
            findings.warn(rows.file() + ": rows without a date, such as notes and totals, are passed over.");
        } else {
            findings.problem(rows.problem(dateHeading, Words.quote(text) + " is not a date. Write it as 2024-12-31."));
        }
    }
}

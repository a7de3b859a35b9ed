package io.scengen.format.history;

import io.scengen.format.reading.SeriesReading;
import io.scengen.format.table.Cells;
import io.scengen.format.table.TableSample;
import io.scengen.format.table.YieldHeading;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the headings and titles of a table say of its series: their names, and which are Treasury yields or in percent. */
final class HistoryHeadings {
    /** A sign right after a digit is part of a name, such as 60% equity. */
    private static final Pattern PERCENT = Pattern.compile(".*((?<!\\d)%|\\bper ?cent\\b|\\bpct\\b).*");

    private static final Pattern NO_TREASURY = Pattern.compile(
            ".*\\b(real(?! estate)|inflation (indexed|protected|linked)|implied inflation|break ?even|tips|corporate|swap|spot curve|forward curve|gilts?|bunds?|jgbs?|ois)\\b.*");
    /** Any country but the United States, the euro area, or a major currency but the dollar. */
    private static final Pattern ABROAD = Pattern.compile(Stream.of(Locale.getISOCountries())
            .filter(code -> !code.equals("US"))
            .map(code -> Pattern.quote(
                    Cells.words(new Locale.Builder().setRegion(code).build().getDisplayCountry(Locale.ENGLISH))))
            .collect(Collectors.joining("|", ".*\\b(euro(zone)?|eur|ecb|uk|gbp|jpy|chf|cad|aud|", ")\\b.*")));

    private static final int MOST_HEADER_ROWS = 6;

    private final TableSample head;
    private final List<TableSample.Line> above;
    private final TableSample.Line header;
    private final Findings findings;
    private final Set<Long> rowsUsed = new TreeSet<>();

    /** The lines above are all those before the first row of values. */
    HistoryHeadings(TableSample head, List<TableSample.Line> above, TableSample.Line header, Findings findings) {
        this.head = head;
        this.above = above;
        this.header = header;
        this.findings = findings;
        rowsUsed.add(header.number());
    }

    List<Long> rows() {
        return rowsUsed.stream().filter(row -> row > 0).toList();
    }

    /** The series of these cells. A heading that repeats takes in those above it, and then a number. */
    List<SeriesReading> series(List<Integer> cells, String dateHeading) {
        List<String> plain =
                cells.stream().map(cell -> Cells.name(header.text(cell))).toList();
        Map<String, Long> counts = plain.stream()
                .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT), Collectors.counting()));
        List<Optional<YieldHeading>> yields =
                YieldHeading.ofAll(plain, Cells.words(dateHeading).matches("years|maturity years"));
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<SeriesReading> series = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.get(i);
            boolean repeats = counts.getOrDefault(plain.get(i).toLowerCase(Locale.ROOT), 0L) > 1;
            String wanted = repeats ? withUpperRows(cell) : plain.get(i);
            String name = wanted;
            for (int copy = 2; !taken.add(name); copy++) {
                name = wanted + " " + copy;
            }
            if (!name.equals(wanted)) {
                findings.warnOfEach(
                        head.file() + ": " + Words.quote(name), " has a number added, since its heading repeats.");
            }
            series.add(describe(
                    name,
                    List.of(cell + 1),
                    repeats
                            ? YieldHeading.of(wanted)
                                    .filter(unused -> series.stream()
                                            .noneMatch(earlier -> earlier.name().equalsIgnoreCase(wanted)))
                            : yields.get(i),
                    isMarkedPercent(cell)));
        }
        return series;
    }

    /** A series that is named in a cell of its rows, or after its table. */
    SeriesReading series(String name) {
        return describe(
                Cells.name(name),
                List.of(),
                YieldHeading.of(name),
                PERCENT.matcher(Cells.words(name)).matches());
    }

    private SeriesReading describe(
            String name, List<Integer> positions, Optional<YieldHeading> maturity, boolean percent) {
        boolean treasury =
                maturity.filter(YieldHeading::published).isPresent() || (maturity.isPresent() && !isOfOtherYields());
        if (!treasury && maturity.isPresent()) {
            findings.warnOfEach(
                    head.file(),
                    " looks like a file of real, private or foreign yields, so its columns are not taken as Treasury tenors. To take one so, add such as rename=10:rate_10y.");
        }
        return new SeriesReading(
                name,
                positions,
                name,
                treasury
                        ? maturity.flatMap(YieldHeading::tenor)
                                .map(Tenor::seriesName)
                                .orElse(null)
                        : null,
                maturity.isPresent() ? Series.Kind.RATE : null,
                percent ? DatedSeries.Units.PERCENT : null,
                null);
    }

    private String withUpperRows(int cell) {
        List<String> parts = new ArrayList<>(List.of(header.text(cell)));
        List<TableSample.Line> upper =
                above.stream().filter(line -> line.number() < header.number()).toList();
        long next = header.number();
        for (int row = upper.size() - 1;
                row >= Math.max(0, upper.size() - MOST_HEADER_ROWS)
                        && upper.get(row).number() == next - 1
                        && upper.get(row).usedWidth() > 1;
                row--) {
            TableSample.Line line = upper.get(row);
            next = line.number();
            // Only the row just above spans columns. Higher ones hold the first words of long headings.
            String text = parts.size() == 1 && next == header.number() - 1
                    ? HeaderSearch.spanning(line, cell)
                    : line.text(cell);
            if (!text.isEmpty()) {
                parts.add(0, text);
                rowsUsed.add(next);
            }
        }
        return Cells.name(String.join(" ", parts));
    }

    private boolean isMarkedPercent(int cell) {
        return PERCENT.matcher(Cells.words(header.text(cell))).matches()
                || above.stream()
                        .anyMatch(line -> (HeaderSearch.isUnitsRow(line)
                                        || line.text(0).matches("(?i)units?:?"))
                                && PERCENT.matcher(Cells.words(line.text(cell))).matches())
                || (YieldHeading.of(header.text(cell)).isPresent()
                        && above.stream()
                                .filter(line -> line.number() < header.number())
                                .flatMap(line -> line.texts().stream())
                                .anyMatch(title ->
                                        Cells.words(title).matches(".*\\b(units?|in) (%|percent\\b|per cent\\b).*")));
    }

    /** Treasury's file of real yields differs from its nominal one only in its title and in starting at "5 YR". */
    private boolean isOfOtherYields() {
        return String.join(",", header.texts().subList(0, header.usedWidth()))
                        .matches("Date,5 YR,7 YR,10 YR(,20 YR)?(,30 YR)?")
                || Stream.concat(
                                Stream.of(head.file()),
                                above.stream()
                                        .filter(line -> line.filled().count() == 1)
                                        .flatMap(line -> line.texts().stream()))
                        .map(Cells::words)
                        .anyMatch(title -> NO_TREASURY.matcher(title).matches()
                                || (ABROAD.matcher(title).matches()
                                        && !title.matches(".*\\b(us|u s|usd|united states|treasury|treasuries)\\b.*")));
    }

    /** The publisher whose layout this is, where that settles units or dates. */
    @Nullable
    String knownAs() {
        List<String> headings = header.texts().subList(0, header.usedWidth());
        if (headings.size() > 1
                && headings.get(0).equalsIgnoreCase("Date")
                && headings.stream().skip(1).allMatch(heading -> heading.matches("(?i)[\\d.]+ (Mo|Month|Yr)"))) {
            return HistoryUnits.TREASURY;
        }
        return headings.stream().anyMatch(heading -> heading.matches("(?i)mkt([- _.]?rf)?"))
                ? HistoryUnits.FACTORS
                : null;
    }
}

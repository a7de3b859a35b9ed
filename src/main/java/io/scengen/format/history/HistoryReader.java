package io.scengen.format.history;

import static java.util.Objects.requireNonNull;

import io.scengen.format.table.DecimalMark;
import io.scengen.format.table.RateUnits;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.format.table.YieldHeading;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads uploads into one history. Columns of the same series in several files are joined. */
public final class HistoryReader {
    /** Short yields between this and 0.5 were seen both as percentages and as decimals. */
    private static final double DOUBTFUL_YIELD = 0.03;

    private final Options options;
    private final Findings findings;
    private final Map<String, DatedSeries> series = new LinkedHashMap<>();
    private long cells;

    /** What settles a doubt that a file leaves. */
    public record Options(
            @Meaning("How the rates are written, where the file leaves doubt") @Nullable
            RateUnits units,

            @Meaning("Whether 01/02/2024 has the month or the day first, where the file leaves doubt") @Nullable
            DateOrder dateOrder,

            @Meaning("The decimal mark, where the file leaves doubt") @Nullable
            DecimalMark decimalMark) {
        public static final Options NONE = new Options(null, null, null);
    }

    private HistoryReader(Options options, Findings findings) {
        this.options = options;
        this.findings = findings;
    }

    /** From files that have been unpacked. */
    public static History read(List<Upload> files, Options options, Findings findings) throws IOException {
        HistoryReader reader = new HistoryReader(options, findings);
        for (Upload file : files) {
            boolean found = false;
            int tables = Tables.count(file);
            for (int index = 0; index < tables; index++) {
                try (Rows rows = Tables.open(file, index, options.decimalMark())) {
                    HistoryTable table = new HistoryTable(rows, findings);
                    if (table.read() && !table.columns().isEmpty()) {
                        reader.add(rows.file(), table);
                        found = true;
                    } else {
                        findings.warn(rows.file() + " has no dated numbers, and is passed over.");
                    }
                }
            }
            if (!found) {
                throw file.fault(
                        "No history was found. It needs a header row, then a row for each date with its numbers, such as 'date,1y,20y' above '2024-12-31,4.16,4.86'. With curl use --data-binary, since -d drops line breaks.");
            }
        }
        findings.throwIfAny();
        return new History(List.copyOf(reader.series.values()));
    }

    private void add(String file, HistoryTable table) {
        cells += (long) table.dates().size() * table.columns().size();
        if (cells > HistoryTable.MOST_CELLS) {
            throw findings.fatal(InputProblem.inFile(
                    file,
                    "With this file the dataset passes " + Words.count(HistoryTable.MOST_CELLS)
                            + " cells. Send only what is needed."));
        }
        int[] days = table.dates().days(options.dateOrder(), table.hasTreasuryLayout(), findings);
        List<RawColumn> yields = table.columns().stream()
                .filter(column -> column.yieldHeading().isPresent())
                .toList();
        DatedSeries.Units yieldUnits =
                yields.isEmpty() ? null : yieldUnits(file, yields, table.dates(), table.hasTreasuryLayout());
        for (RawColumn column : table.columns()) {
            DatedSeries.Units units =
                    yields.contains(column) ? requireNonNull(yieldUnits) : otherUnits(column, yieldUnits);
            // Shiller's file pads the end of its rate column with zeros too.
            boolean levels = units == DatedSeries.Units.AS_GIVEN
                    ? column.holdsLevels()
                    : !yields.contains(column) && column.isPaddedWithZeros();
            NavigableMap<Integer, Double> values = new TreeMap<>();
            int zeros = 0;
            for (int row = 0; row < days.length; row++) {
                double value = column.value(row, units);
                if (levels && value == 0) {
                    zeros++;
                } else if (!Double.isNaN(value) && !put(values, days[row], value)) {
                    findings.problem(InputProblem.inFile(
                            file,
                            table.dates().line(row),
                            column.heading(),
                            LocalDate.ofEpochDay(days[row]) + " appears earlier with another value. Keep one."));
                }
            }
            if (zeros > 0) {
                findings.warn(file + ": " + zeros + " zeros in " + Words.quote(column.heading())
                        + " are taken as missing, since it cannot have fallen to 0.");
            }
            boolean averages =
                    column.yieldHeading().filter(YieldHeading::averages).isPresent();
            join(
                    file,
                    dated(
                            column.heading(),
                            column.tenor(),
                            units,
                            frequency(values, table.dates().spelledFrequency()),
                            averages,
                            values));
        }
    }

    /** One decision for all of a file's yields. */
    private DatedSeries.Units yieldUnits(
            String file, List<RawColumn> yields, DateColumn dates, boolean treasuryLayout) {
        double largest = yields.stream().mapToDouble(RawColumn::largest).max().orElseThrow();
        double longest = yields.stream()
                .mapToDouble(column -> column.yieldHeading().orElseThrow().years())
                .max()
                .orElseThrow();
        boolean large = largest >= Curve.LEAST_PERCENT;
        if (largest >= 100 * Curve.LEAST_PERCENT) {
            RawColumn column = Collections.max(yields, Comparator.comparingDouble(RawColumn::largest));
            int row = column.rowOfLargest();
            throw findings.fatal(
                    InputProblem.inFile(
                            file,
                            dates.line(row),
                            column.heading(),
                            "A Treasury yield of " + Words.number(column.value(row, DatedSeries.Units.AS_GIVEN))
                                    + " is neither a percentage nor a decimal. Divide basis points by 100, and leave a missing value empty."));
        }
        if (options.units() == RateUnits.DECIMAL && large) {
            throw findings.fatal(
                    "units",
                    file + " has a yield of " + Words.number(largest)
                            + ", which cannot be a decimal. Leave units out, or correct the file.");
        }
        if (options.units() != null) {
            return options.units() == RateUnits.PERCENT ? DatedSeries.Units.PERCENT : DatedSeries.Units.DECIMAL;
        }
        // No published 10-year yield has been below 0.5%, so such a file was converted, whatever its headings.
        boolean published = longest < 10
                && (treasuryLayout
                        || yields.stream()
                                .anyMatch(column ->
                                        column.yieldHeading().orElseThrow().published()));
        boolean marked =
                yields.stream().anyMatch(column -> column.isMarkedPercent() && (column.largest() > 0 || largest == 0));
        if (large || published || marked) {
            seemingDecimals(yields)
                    .forEach(column -> findings.warn(file + ": " + Words.quote(column.heading())
                            + " is read in percent like the other yields, but looks like decimals. Check it."));
            return DatedSeries.Units.PERCENT;
        }
        if (longest < 2 && largest > DOUBTFUL_YIELD) {
            throw findings.fatal(
                    "units",
                    file + " has only short yields, up to " + Words.number(largest)
                            + ", which may be percentages or decimals. Add units=percent or units=decimal.");
        }
        return DatedSeries.Units.DECIMAL;
    }

    /**
     * Beside yields above 1%, no long yield stays below 0.2%. A short one may, so it is doubted only if it also has the
     * two further digits that dividing by 100 leaves.
     */
    private static List<RawColumn> seemingDecimals(List<RawColumn> yields) {
        List<RawColumn> percentages =
                yields.stream().filter(each -> each.largest() > 1).toList();
        if (percentages.isEmpty()) {
            return List.of();
        }
        boolean inHundredths = percentages.stream().noneMatch(RawColumn::isFinerThanHundredths);
        return yields.stream()
                .filter(column -> column.largest() > 0 && column.largest() < 0.2)
                .filter(column -> column.yieldHeading().orElseThrow().years() >= 10
                        || (inHundredths && column.isFinerThanHundredths()))
                .toList();
    }

    private DatedSeries.Units otherUnits(RawColumn column, DatedSeries.@Nullable Units yieldUnits) {
        if (column.isMarkedPercent()) {
            return DatedSeries.Units.PERCENT;
        }
        if (!column.isPublishedRate() && !column.isNamedRate()) {
            return DatedSeries.Units.AS_GIVEN;
        }
        boolean percent = column.largest() >= Curve.LEAST_PERCENT
                || (options.units() != null
                        ? options.units() == RateUnits.PERCENT
                        : yieldUnits != null ? yieldUnits == DatedSeries.Units.PERCENT : column.isPublishedRate());
        return percent ? DatedSeries.Units.PERCENT : DatedSeries.Units.DECIMAL;
    }

    private void join(String file, DatedSeries column) {
        Tenor tenor = column.tenor();
        String key = (tenor != null
                        ? tenor.seriesName() + column.averages()
                        : column.name().toLowerCase(Locale.ROOT))
                + column.frequency();
        series.merge(key, column, (earlier, later) -> {
            NavigableMap<Integer, Double> values = new TreeMap<>();
            for (DatedSeries each : List.of(earlier, later)) {
                for (int i = 0; i < each.days().length; i++) {
                    if (!put(values, each.days()[i], each.values()[i])) {
                        throw findings.fatal(InputProblem.inFile(
                                file,
                                Words.quote(later.name()) + " and " + Words.quote(earlier.name())
                                        + ", read before it, are the same series but differ on " + each.date(i)
                                        + ". Send only one of them."));
                    }
                }
            }
            return dated(earlier.name(), tenor, earlier.units(), earlier.frequency(), earlier.averages(), values);
        });
    }

    /** False if the day has another value already. */
    private static boolean put(Map<Integer, Double> values, int day, double value) {
        Double earlier = values.putIfAbsent(day, value);
        return earlier == null || earlier == value;
    }

    private static DatedSeries dated(
            String name,
            @Nullable Tenor tenor,
            DatedSeries.Units units,
            DatedSeries.Frequency frequency,
            boolean averages,
            NavigableMap<Integer, Double> values) {
        return new DatedSeries(
                name,
                tenor,
                units,
                frequency,
                averages,
                values.keySet().stream().mapToInt(day -> day).toArray(),
                values.values().stream().mapToDouble(value -> value).toArray());
    }

    /** By the median gap between values. */
    private static DatedSeries.Frequency frequency(
            NavigableMap<Integer, Double> values, DatedSeries.Frequency ifAlone) {
        int[] days = values.keySet().stream().mapToInt(day -> day).toArray();
        int[] gaps = IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return ifAlone;
        }
        int gap = gaps[(gaps.length - 1) / 2];
        return gap < 25
                ? DatedSeries.Frequency.DAILY
                : gap < 75
                        ? DatedSeries.Frequency.MONTHLY
                        : gap < 300 ? DatedSeries.Frequency.QUARTERLY : DatedSeries.Frequency.YEARLY;
    }
}

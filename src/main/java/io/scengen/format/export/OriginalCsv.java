package io.scengen.format.export;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.csv.CsvOutput;
import io.scengen.format.imports.ImportOptions;
import io.scengen.format.reading.Reading;
import io.scengen.format.reading.SeriesReading;
import io.scengen.format.reading.TableLayout;
import io.scengen.format.reading.TableReading;
import io.scengen.format.table.DecimalMark;
import io.scengen.history.DatedSeries;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Block;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** An imported set, or some of its scenarios, as CSV with the upload's own columns, headings, units and kind of values. */
@API(status = INTERNAL)
public final class OriginalCsv {
    private static final String OPTION = "headings";

    /** Converting a value back leaves its last digits in doubt: those of a quotient near 1, or of a product. */
    private static final int SURE_DECIMALS = 14;

    private final ScenarioSet set;
    private final TableReading table;
    private final List<TableReading.Column> columns;

    /** By the position of their columns. */
    private final Map<Integer, SeriesReading> series = new TreeMap<>();

    private final Style style;

    @API(status = INTERNAL)
    public enum Headings implements Labelled {
        STANDARD,
        ORIGINAL
    }

    /**
     * What a download chose.
     *
     * @param someSeries whether it named the series, and so wants no other columns
     * @param decimals null for as many as each value has
     */
    @API(status = INTERNAL)
    public record Style(
            boolean someSeries, boolean renumber, @Nullable Integer decimals, DecimalMark mark) {}

    /** The set is the part that is wanted. Refuses what cannot be given back. */
    public OriginalCsv(ScenarioSet set, @Nullable Reading reading, Style style) {
        this.set = set;
        this.style = style;
        if (reading == null) {
            throw new InvalidInputException(
                    OPTION,
                    "Only an imported set and its selections have headings of their own, and the first release did not keep them. For others, give rename.");
        } else if (reading.tables().size() != 1 || reading.tables().get(0).layout() != TableLayout.LONG) {
            throw new InvalidInputException(
                    OPTION,
                    "Only one table with a column for each series can be given back, and this set came otherwise. Choose layout, values, units and rename, or download airg.zip.");
        }
        table = reading.tables().get(0);
        table.series().stream()
                .filter(each -> each.positions().size() == 1 && set.layout().has(each.name()))
                .forEach(each -> series.put(each.positions().get(0), each));
        columns = table.columns().stream()
                .filter(column -> series.containsKey(column.position())
                        || (column.role() != TableReading.Role.VALUE && column.role() != TableReading.Role.IGNORED))
                .toList();
        check();
    }

    private void check() {
        Map<String, String> names = table.scenarioNames();
        List<String> given = series.values().stream().map(SeriesReading::name).toList();
        List<String> lost = style.someSeries()
                ? Series.names(set.layout().series()).stream()
                        .filter(name -> !given.contains(name))
                        .toList()
                : table.columns().stream()
                        .filter(column -> !columns.contains(column))
                        .map(column -> Words.quote(column.heading()))
                        .toList();
        if (!lost.isEmpty()) {
            throw style.someSeries()
                    ? new InvalidInputException(
                            "series",
                            "The upload had no column for " + Words.list(lost) + ". Name only series that it had.")
                    : new InvalidInputException(
                            OPTION,
                            "These columns of the upload were not stored: " + Words.list(lost)
                                    + ". Import it again with them, or name with series the columns that you want.");
        } else if (!style.renumber()
                && (names == null
                        ? table.has(TableReading.Change.RENUMBERED)
                        : !names.containsKey(Integer.toString(
                                set.roster().number(set.roster().size() - 1))))) {
            throw new InvalidInputException(
                    OPTION, "The upload's names or numbers of these scenarios were not stored. Add renumber=true.");
        } else if (set.layout().grid().step() != table.time().step()
                && series.values().stream()
                        .anyMatch(each -> each.kind() != Series.Kind.RATE && each.kind() != Series.Kind.INDEX)) {
            throw new InvalidInputException(
                    "step",
                    "Some columns may hold the returns of the upload's own step, which a coarser one would drop. Leave step out, or name only rates and indices with series.");
        }
        series.values().stream()
                .filter(each -> form(each) != ImportOptions.Values.CUMULATIVE)
                .forEach(each -> ExportOptions.checkWealth(set, each.name()));
    }

    private static ImportOptions.Values form(SeriesReading read) {
        return Arrays.stream(ImportOptions.Values.values())
                .filter(form -> form.label().equals(read.values()))
                .findFirst()
                .orElse(ImportOptions.Values.CUMULATIVE);
    }

    public void write(OutputStream target) throws IOException {
        CsvOutput csv = new CsvOutput(target);
        for (int i = 0; i < columns.size(); i++) {
            csv.text(Objects.requireNonNullElse(table.verbatimHeadings(), Map.<String, String>of())
                    .getOrDefault(
                            Integer.toString(columns.get(i).position()),
                            columns.get(i).heading()));
            csv.raw(after(i));
        }
        int points = set.layout().grid().points();
        List<String> times = IntStream.range(0, points)
                .mapToObj(point -> time(set.layout().grid().monthAt(point)))
                .toList();
        double[][] values = columns.stream()
                .map(column -> series.containsKey(column.position()) ? set.newBuffer() : new double[0])
                .toArray(double[][]::new);
        int[] decimals = columns.stream().mapToInt(this::decimals).toArray();
        for (Block block : set.blocks()) {
            IntStream.range(0, values.length)
                    .filter(i -> values[i].length > 0)
                    .forEach(i ->
                            read(block, requireNonNull(series.get(columns.get(i).position())), values[i]));
            for (int s = 0; s < block.size(); s++) {
                String scenario = scenario(block.first() + s);
                for (int point = table.has(TableReading.Change.MONTH_ZERO_ADDED) ? 1 : 0; point < points; point++) {
                    for (int i = 0; i < values.length; i++) {
                        switch (columns.get(i).role()) {
                            case SCENARIO -> csv.text(scenario);
                            case TIME -> csv.raw(times.get(point));
                            case WEIGHT -> number(set.roster().weight(block.first() + s), CsvOutput.FULL, csv);
                            default -> value(values[i][s * points + point], decimals[i], csv);
                        }
                        csv.raw(after(i));
                    }
                }
            }
        }
        csv.flush();
    }

    private char after(int column) {
        return column == columns.size() - 1 ? '\n' : style.mark() == DecimalMark.COMMA ? ';' : ',';
    }

    private void read(Block block, SeriesReading read, double[] paths) {
        set.read(block, read.name(), paths);
        if (form(read) != ImportOptions.Values.CUMULATIVE) {
            ExportOptions.toSteps(
                    form(read), paths, block.size(), set.layout().grid().points());
        }
        if (read.units() == DatedSeries.Units.PERCENT) {
            Vectors.affine(0, 100, paths, paths);
        }
    }

    /** A value that was stored as it came has all its digits. */
    private int decimals(TableReading.Column column) {
        SeriesReading read = series.get(column.position());
        boolean percent = read != null && read.units() == DatedSeries.Units.PERCENT;

        return read == null || (!percent && form(read) == ImportOptions.Values.CUMULATIVE)
                ? CsvOutput.FULL
                : SURE_DECIMALS - (percent ? 2 : 0);
    }

    private void value(double value, int sure, CsvOutput csv) throws IOException {
        if (style.decimals() != null) {
            number(value, style.decimals(), csv);
        } else {
            BigDecimal digits = new BigDecimal(NumberOutput.toString(value, true));
            csv.raw(spelled(sure == CsvOutput.FULL ? digits : digits.setScale(sure, RoundingMode.HALF_EVEN)));
        }
    }

    private void number(double value, int decimals, CsvOutput csv) {
        if (style.mark() == DecimalMark.COMMA) {
            csv.numberWithComma(value, decimals);
        } else {
            csv.number(value, decimals);
        }
    }

    private String spelled(BigDecimal number) {
        String plain = number.stripTrailingZeros().toPlainString();
        return style.mark() == DecimalMark.COMMA ? plain.replace('.', ',') : plain;
    }

    private String scenario(int position) {
        int number = style.renumber() ? position + 1 : set.roster().number(position);
        String own = Integer.toString(
                table.has(TableReading.Change.NUMBERS_RAISED) && !style.renumber() ? number - 1 : number);
        Map<String, String> names = table.scenarioNames();
        return names == null || style.renumber() ? own : names.getOrDefault(Integer.toString(number), own);
    }

    /** A date is in ISO form, and one that began at a month's end stays at the end. */
    private String time(int month) {
        TableReading.Time time = table.time();
        int step = requireNonNull(time.step()).months();
        int elapsed = table.has(TableReading.Change.TIMES_RAISED) ? month - step : month;
        String origin = Objects.requireNonNullElse(time.origin(), "0");
        if (time.unit() == TableReading.Unit.DATE && origin.contains("-")) {
            LocalDate first = LocalDate.parse(origin);
            LocalDate date = first.plusMonths(elapsed);
            return (first.getDayOfMonth() == first.lengthOfMonth()
                            ? YearMonth.from(date).atEndOfMonth()
                            : date)
                    .toString();
        }
        int unit = switch (time.unit()) {
            case DATE -> 12;
            case POSITION -> step;
            default -> Step.valueOf(time.unit().name()).months();
        };
        return spelled(new BigDecimal(origin)
                .add(BigDecimal.valueOf(elapsed).divide(BigDecimal.valueOf(unit), 6, RoundingMode.HALF_EVEN)));
    }
}

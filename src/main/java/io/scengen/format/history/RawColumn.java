package io.scengen.format.history;

import io.scengen.format.reading.SeriesReading;
import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.YieldHeading;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A column of history as its file has it, before its units are settled. */
final class RawColumn {
    /** FRED's and the Federal Reserve's codes for other rates, all published in percent. */
    private static final Pattern PUBLISHED_RATE = Pattern.compile(
            "unrate|u6rate|d?tb\\d+(ms|yr|wk)?|fedfunds|dff|effr|sofr|d?fii\\d+|[dw]?(aaa|baa)|[dm]prime|mortgage\\d+us|t\\d+yie|t10y(2y|3m)|hqmcb\\d+yr|rif[ls].*|sven(y|f|1f)\\d\\d");

    private static final Pattern NAMED_RATE =
            Pattern.compile("(?!.*\\b(exchange|fx|index|price)\\b).*\\b(rates?|yields?|yld|tips|swap)\\b.*");

    /** What the publishers put where they have no value. */
    private static final Set<Double> MISSING_CODES =
            Set.of(-99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -9999.9, -9999.99, -99999.0);

    private final SeriesReading series;
    private final Set<String> codesMet = new TreeSet<>();
    private final BitSet signed = new BitSet();
    private final List<InputProblem> faults = new ArrayList<>();
    private double[] values = new double[0];
    private boolean markedPercent;

    RawColumn(SeriesReading series) {
        this.series = series;
        markedPercent = series.units() == DatedSeries.Units.PERCENT;
    }

    void read(Rows rows, int column, int row) {
        double value = rows.number(column);
        if (Double.isNaN(value)) {
            if (faults.size() < Findings.MOST_PROBLEMS && !rows.isMissing(column)) {
                faults.add(
                        rows.problem(
                                series.heading(),
                                Words.quote(rows.text(column))
                                        + " is not a number. Correct the cell, or name it as a code for a missing value with the option missing."));
            }
            return;
        } else if (value < -99 && MISSING_CODES.contains(value)) {
            codesMet.add(Words.number(value));
            return;
        }
        if (row >= values.length) {
            int old = values.length;
            values = Arrays.copyOf(values, 2 * row + 2);
            Arrays.fill(values, old, values.length, Double.NaN);
        }
        values[row] = value;
        signed.set(row, rows.wasPercent());
        // In a sheet a percent sign is one cell's format, and says nothing of the cells without it.
        markedPercent |= rows.wasPercent() && !rows.isTyped();
    }

    SeriesReading series() {
        return series;
    }

    String name() {
        return series.name();
    }

    Set<String> codesMet() {
        return codesMet;
    }

    boolean has(int row) {
        return row < values.length && !Double.isNaN(values[row]);
    }

    /** Whether it is a yield of a known maturity, a Treasury's or not. */
    boolean isYield() {
        return series.kind() == Series.Kind.RATE && !Double.isNaN(years());
    }

    /** The maturity of a yield, else NaN. */
    double years() {
        return tenor().map(Tenor::years)
                .or(() -> YieldHeading.of(series.heading()).map(YieldHeading::years))
                .or(() -> YieldHeading.ofAll(List.of(series.heading()), true)
                        .get(0)
                        .map(YieldHeading::years))
                .orElse(Double.NaN);
    }

    /** Its heading, if that is a publisher's own code. */
    Optional<YieldHeading> published() {
        return YieldHeading.of(series.heading()).filter(YieldHeading::published);
    }

    Optional<Tenor> tenor() {
        return Optional.ofNullable(series.tenor()).flatMap(Tenor::ofSeries);
    }

    List<InputProblem> faults() {
        return faults;
    }

    boolean isEmpty() {
        return values.length == 0;
    }

    boolean isMarkedPercent() {
        return markedPercent || (!isEmpty() && unsigned().findAny().isEmpty());
    }

    boolean isPublishedRate() {
        return PUBLISHED_RATE.matcher(Cells.words(series.heading())).matches();
    }

    boolean isRate() {
        return series.kind() != null
                ? series.kind() == Series.Kind.RATE
                : isPublishedRate()
                        || (NAMED_RATE.matcher(Cells.camelWords(name())).matches() && typical() < 50);
    }

    /** The largest size among the numbers that have no percent sign. */
    double largest() {
        return unsigned().map(Math::abs).max().orElse(0);
    }

    /** The largest size among all its values, once they are read in these units. */
    double largest(DatedSeries.Units units) {
        return IntStream.range(0, values.length)
                .filter(this::has)
                .mapToDouble(row -> Math.abs(
                        signed.get(row) || units != DatedSeries.Units.PERCENT ? values[row] : values[row] / 100))
                .max()
                .orElse(0);
    }

    /** Whether it begins or ends at exactly 1, and all its other values lie on one side of that. */
    boolean movesOneWayFromOne() {
        double[] all = unsigned().toArray();
        return all.length > 2
                && (all[0] == 1 || all[all.length - 1] == 1)
                && least() > 0
                && (least() == 1) != (largest() == 1);
    }

    /** Whether a number without a percent sign has a digit past the hundredths. */
    boolean isFinerThanHundredths() {
        return unsigned().anyMatch(value -> Math.abs(100 * value - Math.rint(100 * value)) > 1e-6);
    }

    int rowOfLargest() {
        double largest = largest();
        return IntStream.range(0, values.length)
                .filter(row -> Math.abs(values[row]) == largest)
                .findFirst()
                .orElseThrow();
    }

    /** NaN where it is missing. */
    double value(int row, DatedSeries.Units units) {
        double value = row < values.length ? values[row] : Double.NaN;
        return units == DatedSeries.Units.PERCENT && !signed.get(row) && !Double.isNaN(value)
                ? Cells.fromPercent(value)
                : value;
    }

    boolean isReturn() {
        return series.kind() != null
                ? series.kind() == Series.Kind.RETURN
                : Cells.camelWords(name()).matches(".*\\b(returns?|ret)\\b.*") && !isPlainLevel();
    }

    /** Prices and levels are never negative or nearly 0, and unlike returns they pass 1. */
    boolean holdsLevels() {
        return series.kind() != null
                ? series.kind() == Series.Kind.INDEX
                : largest() > 1 && unsigned().allMatch(value -> value == 0 || value >= 0.1) && !isReturn();
    }

    /** No rate or return stays this high, or is named so. */
    boolean isPlainLevel() {
        return series.kind() != null
                ? series.kind() == Series.Kind.INDEX
                : unsigned().allMatch(value -> value >= 0)
                        && (typical() > 25
                                || largest() > 200
                                || (typical() > 0.5
                                        && Cells.camelWords(name())
                                                .matches(".*\\b(prices?|index|levels?|close)\\b.*")));
    }

    /** The median size of the numbers that have no percent sign and are not 0. */
    double typical() {
        double[] sizes =
                unsigned().map(Math::abs).filter(size -> size > 0).sorted().toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    double least() {
        return unsigned().min().orElse(0);
    }

    /** The rows of the numbers that have no percent sign and are not 0. */
    IntStream bareRows() {
        return IntStream.range(0, values.length).filter(row -> !signed.get(row) && has(row) && values[row] != 0);
    }

    double size(int row) {
        return Math.abs(values[row]);
    }

    private DoubleStream unsigned() {
        return IntStream.range(0, values.length)
                .filter(row -> !signed.get(row) && !Double.isNaN(values[row]))
                .mapToDouble(row -> values[row]);
    }

    /** Whether its heading has a maturity, as "Gilt 10y" does. */
    boolean namesMaturity() {
        return series.kind() == null
                && Cells.words(name()).matches(".*\\b\\d+ ?(y|yr|years?|m|mo|months?)\\b.*")
                && !isPlainLevel()
                && !isReturn();
    }
}

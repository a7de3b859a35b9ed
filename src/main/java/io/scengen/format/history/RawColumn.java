package io.scengen.format.history;

import io.scengen.format.table.Cells;
import io.scengen.format.table.Rows;
import io.scengen.format.table.YieldHeading;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Tenor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column of history as its file has it, before its units are settled. */
final class RawColumn {
    /** FRED's and the Federal Reserve's codes for other rates, all published in percent. */
    private static final Pattern PUBLISHED_RATE = Pattern.compile(
            "unrate|u6rate|d?tb\\d+(ms|yr|wk)?|fedfunds|dff|effr|sofr|d?fii\\d+|[dw]?(aaa|baa)|[dm]prime|mortgage\\d+us|t\\d+yie|t10y(2y|3m)|hqmcb\\d+yr|rif[ls].*");

    private static final Pattern NAMED_RATE =
            Pattern.compile("(?!.*\\b(exchange|fx|index|price)\\b).*\\b(rates?|yields?|tips|swap)\\b.*");

    private final String heading;
    private final @Nullable YieldHeading yieldHeading;
    private final boolean treasury;
    private final BitSet signed = new BitSet();
    private final List<InputProblem> faults = new ArrayList<>();
    private double[] values = new double[0];
    private boolean markedPercent;

    /** A yield of a file of real yields is no Treasury tenor, though its heading looks like one. */
    RawColumn(String heading, @Nullable YieldHeading yieldHeading, boolean treasury, boolean markedPercent) {
        this.heading = heading;
        this.yieldHeading = yieldHeading;
        this.treasury = treasury;
        this.markedPercent = markedPercent;
    }

    void read(Rows rows, int column, int row) {
        double value = rows.number(column);
        if (Double.isNaN(value)) {
            if (faults.size() < Findings.MOST_PROBLEMS && !Cells.isMissing(rows.text(column))) {
                faults.add(rows.notANumber(column, heading));
            }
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

    String heading() {
        return heading;
    }

    Optional<YieldHeading> yieldHeading() {
        return Optional.ofNullable(yieldHeading);
    }

    @Nullable
    Tenor tenor() {
        return treasury ? yieldHeading().flatMap(YieldHeading::tenor).orElse(null) : null;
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
        return PUBLISHED_RATE.matcher(Cells.words(heading)).matches();
    }

    boolean isNamedRate() {
        return NAMED_RATE.matcher(Cells.words(heading)).matches();
    }

    /** The largest size among the numbers that have no percent sign. */
    double largest() {
        return unsigned().map(Math::abs).max().orElse(0);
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

    /** Prices and levels are never negative, and unlike returns they pass 1. */
    boolean holdsLevels() {
        return largest() > 1
                && unsigned().allMatch(value -> value >= 0)
                && !Cells.words(heading).contains("return");
    }

    /** Whether its only zeros are a run at the end that follows a value above 1. */
    boolean isPaddedWithZeros() {
        double[] known = unsigned().toArray();
        int first = (int) Arrays.stream(known).takeWhile(value -> value != 0).count();
        return first > 0
                && known.length - first > 1
                && known[first - 1] > 1
                && Arrays.stream(known, first, known.length).allMatch(value -> value == 0);
    }

    private DoubleStream unsigned() {
        return IntStream.range(0, values.length)
                .filter(row -> !signed.get(row) && !Double.isNaN(values[row]))
                .mapToDouble(row -> values[row]);
    }
}

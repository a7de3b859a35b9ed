package io.scengen.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Words;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Log returns over periods that do not overlap, oldest first. Most last {@code step} months. A gap in prices makes a
 * longer period, and a gap in returns leaves one out.
 *
 * @param ends the month in which each ends, counted as {@link Readings} counts
 */
@API(status = INTERNAL)
public record Periods(int step, int[] ends, int[] lengths, double[] logReturns) {
    /** What a column holds. */
    @API(status = INTERNAL)
    public enum Values implements Labelled {
        LEVELS,
        RETURNS,
        LOG_RETURNS
    }

    public static Periods of(DatedSeries column, int step, Values values, String place, Findings findings) {
        return values == Values.LEVELS
                ? ofPrices(column, step, place, findings)
                : ofReturns(column, step, values, place, findings);
    }

    private static Periods ofPrices(DatedSeries column, int step, String place, Findings findings) {
        Readings prices = Readings.of(column, step, place, findings);
        double[] levels = prices.values();
        if (Arrays.stream(levels).anyMatch(level -> level <= 0)) {
            throw new InvalidInputException(
                    place,
                    Words.quote(column.name())
                            + " has values of 0 or less, so it holds no prices or index levels. If they are returns, set values to returns.");
        }
        if (Arrays.stream(levels).allMatch(level -> level < 0.5)) {
            findings.warn(
                    Words.quote(column.name())
                            + " is taken as prices, though it is always below 0.5. If it holds returns, set values to returns.");
        }
        return new Periods(
                step,
                Arrays.stream(prices.months()).skip(1).toArray(),
                IntStream.range(1, levels.length).map(prices::stepTo).toArray(),
                IntStream.range(1, levels.length)
                        .mapToDouble(i -> StrictMath.log(levels[i]) - StrictMath.log(levels[i - 1]))
                        .toArray());
    }

    private static Periods ofReturns(DatedSeries column, int step, Values values, String place, Findings findings) {
        Readings.checkStep(column, step, place);
        double[] given = column.values();
        if (Arrays.stream(given).anyMatch(value -> value <= (values == Values.RETURNS ? -1 : -5))
                || Arrays.stream(given).filter(value -> Math.abs(value) > 1).count() * 4 > given.length) {
            throw new InvalidInputException(
                    place,
                    Words.quote(column.name()) + " does not hold returns as decimals: it runs from "
                            + Words.number(Arrays.stream(given).min().orElseThrow()) + " to "
                            + Words.number(Arrays.stream(given).max().orElseThrow())
                            + ". If they are percentages, upload it with units=percent. If they are prices, leave values out.");
        }
        Set<YearMonth> complete = column.monthEnds().keySet();
        NavigableMap<Integer, Double> byMonth = new TreeMap<>();
        for (int i = 0; i < given.length; i++) {
            YearMonth month = YearMonth.from(column.date(i));
            if (complete.contains(month)) {
                byMonth.merge(
                        Readings.count(month),
                        values == Values.RETURNS ? StrictMath.log1p(given[i]) : given[i],
                        Double::sum);
            }
        }
        int pieces = step / column.frequency().months();
        NavigableMap<Integer, Double> whole = new TreeMap<>();
        int broken = 0;
        for (int end = byMonth.isEmpty() ? 0 : byMonth.lastKey();
                !byMonth.isEmpty() && end - step + column.frequency().months() >= byMonth.firstKey();
                end -= step) {
            Collection<Double> within =
                    byMonth.subMap(end - step, false, end, true).values();
            if (within.size() == pieces) {
                whole.put(end, within.stream().mapToDouble(Double::doubleValue).sum());
            } else {
                broken++;
            }
        }
        if (broken > 0) {
            findings.warn(Words.quote(column.name()) + " has gaps, so " + broken + " period(s) are left out.");
        }
        return new Periods(
                step,
                whole.keySet().stream().mapToInt(Integer::intValue).toArray(),
                whole.keySet().stream().mapToInt(end -> step).toArray(),
                whole.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public int size() {
        return ends.length;
    }

    /** The months between the period before and this one. */
    public int gapBefore(int period) {
        return period == 0 ? 0 : ends[period] - lengths[period] - ends[period - 1];
    }

    /** Whether every period lasts one step, and follows the one before. */
    public boolean isRegular() {
        return IntStream.range(0, size()).allMatch(period -> lengths[period] == step && gapBefore(period) == 0);
    }

    /** The simple returns of the periods that last one step, of which there must be one. */
    public double[] wholeReturns(boolean annualized, String place) {
        double[] returns = IntStream.range(0, size())
                .filter(period -> lengths[period] == step)
                .mapToDouble(
                        period -> StrictMath.expm1(annualized ? logReturns[period] * 12 / step : logReturns[period]))
                .toArray();
        if (returns.length == 0) {
            throw new InvalidInputException(place, "The history is shorter than one period of " + step + " months.");
        }
        return returns;
    }
}

package io.scengen.history;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of history. Rates are decimals, and missing values are left out.
 *
 * @param name the column's heading in the user's file
 * @param tenor set if the column is a Treasury par yield
 * @param units what the file held
 * @param averages whether a value is the mean over its period, as in FRED's GS series, and not the value at its end
 * @param days ascending, counted from 1970-01-01
 */
public record DatedSeries(
        String name,
        @Nullable Tenor tenor,
        Units units,
        Frequency frequency,
        boolean averages,
        int[] days,
        double[] values) {
    /** A quote older than this many days is stale. */
    public static final int FRESH_DAYS = 7;

    public enum Units implements Labelled {
        PERCENT,
        DECIMAL,
        /** Not known to be a rate, and so left as it was. */
        AS_GIVEN
    }

    public enum Frequency implements Labelled {
        /** Daily or weekly. */
        DAILY(1),
        MONTHLY(1),
        QUARTERLY(3),
        YEARLY(12);

        private final int months;

        Frequency(int months) {
            this.months = months;
        }

        /** The distance between this frequency's month-end values. */
        public int months() {
            return months;
        }
    }

    public LocalDate date(int index) {
        return LocalDate.ofEpochDay(days[index]);
    }

    /** The index of the last value on or before the date, or -1. */
    public int lastUpTo(LocalDate date) {
        int found = Arrays.binarySearch(days, (int) date.toEpochDay());
        return found >= 0 ? found : -found - 2;
    }

    /** One value a month. In daily data it is the last, and a month whose last is stale has none. */
    public NavigableMap<YearMonth, Double> monthEnds() {
        NavigableMap<YearMonth, Double> ends = new TreeMap<>();
        for (int i = 0; i < days.length; i++) {
            LocalDate date = date(i);
            if (frequency != Frequency.DAILY || date.lengthOfMonth() - date.getDayOfMonth() < FRESH_DAYS) {
                ends.put(YearMonth.from(date), values[i]);
            }
        }
        return ends;
    }

    /** Month-end values so many months apart, counted back from the last, oldest first. A gap is a fault at {@code place}. */
    public double[] every(int months, String place) {
        if (months % frequency.months() != 0) {
            throw new InvalidInputException(
                    place,
                    Words.quote(name) + " is " + frequency.label() + ", and values " + months
                            + " month(s) apart are needed.");
        }
        NavigableMap<YearMonth, Double> ends = monthEnds();
        List<YearMonth> wanted = ends.isEmpty()
                ? List.of()
                : Stream.iterate(
                                ends.lastKey(),
                                month -> !month.isBefore(ends.firstKey()),
                                month -> month.minusMonths(months))
                        .sorted()
                        .toList();
        List<YearMonth> missing =
                wanted.stream().filter(month -> !ends.containsKey(month)).toList();
        if (!missing.isEmpty()) {
            throw new InvalidInputException(
                    place,
                    Words.quote(name) + " lacks " + MeanReversionPoint.ranges(missing)
                            + ". Fill the gap, or leave it out with from and to.");
        }
        return wanted.stream()
                .mapToDouble(month -> requireNonNull(ends.get(month)))
                .toArray();
    }

    /** The log returns over periods that do not overlap, of a column of prices or levels. */
    public double[] logReturns(int months, String place) {
        double[] levels = every(months, place);
        if (Arrays.stream(levels).anyMatch(level -> level <= 0)) {
            throw new InvalidInputException(
                    place,
                    Words.quote(name)
                            + " has values of 0 or less, so it holds no prices or index levels. Returns cannot be taken of it.");
        }
        return IntStream.range(1, levels.length)
                .mapToDouble(i -> StrictMath.log(levels[i]) - StrictMath.log(levels[i - 1]))
                .toArray();
    }

    /** A column of rates as decimals. One that was left as given, and whose median is above 1, is taken to be in percent. */
    public DatedSeries asDecimals(Findings findings) {
        if (units != Units.AS_GIVEN
                || Arrays.stream(values).filter(value -> Math.abs(value) > 1).count() * 2 <= values.length) {
            return this;
        }
        findings.warn(Words.quote(name) + " is mostly above 1, so it is taken to be in percent.");
        return new DatedSeries(
                name,
                tenor,
                Units.PERCENT,
                frequency,
                averages,
                days,
                Arrays.stream(values).map(value -> value / 100).toArray());
    }
}

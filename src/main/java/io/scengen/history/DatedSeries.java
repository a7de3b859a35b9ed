package io.scengen.history;

import io.scengen.scenario.Labelled;
import io.scengen.scenario.Tenor;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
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
}

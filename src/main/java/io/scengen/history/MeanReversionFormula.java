package io.scengen.history;

import io.scengen.scenario.Labelled;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The rules that set the 20-year yield's mean reversion point each January, from month-ends to the December before. */
public enum MeanReversionFormula implements Labelled {
    /** 20% of the median of 600 months + 30% of the mean of 120 + 50% of the mean of 36. */
    NAIC,
    /** Half of (the median of 600 months - 0.25%) + half of the mean of 36. */
    ACADEMY_2008;

    public static final int MONTHS = 600;
    public static final int LAST_TABLE_YEAR = 2026;

    // Unrounded, in percent, for the years up to the last. We computed them from Treasury month-ends.
    private static final double[] NAIC_TABLE = {
        5.32931, 5.24286, 5.03587, 4.81662, 4.62835, 4.27078, 4.08154, 3.92681, 3.86868, 3.6309, 3.50418, 3.54319,
        3.49504, 3.17047, 2.93982, 3.13201, 3.62503, 4.05554, 4.31011
    };
    private static final double[] ACADEMY_TABLE = {
        5.58847, 5.59556, 5.56806, 5.52181, 5.37819, 5.22542, 5.09847, 4.82778, 4.69264, 4.59861, 4.60306, 4.44847,
        4.38833, 4.46736, 4.44542, 4.17042, 3.96472, 4.13139, 4.53653, 4.86444, 4.98486
    };

    /** The 2008 report's own list, by the month from which each point held. */
    private static final NavigableMap<YearMonth, Double> LISTED = new TreeMap<>(Map.of(
            YearMonth.of(1999, 1),
            0.065,
            YearMonth.of(2000, 2),
            0.0625,
            YearMonth.of(2002, 9),
            0.06,
            YearMonth.of(2003, 7),
            0.0575,
            YearMonth.of(2005, 6),
            0.055));

    private static final int LAST_LISTED_YEAR = 2008;

    /** From 600 yields, oldest first. */
    double unrounded(double[] yields) {
        double[] sorted = Arrays.stream(yields).sorted().toArray();
        double median = (sorted[MONTHS / 2 - 1] + sorted[MONTHS / 2]) / 2;
        return this == NAIC
                ? 0.2 * median + 0.3 * meanOfLast(120, yields) + 0.5 * meanOfLast(36, yields)
                : 0.5 * (median - 0.0025) + 0.5 * meanOfLast(36, yields);
    }

    public OptionalDouble tabulated(int year) {
        return tabulatedUnrounded(year).stream()
                .map(MeanReversionFormula::rounded)
                .findFirst();
    }

    OptionalDouble tabulatedUnrounded(int year) {
        double[] table = this == NAIC ? NAIC_TABLE : ACADEMY_TABLE;
        int index = table.length - 1 - (LAST_TABLE_YEAR - year);
        return index >= 0 && index < table.length ? OptionalDouble.of(table[index] / 100) : OptionalDouble.empty();
    }

    /** The point that the Academy's report of 2008 lists for a month, from 1999 to its own year. */
    public static OptionalDouble listed(YearMonth month) {
        Map.Entry<YearMonth, Double> entry = LISTED.floorEntry(month);
        return entry == null || month.getYear() > LAST_LISTED_YEAR
                ? OptionalDouble.empty()
                : OptionalDouble.of(entry.getValue());
    }

    /** To 0.25%. The nudge rounds an exact half up, as Excel does, whatever the binary error of the sum. */
    static double rounded(double point) {
        return (double) Math.round(point * 400 + 1e-9) / 400;
    }

    private static double meanOfLast(int months, double[] yields) {
        double sum = 0;
        for (int i = yields.length - months; i < yields.length; i++) {
            sum += yields[i];
        }
        return sum / months;
    }
}

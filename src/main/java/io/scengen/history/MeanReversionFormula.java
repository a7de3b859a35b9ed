package io.scengen.history;

import io.scengen.scenario.Labelled;
import java.util.Arrays;
import java.util.OptionalDouble;

/** The rules that set the 20-year yield's mean reversion point each January, from month-ends to the December before. */
public enum MeanReversionFormula implements Labelled {
    /** 20% of the median of 600 months + 30% of the mean of 120 + 50% of the mean of 36. */
    NAIC,
    /** Half of (the median of 600 months - 0.25%) + half of the mean of 36. */
    ACADEMY_2008;

    public static final int MONTHS = 600;
    public static final int LAST_TABLE_YEAR = 2026;

    // In basis points, for the years up to the last. We computed them from Treasury month-ends.
    private static final int[] NAIC_TABLE = {
        525, 525, 500, 475, 475, 425, 400, 400, 375, 375, 350, 350, 350, 325, 300, 325, 375, 400, 425
    };
    private static final int[] ACADEMY_TABLE = {
        550, 550, 550, 550, 550, 525, 500, 475, 475, 450, 450, 450, 450, 450, 450, 425, 400, 425, 450, 475, 500
    };

    /** From 600 yields, oldest first. */
    double unrounded(double[] yields) {
        double[] sorted = Arrays.stream(yields).sorted().toArray();
        double median = (sorted[MONTHS / 2 - 1] + sorted[MONTHS / 2]) / 2;
        return this == NAIC
                ? 0.2 * median + 0.3 * meanOfLast(120, yields) + 0.5 * meanOfLast(36, yields)
                : 0.5 * (median - 0.0025) + 0.5 * meanOfLast(36, yields);
    }

    public OptionalDouble tabulated(int year) {
        int[] table = this == NAIC ? NAIC_TABLE : ACADEMY_TABLE;
        int index = table.length - 1 - (LAST_TABLE_YEAR - year);
        return index >= 0 && index < table.length ? OptionalDouble.of(table[index] / 10_000.0) : OptionalDouble.empty();
    }

    private static double meanOfLast(int months, double[] yields) {
        double sum = 0;
        for (int i = yields.length - months; i < yields.length; i++) {
            sum += yields[i];
        }
        return sum / months;
    }
}

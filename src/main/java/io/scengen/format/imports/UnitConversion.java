package io.scengen.format.imports;

import io.scengen.format.reading.SeriesReading;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Series;

/**
 * How a column's numbers become a series' values.
 *
 * @param start the value put before them, in the file's units, or NaN if they have month 0
 */
record UnitConversion(
        ImportedColumn column, Series series, boolean percent, ImportOptions.Values values, double start) {
    int points() {
        return column.points() + (Double.isNaN(start) ? 0 : 1);
    }

    /** Fills paths of so many points, which in a preview may be fewer than it has. */
    void read(int first, int size, int points, double[] paths) {
        if (Double.isNaN(start) && points == column.points()) {
            column.reader().read(first, size, paths);
        } else {
            int given = points() - column.points();
            double[] raw = new double[size * column.points()];
            column.reader().read(first, size, raw);
            for (int s = 0; s < size; s++) {
                paths[s * points] = start;
                System.arraycopy(raw, s * column.points(), paths, s * points + given, points - given);
            }
        }
        for (int i = 0; percent && i < size * points; i++) {
            paths[i] /= 100;
        }
        for (int from = 0; values != ImportOptions.Values.CUMULATIVE && from < size * points; from += points) {
            paths[from] = values == ImportOptions.Values.FACTORS ? paths[from] : 1;
            for (int i = from + 1; i < from + points; i++) {
                paths[i] = paths[i - 1]
                        * switch (values) {
                            case RETURNS -> 1 + paths[i];
                            case LOG_RETURNS -> StrictMath.exp(paths[i]);
                            default -> paths[i];
                        };
            }
        }
    }

    SeriesReading reading() {
        boolean scaled = series.kind() == Series.Kind.RATE
                || series.kind() == Series.Kind.RETURN
                || values == ImportOptions.Values.RETURNS
                || values == ImportOptions.Values.LOG_RETURNS;
        return column.series()
                .named(series.name(), null, series.kind())
                .settled(
                        series.kind(),
                        percent || column.profile().hasPercentSigns()
                                ? DatedSeries.Units.PERCENT
                                : scaled ? DatedSeries.Units.DECIMAL : DatedSeries.Units.AS_GIVEN,
                        series.kind() == Series.Kind.INDEX ? values.label() : null);
    }

    /** The same for the numbers that another reader gives. */
    UnitConversion from(ImportedColumn.Reader reader) {
        return new UnitConversion(
                new ImportedColumn(
                        column.series(),
                        column.file(),
                        column.wide(),
                        column.lacksStart(),
                        column.points(),
                        column.profile(),
                        reader),
                series,
                percent,
                values,
                start);
    }

    /** Whether both turn a column's numbers into the same values. */
    boolean actsLike(UnitConversion other) {
        return column.name().equals(other.column.name())
                && percent == other.percent
                && values == other.values
                && Double.compare(start, other.start) == 0;
    }
}

package io.scengen.format.imports;

import io.scengen.format.reading.SeriesReading;

/**
 * One series as a file has it.
 *
 * @param wide whether it came from a file with no header and a row per scenario, which may hold factors, and may lack month 0
 * @param lacksStart whether the file's times show that month 0 is absent
 */
record ImportedColumn(
        SeriesReading series,
        String file,
        boolean wide,
        boolean lacksStart,
        int points,
        ColumnProfile profile,
        Reader reader) {
    @FunctionalInterface
    interface Reader {
        /** Copies the paths of {@code size} scenarios from position {@code first}. */
        void read(int first, int size, double[] paths);
    }

    String name() {
        return series.name();
    }
}

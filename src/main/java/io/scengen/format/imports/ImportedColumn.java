package io.scengen.format.imports;

/**
 * One series as a file has it.
 *
 * @param wide whether it came from a file with a row per scenario, which may hold factors
 */
record ImportedColumn(
        String name, String file, boolean wide, int scenarios, int points, ColumnProfile profile, Reader reader) {

    @FunctionalInterface
    interface Reader {
        /** Copies the paths of {@code size} scenarios from position {@code first}. */
        void read(int first, int size, double[] paths);
    }
}

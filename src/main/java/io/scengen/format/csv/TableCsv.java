package io.scengen.format.csv;

import io.scengen.statistics.Correlations;
import io.scengen.statistics.Funnel;
import java.util.List;

/** The tables of the analyses as CSV, in memory. */
public final class TableCsv {
    private TableCsv() {}

    /** A row for each record. A nested field is headed by its path, and a percentile by "p" and its level. */
    public static byte[] of(List<?> records) {
        return CsvTable.of(records).bytes();
    }

    public static byte[] of(Funnel funnel) {
        return CsvTable.of(funnel).bytes();
    }

    public static byte[] of(Correlations correlations) {
        return CsvTable.of(correlations).bytes();
    }
}

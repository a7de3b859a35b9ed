package io.scengen.format.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Opens the tables of a file that {@link Unpacker} has passed. A workbook has one for each sheet. */
public final class Tables {
    /** Titles and notes above a header may take this many rows. */
    public static final int MOST_TITLE_ROWS = 100;

    private Tables() {}

    public static int count(Upload upload) throws IOException {
        return FileKind.of(upload) == FileKind.ZIP ? SheetRows.count(upload) : 1;
    }

    public static Rows open(Upload upload, int index, @Nullable DecimalMark mark) throws IOException {
        return switch (FileKind.of(upload)) {
            case ZIP -> new SheetRows(upload, index);
            case PARQUET -> new ParquetRows(upload);
            default -> CsvRows.open(upload, mark);
        };
    }
}

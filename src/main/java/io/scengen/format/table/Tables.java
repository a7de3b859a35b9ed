package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Opens the tables of a file that {@link Unpacker} has passed. A workbook has one for each sheet. */
public final class Tables {
    /** Titles and notes above a header may take this many rows. */
    public static final int MOST_TITLE_ROWS = 100;

    private Tables() {}

    public static int count(Upload upload) throws IOException {
        return of(upload).size();
    }

    @API(status = INTERNAL)
    public static List<Table> of(Upload upload) throws IOException {
        FileKind kind = FileKind.of(upload);
        if (kind != FileKind.ZIP && kind != FileKind.XLS) {
            return List.of(new Table(upload, 0, null, false));
        }
        try (Spreadsheet book = Spreadsheet.open(upload)) {
            List<Spreadsheet.Tab> tabs = book.tabs();
            return IntStream.range(0, tabs.size())
                    .mapToObj(i ->
                            new Table(upload, i, tabs.get(i).name(), tabs.get(i).hidden()))
                    .toList();
        }
    }

    public static Rows open(Upload upload, int index, @Nullable DecimalMark mark) throws IOException {
        return switch (FileKind.of(upload)) {
            case ZIP, XLS -> new SheetRows(upload, index, mark);
            case PARQUET -> new ParquetRows(upload);
            default -> CsvRows.open(upload, mark);
        };
    }
}

package io.scengen.format.table;

import io.scengen.scenario.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** An open workbook. Its rows are streamed, and only its shared text is held. */
interface Spreadsheet extends Closeable {
    record Tab(String name, boolean hidden) {}

    /** The line is counted from 1. */
    record Line(long line, List<SheetCell> cells) {}

    @FunctionalInterface
    interface Lines {
        @Nullable
        Line next() throws IOException;
    }

    List<Tab> tabs();

    Lines open(int tab) throws IOException;

    /** Whether the file shows that a spreadsheet program has calculated it. */
    boolean wasCalculated();

    static Spreadsheet open(Upload upload) {
        return guarded(upload, () -> FileKind.of(upload) == FileKind.XLS ? new XlsBook(upload) : new XlsxBook(upload));
    }

    /** The libraries throw all kinds of exceptions at a broken file. */
    static <T> T guarded(Upload upload, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InvalidInputException explained) {
            throw explained;
        } catch (Exception broken) {
            throw upload.fault(
                            "The workbook is damaged, has a password, or is older than Excel 97. Open it in Excel and save it again, as xlsx or CSV.")
                    .causedBy(broken);
        }
    }
}

package io.scengen.format.table;

import io.scengen.scenario.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. A formula gives its stored value, and a date its ISO spelling. */
final class SheetRows implements Rows {
    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22);
    private static final Set<Integer> BUILT_IN_PERCENTS = Set.of(9, 10);

    private final Upload upload;
    private final ReadableWorkbook workbook;
    private final String file;
    private final Iterator<Row> rows;
    private @Nullable Row row;
    private boolean percent;

    SheetRows(Upload upload, int index) {
        this.upload = upload;
        workbook = open(upload);
        Sheet sheet = workbook.getSheet(index).orElseThrow();
        file = upload.name() + (workbook.getSheets().count() > 1 ? " [" + sheet.getName() + "]" : "");
        rows = guarded(upload, () -> sheet.openStream().iterator());
    }

    static int count(Upload upload) throws IOException {
        try (ReadableWorkbook workbook = open(upload)) {
            return (int) workbook.getSheets().count();
        }
    }

    private static ReadableWorkbook open(Upload upload) {
        return guarded(upload, () -> new ReadableWorkbook(upload.path().toFile(), new ReadingOptions(true, true)));
    }

    private static <T> T guarded(Upload upload, Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception broken) {
            throw upload.fault("The workbook is damaged. Open it in Excel and save it again, as xlsx or CSV.")
                    .causedBy(broken);
        }
    }

    @Override
    public boolean next() {
        return guarded(upload, () -> {
            while (rows.hasNext()) {
                row = rows.next();
                if (usedWidth() > 0) {
                    return true;
                }
            }
            return false;
        });
    }

    @Override
    public String text(int column) {
        return cell(column)
                .map(cell -> {
                    if (!(cell.getValue() instanceof BigDecimal number)) {
                        return Cells.tidy(
                                cell.getType() == CellType.EMPTY
                                        ? ""
                                        : String.valueOf(Objects.requireNonNullElse(
                                                cell.getValue(), Objects.toString(cell.getRawValue(), ""))));
                    }
                    if (isDate(cell) && Math.abs(number.doubleValue()) < 1e6) {
                        // Day 0 is 1899-12-30, as Excel counts a 29 February 1900 that never was.
                        return (workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                                .plusDays(number.longValue())
                                .toString();
                    }
                    return Words.number(number.doubleValue());
                })
                .orElse("");
    }

    @Override
    public double number(int column) {
        Optional<Cell> cell = cell(column);
        if (cell.isPresent() && cell.get().getValue() instanceof BigDecimal number && !isDate(cell.get())) {
            percent = hasFormat(cell.get(), BUILT_IN_PERCENTS, ".*%.*");
            return Double.isFinite(number.doubleValue()) ? number.doubleValue() : Double.NaN;
        }
        // A number that was stored as text has no thousands groups, so either mark is its decimal mark.
        String text = text(column);
        percent = text.contains("%");
        return text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")
                ? Double.NaN
                : (text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA).parse(text, text.contains(","));
    }

    private static boolean isDate(Cell cell) {
        return hasFormat(cell, BUILT_IN_DATES, "(?i).*(yy|d|mmm).*");
    }

    /** Quoted text and what stands in brackets, such as [Red], say nothing of the number. */
    private static boolean hasFormat(Cell cell, Set<Integer> builtIn, String pattern) {
        String format = Objects.toString(cell.getDataFormatString(), "");
        return builtIn.contains(Objects.requireNonNullElse(cell.getDataFormatId(), 0))
                || format.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "").matches(pattern);
    }

    private Optional<Cell> cell(int column) {
        return row == null ? Optional.empty() : row.getOptionalCell(column);
    }

    @Override
    public boolean wasPercent() {
        return percent;
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public long line() {
        return row == null ? 1 : row.getRowNum();
    }

    @Override
    public int width() {
        return row == null ? 0 : row.getCellCount();
    }

    /** A sheet does not say how long it is, but has at most 2^20 rows. */
    @Override
    public double shareRead() {
        return (double) line() / (1 << 20);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(workbook);
    }
}

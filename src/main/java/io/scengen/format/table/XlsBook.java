package io.scengen.format.table;

import io.scengen.format.ByteAllowance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** A workbook of Excel 97 to 2003, read record by record. */
final class XlsBook implements Spreadsheet {
    private static final long LARGEST_SHARED_TEXT = 32L << 20;

    private final POIFSFileSystem file;
    private final RecordFactoryInputStream records;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final List<SheetCell.Shown> styles = new ArrayList<>();
    private SSTRecord texts = new SSTRecord();
    private boolean from1904;
    private boolean calculated;
    private @Nullable CellValueRecordInterface ahead;
    /** Charts lie inside sheets, each with a beginning and an end of its own. */
    private int depth;

    XlsBook(Upload upload) throws IOException {
        file = new POIFSFileSystem(upload.path().toFile(), true);
        try {
            ByteAllowance allowance = new ByteAllowance("The workbook's text", LARGEST_SHARED_TEXT);
            try (InputStream first = stream()) {
                skipGlobals(allowance.meter(first));
            }
            records = new RecordFactoryInputStream(stream(), false);
            readGlobals();
        } catch (IOException | RuntimeException broken) {
            file.close();
            throw broken;
        }
    }

    private InputStream stream() throws IOException {
        return file.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(file.getRoot()));
    }

    /** Measures what comes before the sheets without holding it. A record is its type and its length, then its bytes. */
    private static void skipGlobals(InputStream stream) throws IOException {
        for (int type = 0; type != EOFRecord.sid; ) {
            ByteBuffer head = ByteBuffer.wrap(stream.readNBytes(Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            type = head.getShort();
            stream.readNBytes(Short.toUnsignedInt(head.getShort()));
        }
    }

    private void readGlobals() {
        Map<Integer, String> formats = new HashMap<>();
        for (RecordBase next = records.nextRecord();
                next != null && !(next instanceof EOFRecord);
                next = records.nextRecord()) {
            if (next instanceof BoundSheetRecord sheet) {
                sheets.add(sheet);
            } else if (next instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), format.getFormatString());
            } else if (next instanceof ExtendedFormatRecord style) {
                styles.add(SheetCell.Shown.of(
                        style.getFormatIndex(), formats.getOrDefault((int) style.getFormatIndex(), "")));
            } else if (next instanceof SSTRecord shared) {
                texts = shared;
            } else if (next instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            }
            calculated |= next instanceof RecalcIdRecord;
        }
    }

    @Override
    public List<Tab> tabs() {
        return sheets.stream()
                .map(sheet -> new Tab(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden()))
                .toList();
    }

    @Override
    public Lines open(int tab) {
        long earlier = sheets.stream()
                .filter(sheet -> sheet.getPositionOfBof() < sheets.get(tab).getPositionOfBof())
                .count();
        for (long skipped = 0; skipped < earlier; ) {
            skipped += nextCell() == null ? 1 : 0;
        }
        ahead = nextCell();
        return this::nextLine;
    }

    private @Nullable Line nextLine() {
        if (ahead == null) {
            return null;
        }
        int row = ahead.getRow();
        List<SheetCell> cells = new ArrayList<>();
        while (ahead != null && ahead.getRow() == row) {
            int column = ahead.getColumn();
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), SheetCell.EMPTY));
            cells.set(column, cell(ahead));
            ahead = nextCell();
        }
        if (ahead != null && ahead.getRow() < row) {
            throw new IllegalStateException("The cells are not in the order of their rows");
        }
        return new Line(row + 1L, cells);
    }

    /** Null at the end of a sheet. */
    private @Nullable CellValueRecordInterface nextCell() {
        for (RecordBase next = records.nextRecord(); next != null; next = records.nextRecord()) {
            depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
            if (depth <= 0 && next instanceof EOFRecord) {
                return null;
            } else if (depth == 1 && next instanceof CellValueRecordInterface cell) {
                return cell;
            }
        }
        return null;
    }

    private SheetCell cell(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(cell, number.getValue(), SheetCell.Formula.NONE);
        } else if (cell instanceof FormulaRecord formula) {
            return result(formula);
        }
        return SheetCell.ofText(
                cell instanceof LabelSSTRecord label
                        ? texts.getString(label.getSSTIndex()).getString()
                        : cell instanceof LabelRecord label
                                ? label.getValue()
                                : cell instanceof BoolErrRecord flag
                                        ? (flag.isBoolean()
                                                ? Boolean.toString(flag.getBooleanValue())
                                                : error(flag.getErrorValue()))
                                        : "",
                SheetCell.Formula.NONE);
    }

    private SheetCell result(FormulaRecord formula) {
        CellType type = formula.getCachedResultTypeEnum();
        if (type == CellType.NUMERIC) {
            return number(formula, formula.getValue(), SheetCell.Formula.STORED);
        } else if (formula.hasCachedResultString()) {
            // The text follows, after any record that shares the formula with other cells.
            RecordBase next = records.nextRecord();
            return SheetCell.ofText(
                    ((StringRecord) (next instanceof StringRecord ? next : records.nextRecord())).getString(),
                    SheetCell.Formula.STORED);
        } else if (type == CellType.STRING) {
            return calculated ? SheetCell.EMPTY : SheetCell.UNCALCULATED;
        }
        return SheetCell.ofText(
                type == CellType.ERROR
                        ? error(formula.getCachedErrorValue())
                        : Boolean.toString(formula.getCachedBooleanValue()),
                SheetCell.Formula.STORED);
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
    }

    private SheetCell number(CellValueRecordInterface cell, double value, SheetCell.Formula formula) {
        int style = cell.getXFIndex();
        return SheetCell.ofNumber(
                value,
                style >= 0 && style < styles.size() ? styles.get(style) : SheetCell.Shown.NUMBER,
                from1904,
                formula);
    }

    @Override
    public boolean wasCalculated() {
        return calculated;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

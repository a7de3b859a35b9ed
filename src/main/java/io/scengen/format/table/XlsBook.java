package io.scengen.format.table;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.scengen.format.ByteAllowance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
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
    private static final int MOST_SORTED_CELLS = 1_000_000;

    /** Each sheet of an upload is opened several times, and all share what comes before the first. */
    private static final Cache<Upload, Globals> GLOBALS =
            Caffeine.newBuilder().weakKeys().softValues().maximumSize(4).build();

    private final POIFSFileSystem file;
    private final Globals globals;
    private RecordFactoryInputStream records;
    private Supplier<@Nullable CellValueRecordInterface> cells = () -> null;
    private final IdentityHashMap<CellValueRecordInterface, String> results = new IdentityHashMap<>();
    private @Nullable CellValueRecordInterface ahead;

    /** Charts lie inside sheets, each with a beginning and an end of its own. */
    private int depth;

    private static final class Globals {
        final List<BoundSheetRecord> sheets = new ArrayList<>();
        final List<SheetCell.Shown> styles = new ArrayList<>();
        SSTRecord texts = new SSTRecord();
        boolean from1904;
        boolean calculated;
        /** With Excel's default password. Such a stream can be read only from its start. */
        boolean encrypted;
    }

    XlsBook(Upload upload) throws IOException {
        file = new POIFSFileSystem(upload.path().toFile(), true);
        try {
            records = new RecordFactoryInputStream(stream(), false);
            globals = GLOBALS.get(upload, unused -> Failable.get(this::readGlobals));
        } catch (IOException | RuntimeException broken) {
            file.close();
            throw broken;
        }
    }

    private InputStream stream() throws IOException {
        return file.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(file.getRoot()));
    }

    private Globals readGlobals() throws IOException {
        Globals read = new Globals();
        // They are first measured without being held. A record is its type and its length, then its bytes.
        try (InputStream raw = new ByteAllowance("The workbook's text", LARGEST_SHARED_TEXT).meter(stream())) {
            for (int type = 0; type != EOFRecord.sid; ) {
                ByteBuffer head = ByteBuffer.wrap(raw.readNBytes(Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
                type = head.getShort();
                raw.readNBytes(Short.toUnsignedInt(head.getShort()));
                read.encrypted |= type == FilePassRecord.sid;
            }
        }
        Map<Integer, String> formats = new HashMap<>();
        for (RecordBase next = records.nextRecord();
                next != null && !(next instanceof EOFRecord);
                next = records.nextRecord()) {
            if (next instanceof BoundSheetRecord sheet) {
                read.sheets.add(sheet);
            } else if (next instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), format.getFormatString());
            } else if (next instanceof ExtendedFormatRecord style) {
                read.styles.add(SheetCell.Shown.of(
                        style.getFormatIndex(), formats.getOrDefault((int) style.getFormatIndex(), "")));
            } else if (next instanceof SSTRecord shared) {
                read.texts = shared;
            } else if (next instanceof DateWindow1904Record window) {
                read.from1904 = window.getWindowing() == 1;
            }
            read.calculated |= next instanceof RecalcIdRecord;
        }
        return read;
    }

    @Override
    public List<Tab> tabs() {
        return globals.sheets.stream()
                .map(sheet -> new Tab(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden()))
                .toList();
    }

    /** A sheet is streamed if its rows are in order, as Excel writes them, and else is sorted in memory. */
    @Override
    public Lines open(int tab) throws IOException {
        seek(tab);
        boolean inOrder = true;
        int row = 0;
        for (CellValueRecordInterface cell = nextCell(); cell != null && inOrder; cell = nextCell()) {
            inOrder = cell.getRow() >= row;
            row = cell.getRow();
            results.clear();
        }
        seek(tab);
        cells = this::nextCell;
        if (!inOrder) {
            List<CellValueRecordInterface> all = Stream.generate(cells)
                    .takeWhile(Objects::nonNull)
                    .limit(MOST_SORTED_CELLS)
                    .map(Objects::requireNonNull)
                    .sorted(Comparator.comparingInt(CellValueRecordInterface::getRow))
                    .toList();
            if (all.size() == MOST_SORTED_CELLS) {
                throw new IOException("Too many cells are out of order");
            }
            cells = new ArrayDeque<>(all)::poll;
        }
        ahead = cells.get();
        return this::nextLine;
    }

    private void seek(int tab) throws IOException {
        int position = globals.sheets.get(tab).getPositionOfBof();
        InputStream stream = stream();
        IOUtils.skipFully(stream, globals.encrypted ? 0 : position);
        records = new RecordFactoryInputStream(stream, false);
        depth = 0;
        long earlier = globals.encrypted
                ? 1
                        + globals.sheets.stream()
                                .filter(sheet -> sheet.getPositionOfBof() < position)
                                .count()
                : 0;
        for (long skipped = 0; skipped < earlier; ) {
            skipped += nextCell() == null ? 1 : 0;
        }
    }

    private @Nullable Line nextLine() {
        if (ahead == null) {
            return null;
        }
        int row = ahead.getRow();
        List<SheetCell> line = new ArrayList<>();
        while (ahead != null && ahead.getRow() == row) {
            int column = ahead.getColumn();
            line.addAll(Collections.nCopies(Math.max(0, column + 1 - line.size()), SheetCell.EMPTY));
            line.set(column, cell(ahead));
            ahead = cells.get();
        }
        return new Line(row + 1L, line);
    }

    /** Null at the end of a sheet. A sheet that is a chart holds the numbers that it draws, and has no cells. */
    private @Nullable CellValueRecordInterface nextCell() {
        boolean chart = false;
        for (RecordBase next = records.nextRecord(); next != null; next = records.nextRecord()) {
            chart |= depth == 0 && next instanceof BOFRecord start && start.getType() == BOFRecord.TYPE_CHART;
            depth += next instanceof BOFRecord ? 1 : next instanceof EOFRecord ? -1 : 0;
            if (depth <= 0 && next instanceof EOFRecord) {
                return null;
            } else if (depth == 1 && !chart && next instanceof CellValueRecordInterface cell) {
                if (cell instanceof FormulaRecord formula && formula.hasCachedResultString()) {
                    // The text follows, after any record that shares the formula with other cells.
                    RecordBase after = records.nextRecord();
                    results.put(
                            cell,
                            ((StringRecord) (after instanceof StringRecord ? after : records.nextRecord()))
                                    .getString());
                }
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
                        ? globals.texts.getString(label.getSSTIndex()).getString()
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
            return SheetCell.ofText(requireNonNull(results.remove(formula)), SheetCell.Formula.STORED);
        } else if (type == CellType.STRING) {
            return globals.calculated ? SheetCell.EMPTY : SheetCell.UNCALCULATED;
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
                style >= 0 && style < globals.styles.size() ? globals.styles.get(style) : SheetCell.Shown.NUMBER,
                globals.from1904,
                formula);
    }

    @Override
    public boolean wasCalculated() {
        return globals.calculated;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

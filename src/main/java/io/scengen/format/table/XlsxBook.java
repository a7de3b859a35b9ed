package io.scengen.format.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An xlsx or xlsm workbook. */
final class XlsxBook implements Spreadsheet {
    private final ReadableWorkbook workbook;
    private final boolean calculated;
    private final Map<Integer, SheetCell.Shown> formats = new HashMap<>();

    XlsxBook(Upload upload) throws IOException {
        boolean styled;
        try (ZipFile zip = ZipEntries.open(upload.path())) {
            styled = Collections.list(zip.getEntries()).stream()
                    .anyMatch(entry -> entry.getName().matches("(?is).*styles?\\d*\\.xml"));
            calculated = zip.getEntry("xl/calcChain.xml") != null;
        }
        workbook = new ReadableWorkbook(upload.path().toFile(), new ReadingOptions(styled, true));
    }

    @Override
    public List<Tab> tabs() {
        return workbook.getSheets()
                .map(sheet -> new Tab(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE))
                .toList();
    }

    @Override
    public Lines open(int tab) throws IOException {
        Iterator<Row> rows = workbook.getSheet(tab).orElseThrow().openStream().iterator();
        return () -> {
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            return new Line(
                    row.getRowNum(),
                    IntStream.range(0, row.getCellCount())
                            .mapToObj(column ->
                                    row.getOptionalCell(column).map(this::cell).orElse(SheetCell.EMPTY))
                            .toList());
        };
    }

    private SheetCell cell(Cell cell) {
        SheetCell.Formula formula = cell.getFormula() == null ? SheetCell.Formula.NONE : SheetCell.Formula.STORED;
        if (cell.getValue() instanceof BigDecimal number) {
            SheetCell.Shown shown = formats.computeIfAbsent(
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    id -> SheetCell.Shown.of(id, Objects.toString(cell.getDataFormatString(), "")));
            return SheetCell.ofNumber(number.doubleValue(), shown, workbook.isDate1904(), formula);
        }
        String raw = Objects.toString(cell.getRawValue(), "");
        if (formula == SheetCell.Formula.STORED && cell.getValue() == null && raw.isEmpty() && !calculated) {
            return SheetCell.UNCALCULATED;
        }
        return SheetCell.ofText(
                cell.getType() == CellType.EMPTY ? "" : Objects.toString(cell.getValue(), raw), formula);
    }

    @Override
    public boolean wasCalculated() {
        return calculated;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}

package io.scengen.format.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.TooLargeException;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.testing.Archives;
import io.scengen.testing.Readers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as programs other than Excel write them. */
class WorkbooksTest {
    private static final String HEADER = "<row><c t='str'><v>date</v></c><c t='str'><v>x</v></c></row>";

    private static String dated(String... cells) {
        return HEADER
                + IntStream.range(0, cells.length)
                        .mapToObj(i ->
                                "<row><c t='d'><v>202" + i + "-01-31T00:00:00</v></c><c>" + cells[i] + "</c></row>")
                        .collect(Collectors.joining());
    }

    /** A chart comes first, then a hidden sheet, then the one with these rows. */
    private static byte[] xlsx(String rows) throws IOException {
        String main = "http://schemas.openxmlformats.org/";
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put("xl/styles.xml", "<styleSheet/>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + main
                        + "officeDocument/2006/relationships'><sheets><sheet name='Chart' sheetId='1' r:id='a'/><sheet name='Old' sheetId='2' state='hidden' r:id='b'/><sheet name='New' sheetId='3' r:id='c'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='chartsheets/sheet1.xml'/><Relationship Id='b' Target='worksheets/sheet1.xml'/><Relationship Id='c' Target='worksheets/sheet2.xml'/></Relationships>");
        parts.put("xl/chartsheets/sheet1.xml", "<chartsheet/>");
        parts.put(
                "xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + dated("<v>99</v>") + "</sheetData></worksheet>");
        parts.put("xl/worksheets/sheet2.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        parts.replaceAll((name, xml) -> xml.replace('\'', '"'));
        return Archives.zip(parts);
    }

    private static double[] values(String query, byte[] file) {
        return Readers.history(query, "book", file).column("x", "").values();
    }

    @Test
    void isoDatesAreReadAndAHiddenSheetOnlyWhenAskedFor() throws IOException {
        byte[] book = xlsx(dated("<v>5</v>", "<f>B2+1</f><v>6</v>"));
        assertThat(values("", book)).containsExactly(5, 6);
        assertThat(values("sheet=old", book)).containsExactly(99);
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("a/book.xlsx"));
            zip.write(book);
        }
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(gzipped)) {
            gzip.write(book);
        }
        assertThat(values("", zipped.toByteArray())).containsExactly(5, 6);
        assertThat(values("", gzipped.toByteArray())).containsExactly(5, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<f>B2+1</f>", "<f>B2+1</f><v></v>", "<f>B2+1</f><v>0</v>"})
    void aFormulaThatWasNeverCalculatedIsRefused(String cell) throws IOException {
        assertThat(Readers.refusal(() -> Readers.history("", "book", xlsx(dated("<v>5</v>", cell, cell)))))
                .contains("let it calculate");
    }

    @Test
    void anOldWorkbookHoldsScenariosToo() throws IOException {
        for (boolean calculated : new boolean[] {true, false}) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            try (HSSFWorkbook book = new HSSFWorkbook()) {
                book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Made up");
                HSSFSheet sheet = book.createSheet("equity");
                for (int scenario = 0; scenario < 2; scenario++) {
                    HSSFRow row = sheet.createRow(scenario);
                    row.createCell(0).setCellValue(100);
                    row.createCell(1).setCellFormula("A1+" + (scenario + 1));
                }
                if (calculated) {
                    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
                }
                book.write(file);
            }

            if (calculated) {
                assertThat(Readers.scenarios("", "book.xls", file.toByteArray())
                                .set()
                                .paths("equity"))
                        .containsExactly(100, 101, 100, 102);
            } else {
                assertThat(Readers.refusal(() -> Readers.scenarios("", "book.xls", file.toByteArray())))
                        .contains("never calculated");
            }
        }
    }

    @Test
    void anArchivePastTheLimitIsRefusedBeforeItIsUnpacked(@TempDir Path folder) throws IOException {
        for (byte[] archive :
                List.of(Archives.zip(Map.of("a.csv", "1,2\n".repeat(100_000))), xlsx(HEADER.repeat(10_000)))) {
            Upload upload = new Upload("large", Files.write(folder.resolve("large"), archive));
            assertThatThrownBy(() -> new Unpacker(folder, 100_000, new Findings()).unpack(List.of(upload)))
                    .isInstanceOf(TooLargeException.class);
            assertThat(folder.toFile().list()).containsExactly("large");
        }
    }
}

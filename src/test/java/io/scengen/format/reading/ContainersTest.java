package io.scengen.format.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.history.HistoryReader;
import io.scengen.format.table.Upload;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.testing.Archives;
import io.scengen.testing.Readers;
import io.scengen.testing.Uploads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.parquet.format.AesGcmV1;
import org.apache.parquet.format.ColumnCryptoMetaData;
import org.apache.parquet.format.EncryptionAlgorithm;
import org.apache.parquet.format.EncryptionWithColumnKey;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives, workbooks and Parquet files that are unusual, and not damaged. */
class ContainersTest {
    private static final String TABLE = "date,x\n2020-01-31,5\n";

    private static double[] values(byte[] file) {
        return Readers.history("", "upload", file).column("x", "").values();
    }

    /** Deflate without a match of 258 bytes is valid Deflate64, so only the method's number changes. */
    @Test
    void aZipInDeflate64IsRead() throws IOException {
        byte[] archive = Archives.zip(Map.of("a.csv", TABLE));
        archive[ZipFile.LOCHOW] = 9;
        archive[new String(archive, ISO_8859_1).lastIndexOf("PK\1\2") + ZipFile.CENHOW] = 9;
        assertThat(values(archive)).containsExactly(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void anEntrysNameIsReadWithoutItsFlag(String encoding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ISO_8859_1)) {
            for (String name : List.of("run\\B\u00f6rse.csv", "run\\.hidden.csv")) {
                zip.putNextEntry(new ZipEntry(new String(name.getBytes(encoding), ISO_8859_1)));
                zip.write("100,101\n100,99\n".getBytes(UTF_8));
            }
        }
        assertThat(Readers.scenarios("", "a.zip", bytes.toByteArray()).reading().tables())
                .extracting(TableReading::file)
                .containsExactly("run/B\u00f6rse.csv");
    }

    @Test
    void anXlsxMayLackStylesOrBeStrict() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Sheet1");
            sheet.value(0, 0, "date");
            sheet.value(0, 1, "x");
            sheet.value(1, 0, "2020-01-31");
            sheet.value(1, 1, 5);
        }
        Map<String, String> parts = new HashMap<>();
        try (FileSystem archive = FileSystems.newFileSystem(
                        Files.write(Files.createTempFile(Path.of("target"), "book", ".zip"), bytes.toByteArray()));
                Stream<Path> files = Files.walk(archive.getPath("/"))) {
            for (Path part : files.filter(Files::isRegularFile).toList()) {
                parts.put(part.toString().substring(1), Files.readString(part));
            }
        }
        Map<String, String> strict = new HashMap<>(parts);
        strict.replaceAll((name, xml) -> xml.replace(
                        "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                        "http://purl.oclc.org/ooxml/officeDocument/relationships")
                .replace(
                        "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                        "http://purl.oclc.org/ooxml/spreadsheetml/main"));
        assertThat(parts.remove("xl/styles.xml")).isNotNull();
        assertThat(values(Archives.zip(parts))).containsExactly(5);
        assertThat(values(Archives.zip(strict))).containsExactly(5);
    }

    private static byte[] xls(int sheets, int year, IntFunction<String> heading) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            for (int tab = 0; tab < sheets; tab++) {
                HSSFSheet sheet = book.createSheet("curve " + tab);
                for (int row = 0; row < 2; row++) {
                    HSSFRow cells = sheet.createRow(row);
                    cells.createCell(0).setCellValue(row == 0 ? "date" : year + "-01-31");
                    cells.createCell(1).setCellValue(row == 0 ? heading.apply(tab) : String.valueOf(100 + tab));
                }
            }
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    /** The four cells are records of 14 bytes, and the header's two change places with the others. */
    @Test
    void anXlsMayHaveItsHeaderRowLast() throws IOException {
        byte[] book = xls(1, 2020, tab -> "x");
        int first = new String(book, ISO_8859_1).indexOf("\u00fd\0\n\0\0\0\0\0");
        assertThat(first).isPositive();
        ArrayUtils.swap(book, first, first + 28, 28);
        assertThat(values(book)).containsExactly(100);
    }

    @Test
    void theSheetsOfTwoWorkbooksAreJoinedByNameWithOneWarning(@TempDir Path folder) throws IOException {
        Findings findings = new Findings();
        List<Upload> books = new ArrayList<>();
        for (int year : List.of(2020, 2021)) {
            books.add(new Upload(year + ".xls", Files.write(folder.resolve(year + ".xls"), xls(30, year, tab -> "x"))));
        }
        History history = HistoryReader.read(books, HistoryReader.Options.NONE, findings);
        assertThat(history.columns()).hasSize(30);
        assertThat(history.column("x (curve 7)", "").values()).containsExactly(107, 107);
        assertThat(findings.warnings()).singleElement().asString().contains("28 more");
    }

    @Test
    void anEncryptedParquetFileIsRefusedAtOnce() throws IOException {
        byte[] plain = Uploads.caseFile("h-period.parquet");
        int length = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).getInt(plain.length - 8);
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(plain, plain.length - 8 - length, length));
        footer.setEncryption_algorithm(EncryptionAlgorithm.AES_GCM_V1(new AesGcmV1()));
        footer.getRow_groups()
                .get(0)
                .getColumns()
                .get(0)
                .setCrypto_metadata(
                        ColumnCryptoMetaData.ENCRYPTION_WITH_COLUMN_KEY(new EncryptionWithColumnKey(List.of("1y"))))
                .setEncrypted_column_metadata(new byte[40]);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(plain, 0, plain.length - 8 - length);
        Util.writeFileMetaData(footer, file);
        // The footer's signature.
        file.write(new byte[28]);
        file.write(ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(file.size() + 8 + length - plain.length)
                .put("PAR1".getBytes(UTF_8))
                .array());
        assertThatThrownBy(() -> values(file.toByteArray()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is encrypted");
        plain[3] = 'E';
        assertThatThrownBy(() -> values(plain)).hasMessageContaining("is encrypted");
    }
}

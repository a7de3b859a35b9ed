package io.scengen.format.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.reading.HeadedTables;
import io.scengen.format.table.DecimalMark;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Findings;
import io.scengen.testing.Readers;
import io.scengen.testing.Uploads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTableTest {
    @TempDir
    Path folder;

    private Map<String, Double> read(String query, byte[] file) throws IOException {
        Findings findings = new Findings();
        ResultsTable table =
                new ResultsTable(query.startsWith("column=") ? query.substring("column=".length()) : null, findings);
        HeadedTables.Options options = new HeadedTables.Options(
                null,
                null,
                query.startsWith("decimalMark=")
                        ? DecimalMark.valueOf(
                                query.substring("decimalMark=".length()).toUpperCase(Locale.ROOT))
                        : null);
        assertThat(HeadedTables.read(
                                List.of(new Upload("results", Files.write(folder.resolve("results"), file))),
                                options,
                                options,
                                table,
                                findings)
                        .tables())
                .hasSize(1);
        return table.results();
    }

    /** A file with an option is refused without it, by an error that names it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Scenario;Loss~18;-76.329~19;512                   | decimalMark=comma | -76329
            Scenario,Loss~18,"-76,329"~19,512                 | decimalMark=point | -76329
            Scenario;Loss~18;-76.329~19;1.512.000             |                   | -76329
            Scenario,Value,Loss~18,1,2                        |                   | 2
            Trial,Scenario,Loss~1,18,2                        |                   | 2
            Scenario,Value,Result~18,1,2                      | column=Result     | 2
            Scenario,Value,Loss (USD)~18,1,2 | column=Loss (USD) | 2
            Scenario,PV claims,PV fees~18,1,2                 | column=PV fees    | 2
            Run of March~~Scenario,Loss~18,2~19,3~Total,5     |                   | 2
            Scenario,Loss~18, - ~19,3~,3                      |                   | 0
            id,pv~18,2                                        |                   | 2
            18,2~19,3                                         |                   | 2
            """)
    void eachTableGivesItsLoss(String text, String option, double loss) throws IOException {
        if (option != null) {
            assertThat(Readers.refusal(() -> read("", Uploads.text(text)))).contains(option);
        }
        assertThat(read(Objects.toString(option, ""), Uploads.text(text))).containsEntry("18", loss);
    }

    @Test
    void aDoubtfulPointBetweenTabsIsADecimalPointWithAWarning() throws IOException {
        Findings findings = new Findings();
        ResultsTable table = new ResultsTable(null, findings);
        Path file = Files.writeString(folder.resolve("results"), "Scenario\tLoss\n18\t-76.329\n19\t1.512\n");
        HeadedTables.Options none = HeadedTables.Options.NONE;
        HeadedTables.read(List.of(new Upload("results", file)), none, none, table, findings);
        assertThat(table.results()).containsEntry("18", -76.329);
        assertThat(findings.warnings()).singleElement().asString().contains("decimalMark=comma");
    }

    @Test
    void aSheetOfInputsIsPassedOver() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            for (String key : List.of("Year", "Scenario")) {
                Worksheet sheet = book.newWorksheet(key);
                sheet.value(0, 0, key);
                sheet.value(0, 1, "Value");
                sheet.value(1, 0, key.length());
                sheet.value(1, 1, 7);
            }
        }
        assertThat(read("", bytes.toByteArray())).isEqualTo(Map.of("8", 7.0));
    }
}

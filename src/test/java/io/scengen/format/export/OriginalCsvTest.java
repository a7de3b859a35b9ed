package io.scengen.format.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import io.scengen.testing.Uploads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OverHttp
class OriginalCsvTest {
    private static final String ORIGINAL = "/scenarios.csv?headings=original";

    private final Client client = LocalService.CLIENT.waiting();

    private String imported(String query, String file) {
        return Uploads.send(Uploads.IMPORTS, query, "file.csv", Uploads.text(file))
                .succeeded();
    }

    @Test
    void aGoesFileComesBackWithItsOwnValuesAndSoDoesASubset() throws IOException {
        List<String> headings = List.of(Files.readAllLines(Reference.file("goes/field-test-2022-header.csv"))
                .get(0)
                .split(","));
        SplittableRandom random = new SplittableRandom(28);
        List<String> rows = IntStream.range(0, 30 * 25)
                .mapToObj(row -> (row / 25 + 1) + "," + row % 25
                        + headings.stream()
                                .skip(2)
                                .map(heading -> heading.contains("Yield")
                                        ? (row % 25 == 0 ? 40_000 : random.nextInt(20_000, 60_000))
                                        : row % 25 == 0 ? 0 : random.nextInt(-30_000, 30_000))
                                .map(millionths -> ","
                                        + BigDecimal.valueOf(millionths, 6)
                                                .stripTrailingZeros()
                                                .toPlainString())
                                .collect(Collectors.joining()))
                .toList();
        String set = imported("", String.join(",", headings) + "~" + String.join("~", rows));
        String few =
                client.post(set + "/selections", "{'method':'pivot','size':4}").succeeded();
        List<String> picked = client.get(few + "/picks").json().findValuesAsString("scenario");
        List<String> back = client.get(set + ORIGINAL).ok().text().lines().toList();
        Client.Reply subset = client.get(few + ORIGINAL).ok();

        assertThat(back.get(0)).isEqualTo(String.join(",", headings));
        assertThat(back.subList(1, back.size())).isEqualTo(rows);
        assertThat(subset.text().lines().skip(1))
                .hasSize(100)
                .isEqualTo(rows.stream()
                        .filter(row -> picked.contains(row.split(",")[0]))
                        .toList());
        client.get(set + ORIGINAL + "&step=year").expect(422);
        assertThat(subset.header("Link")).contains(few + "/picks.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            units=percent                 | 10 Yr,Year,Trial,Stocks~4.2,0,0,1~4.35,1,0,1.07~4.2,0,1,1~3.9,1,1,0.93
            values=returns&units=percent  | Path,Quarter,Fund~7,1,2.5~7,2,-1.25~9,1,0.1~9,2,3
            values=log-returns            | Path,Month,Fund~1,0,0.025~1,1,-0.0125~2,0,0.001~2,1,0.03
            values=factors                | Path,Month,Fund,1Y~1,0,1,0.041~1,1,1.02,0.0423~1,2,0.99,0.0391
            rename=Nr:scenario            | Nr,Month,1Y ,2Y~1,0,0.04,0.05~1,1,0.041,0.051
            units=decimal                 | Scenario,Date,Weight,1Y~up,2025-11-30,0.75,0.04~up,2025-12-31,0.75,0.05~down,2025-11-30,0.25,0.04~down,2025-12-31,0.25,0.03
            units=decimal&decimalMark=comma | Scenario;Year;1Y~1;0;0,04~1;0,25;0,041~1;0,5;0,0415
            """)
    void anyLongTableComesBackAsItCame(String query, String file) {
        assertThat(client.get(imported(query, file) + ORIGINAL + (file.contains(";") ? "&decimalMark=comma" : ""))
                        .ok()
                        .text())
                .isEqualTo(file.replace('~', '\n') + "\n");
    }

    @Test
    void whatWasNotStoredIsRefusedByName() {
        String set = imported(
                "series=rate_1y,rate_2y",
                "Scenario,Month,1Y,Remark,2Y,5Y~1,0,0.04,a,0.041,0.05~1,1,0.042,b,0.043,0.05");

        assertThat(client.get(set + ORIGINAL).expect(422).text()).contains("'Remark', '5Y'");
        assertThat(client.get(set + ORIGINAL + "&series=rates&decimals=3").ok().text())
                .startsWith("Scenario,Month,1Y,2Y\n1,0,0.040,0.041");
        client.get(set + ORIGINAL + "&series=rates&units=percent").expect(422);
        client.get(client.generate("{'model':'new-york-7'}") + ORIGINAL).expect(422);
    }

    @Test
    void renameChangesTheHeadingsAlone() throws IOException {
        String set = client.generate("{'model':'new-york-7','series':['rate_1y','rate_20y'],'years':1}");

        assertThat(client.get(set + "/scenarios.csv?rename=rate_1y:UST1").ok().text())
                .isEqualTo(client.get(set + "/scenarios.csv").text().replace("rate_1y", "UST1"));
        assertThat(client.get(set + "/scenarios.csv?rename=rate_1y:rate_20y,rate_20y:rate_1y")
                        .ok()
                        .text())
                .startsWith("scenario,month,rate_20y,rate_1y");
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(
                client.get(set + "/scenarios.xlsx?rename=rate_20y:Long").ok().bytes()))) {
            assertThat(book.getSheets().map(sheet -> sheet.getName())).contains("rate_1y", "Long");
        }
        Stream.of("rate_1y:rate_20y", "rate_1y:A,rate_20y:a", "rate_5y:A", "rate_1y:month", "UST1")
                .forEach(rename ->
                        client.get(set + "/scenarios.csv?rename=" + rename).expect(422));
    }
}

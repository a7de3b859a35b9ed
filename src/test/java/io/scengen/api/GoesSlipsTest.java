package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.Uploads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips with GOES's files and with criteria of one's own. */
class GoesSlipsTest {
    private static final String HEADER =
            "Scen,TIME,US Treasury 20 Year Yield - Coupon,Large Cap Price,Large Cap Income~";
    private static final String FILE = HEADER
            + "1,0,0.04,0,0~1,1,0.041,0.08,0.002~1,2,0.042,-0.05,0.002~2,0,0.04,0,0~2,1,0.039,0.01,0.002~2,2,0.038,0.02,0.002";

    private final Client client = LocalService.shared().client().waiting();

    private Client.Reply send(String query, String file) {
        return Uploads.send(Uploads.IMPORTS, query, "goes.csv", Uploads.text(file));
    }

    @Test
    void aFaultInAFundIsNamed() {
        assertThat(Uploads.refusal(send("", FILE.replace("0.02,0.002", "-1.2,0.002"))))
                .contains("the 3rd time of the 2nd scenario");
        assertThat(send("units=percent", FILE).text()).contains("If they were decimals already");
        assertThat(Uploads.refusal(send("series=Large Cap", FILE))).contains("is named equity_us");
        String noIncome = FILE.replace("Large Cap Income", "Other");
        assertThat(send("", noIncome).json().path("warnings").toString()).contains("'Large Cap Income' is missing");
        assertThat(Uploads.refusal(send("series=equity_us", noIncome))).contains("'Large Cap Income' is missing");
    }

    @Test
    void theLetterCaseOfTheHeaderDoesNotMatter() {
        for (String file : List.of(FILE.toUpperCase(Locale.ROOT), FILE.toLowerCase(Locale.ROOT))) {
            assertThat(Uploads.values(send("", file).succeeded(), "equity_us"))
                    .containsExactly(Uploads.values(send("", FILE).succeeded(), "equity_us"));
        }
    }

    @Test
    void anotherFilesColumnsAreNotTakenForOursOrGoessByTheirNamesAlone() {
        assertThat(Uploads.values(
                        send("", "scenario,month,rate_1y,factor_1~1,0,4,1~1,1,4.1,0.9~2,0,4,1~2,1,3.9,0.8")
                                .succeeded(),
                        "factor_1"))
                .containsExactly(1, 0.9, 1, 0.8);
        assertThat(Uploads.values(
                        send("values=returns", "scenario,month,Bond Price,Bond Income~1,1,0.25,0.125~2,1,-0.25,0.125")
                                .succeeded(),
                        "Bond Price"))
                .containsExactly(1, 1.25, 1, 0.75);
    }

    @Test
    void aFileFromMonthOneNeedsOnlyItsYieldsAtMonthZero() {
        assertThat(Uploads.values(
                        send("start=rate_20y:0.04", HEADER + "1,1,0.041,0.25,0~1,2,0.042,-0.25,0")
                                .succeeded(),
                        "equity_us"))
                .containsExactly(1, 1.25, 0.9375);
    }

    /** A CSV does not state its series' kinds, so this holds only while the import knows each model's names. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "goes.csv",
                "'model':'goes-form'",
                "'model':'cas-soa'",
                "'model':'academy-airg','series':['rates','funds']",
                "'model':'market-consistent','preset':'g2'",
                "'model':'market-consistent','series':['equity','zcb_30y','par_10y','spot_1y','deflator']"
            })
    void everySeriesOfAnExportImportsBack(String source) {
        String set = source.endsWith("csv")
                ? send("", FILE).succeeded()
                : client.generate("{%s,'scenarios':8,'years':2,'seed':1}", source);
        double[][] expected = client.get(set + "/scenarios.csv?decimals=full").numbers();
        for (String options :
                List.of("values=returns", "units=percent", "values=log-returns&units=percent", "values=factors")) {
            String copy = client.post(
                            Uploads.IMPORTS + "?" + options,
                            client.get(set + "/scenarios.csv?decimals=full&" + options)
                                    .ok()
                                    .bytes())
                    .succeeded();
            double[][] found = client.get(copy + "/scenarios.csv?decimals=full").numbers();
            assertThat(found).hasDimensions(expected.length, expected[0].length);
            IntStream.range(0, found.length)
                    .forEach(row -> assertThat(found[row]).as(options).containsExactly(expected[row], within(1e-12)));
        }
    }

    @Test
    void everySheetOfCriteriaIsRun() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Test", null)) {
            for (String bound : List.of("0.4", "0.001")) {
                Worksheet sheet = book.newWorksheet(bound);
                List<String> cells = List.of("series", "month", "percentile", "max", "rate_20y", "2", "50", bound);
                IntStream.range(0, cells.size()).forEach(i -> sheet.value(i / 4, i % 4, cells.get(i)));
            }
            book.newWorksheet("Empty");
        }
        assertThat(client.post(send("", FILE).succeeded() + "/calibration", file.toByteArray())
                        .ok()
                        .json()
                        .path("tests")
                        .findValuesAsString("passed"))
                .containsExactly("true", "false");
    }

    @Test
    void doubtfulTestsDrawWarnings() {
        String set = client.generate("{'model':'goes-form','scenarios':30,'years':3,'step':'year'}");
        String header = "series,year,measure,percentile,max~";
        assertThat(client.post(
                                set + "/calibration",
                                Uploads.text(header
                                        + "rate_1y,3,running-minimum,50,0.1~equity_us,3,annualized-return,0.995,8"))
                        .ok()
                        .text())
                .contains("not every month", "write 0.08 for 8%", "write 95 for the 95th");
        assertThat(client.post(set + "/calibration", Uploads.text(header + "rate_1y,2.5,,50,0.1"))
                        .expect(422)
                        .json()
                        .at("/errors/0/column")
                        .asString())
                .isEqualTo("year");
        assertThat(client.get(set + "/statistics?series=rate_1y&measure=running-maximum")
                        .ok()
                        .text())
                .contains("not every month");
        assertThat(client.get(set + "/calibration.csv?criteria=naic-goes").ok().text())
                .contains("at second hand");
    }
}

package io.scengen.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Uploads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Criteria of the user's own, sent as a table. */
@OverHttp
class CriteriaTableTest {
    private final Client client = LocalService.CLIENT.waiting();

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
        assertThat(client.post(
                                client.generate("{'model':'goes-form','scenarios':2,'months':2,'seed':1}")
                                        + "/calibration",
                                file.toByteArray())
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

    @Test
    void aTableGivesWhatItsJsonGivesAndItsFaultsNameTheirLines() {
        String set = client.generate("{'model':'goes-form','seed':3,'scenarios':3000,'step':'quarter'}");
        String json =
                "{'tests':[{'name':'T4','series':'rate_20y','month':120,'measure':'geometric-average','below':0.035,'min':0.1},"
                        + "{'series':'rate_1y','month':360,'measure':'running-maximum','above':0.18,'max':0.04},{'series':'equity_us','month':60,'measure':'period-return','period':6,'percentile':7,'max':-0.09}]}";
        String table = """
            Our tables
            Name;Series;Year;Measure;Period;Percentile;Above;Below;Min;Max
            T4;rate_20y;10;Geometric average;;;;3,5%;10%;
            ;rate_1y;30;running-maximum;;;0,18;;;0,04
            ;equity_us;5;period-return;6;7%;;;;-0,09
            """;
        JsonNode answer = client.post(set + "/calibration", json).ok().json();
        assertThat(answer.path("passed").asBoolean()).as(answer.toString()).isTrue();
        ObjectNode ofTable = (ObjectNode) client.post(set + "/calibration?decimalMark=comma", table.getBytes(UTF_8))
                .ok()
                .json();
        assertThat(ofTable.remove("reading").at("/tables/0/headerRows/0").asInt())
                .isEqualTo(2);
        assertThat(ofTable).isEqualTo(answer);
        assertThat(client.post(set + "/calibration?sheet=1", json).expect(422).text())
                .contains("the body is JSON");
        assertThat(client.post(
                                set + "/calibration",
                                table.replace("rate_1y", "rate_1").getBytes(UTF_8))
                        .expect(422)
                        .json()
                        .at("/errors/0/line")
                        .asInt())
                .isEqualTo(4);
        assertThat(client.post(
                                set + "/calibration",
                                table.replace("Max\n", "Most\n").getBytes(UTF_8))
                        .expect(422)
                        .text())
                .contains("most");
        assertThat(client.post(set + "/calibration", table.replace("10%", "10").getBytes(UTF_8))
                        .expect(422)
                        .text())
                .contains("A share runs from 0 to 1");

        Client.Reply picked = client.post(
                set + "/selections",
                "{'method':'tail','size':100,'weights':'equal','criteria':['naic-goes'],'ownCriteria':" + json + "}");
        assertThat(client.post(picked.succeeded() + "/calibration", json)
                        .json()
                        .path("passed")
                        .asBoolean())
                .isTrue();
        assertThat(client.get(picked.succeeded() + "/calibration?criteria=naic-goes")
                        .json()
                        .path("tests")
                        .findValuesAsString("passed"))
                .isEqualTo(client.get(set + "/calibration?criteria=naic-goes")
                        .json()
                        .path("tests")
                        .findValuesAsString("passed"));
    }

    /** A lognormal index's yearly return has the mean exp(drift) - 1, and the deviation exp(drift) sqrt(exp(volatility^2) - 1). */
    @Test
    void aMeanAndADeviationAreTestedWithTheirErrors() {
        String set = client.generate("{'model':'equity-lognormal','seed':28,'scenarios':4000,'years':1}");
        JsonNode lines = client.post(
                        set + "/calibration",
                        "series,year,measure,statistic,min,max\nequity,1,period-return,Mean,0.07,\nequity,1,period-return,deviation,,0.15\n"
                                .getBytes(UTF_8))
                .ok()
                .json()
                .path("tests");
        double deviation = Math.exp(0.08) * Math.sqrt(Math.expm1(0.16 * 0.16));

        assertThat(lines.at("/0/value").asDouble())
                .isCloseTo(
                        Math.expm1(0.08),
                        within(4 * lines.at("/0/standardError").asDouble()));
        assertThat(lines.at("/1/value").asDouble())
                .isCloseTo(deviation, within(4 * lines.at("/1/standardError").asDouble()));
        assertThat(lines.at("/0/standardError").asDouble())
                .isCloseTo(lines.at("/1/value").asDouble() / Math.sqrt(4000), within(1e-12));
        assertThat(lines.findValuesAsString("passed")).containsExactly("true", "false");
        client.post(
                        set + "/calibration",
                        "{'tests':[{'series':'equity','month':12,'statistic':'mean','percentile':5,'min':0}]}")
                .expect(422);
        assertThat(client.post(
                                set + "/selections",
                                "{'method':'tail','size':9,'ownCriteria':{'tests':[{'series':'equity','month':12,'statistic':'mean','min':0}]}}")
                        .expect(422)
                        .text())
                .contains("/ownCriteria/tests/0/statistic");
    }
}

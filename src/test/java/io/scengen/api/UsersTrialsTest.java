package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Slips that are easy to make, each of which must be refused, warned of, or harmless. */
class UsersTrialsTest {
    private static final String IMPORTS = Client.SETS + "/imports";
    private final Client client = LocalService.shared().client().waiting();

    @Test
    void aBatchInOtherUnitsThanTheEarlierRunsDrawsAWarning() {
        String parent =
                client.generate("{'model':'academy-airg','seed':2,'scenarios':1500,'years':10,'series':['equity_us']}");
        String annuity =
                "{'product':'variable-annuity','perScenario':true,'parameters':{'years':10,'guarantee':'gmdb-rollup'}}";
        JsonNode first = client.post(
                        client.post(parent + "/selections", "{'method':'adaptive','size':80}")
                                        .succeeded() + "/projections",
                        annuity)
                .ok()
                .json()
                .path("values");
        String batch = client.post(parent + "/selections", "{'method':'adaptive','size':60,'results':%s}", first)
                .succeeded();
        JsonNode losses = client.post(batch + "/projections", annuity).json().path("values");
        for (double scale : new double[] {1, -1, 0.001, 1000}) {
            ObjectNode scaled = Json.MAPPER.createObjectNode();
            losses.properties()
                    .forEach(loss ->
                            scaled.put(loss.getKey(), scale * loss.getValue().asDouble()));
            assertThat(client.post(batch + "/tail-estimate", "{'results':%s}", scaled)
                            .ok()
                            .text()
                            .contains("lie far from"))
                    .as("times %s", scale)
                    .isEqualTo(scale != 1);
        }
    }

    @Test
    void aVariantSaysWhatStaysAndKeepsNoPicksOnOtherNumbers() {
        String set = client.generate("{'model':'academy-airg','seed':2,'scenarios':60,'years':2}");
        String few =
                client.post(set + "/selections", "{'method':'pivot','size':5}").succeeded();
        assertThat(client.post(set + "/variants", "{'valuationDate':'2008-12-31','curve':{'1y':0.004,'20y':0.03}}")
                        .text())
                .contains("The mean reversion point stays");
        assertThat(client.post(few + "/variants", "{'seed':9}").expect(422).text())
                .contains("pick again");
        String up = client.post(few + "/variants", "{'seed':2,'curveShift':0.01}")
                .json()
                .path("id")
                .asString();
        assertThat(client.get(few + "/comparison?with=" + up)
                        .ok()
                        .json()
                        .path("requestChanges")
                        .findValuesAsString("pointer"))
                .hasSize(10)
                .allMatch(pointer -> pointer.startsWith("/curve/"));
    }

    @Test
    void returnsInPercentAreNotTakenForDecimals() {
        String set =
                client.generate("{'model':'academy-airg','scenarios':20,'years':10,'series':['rate_1y','fund_money']}");
        byte[] file =
                client.get(set + "/scenarios.csv?values=returns&units=percent").bytes();
        assertThat(client.post(IMPORTS + "?values=returns", file)
                        .json()
                        .path("error")
                        .toString())
                .contains("units=percent");
        assertThat(client.post(IMPORTS, file).text()).contains("starts at 0, so it is no index");
    }

    @Test
    void riskNeutralSeriesKeepTheirNamesAndKindsThroughADownload() {
        String set = client.generate(
                "{'model':'market-consistent','seed':1,'scenarios':30,'years':3,'series':['deflator','equity','par_10y','spot_10y','zcb_10y','rate_10y']}");
        for (String file : List.of("scenarios.parquet", "scenarios.csv", "scenarios.xlsx")) {
            JsonNode series = client.get(
                            client.post(IMPORTS, client.get(set + "/" + file).bytes())
                                    .succeeded())
                    .json()
                    .path("series");
            Stream.of("name", "kind")
                    .forEach(field -> assertThat(series.findValuesAsString(field))
                            .as(file)
                            .isEqualTo(client.get(set).json().path("series").findValuesAsString(field)));
        }
    }

    @Test
    void aFundOfGoesStartsAtOneWhateverItsFirstRowHolds() {
        for (String first : List.of("0,0", "0,0.0015", ",")) {
            byte[] file = ("Scen,TIME,US Treasury 20 Year Yield - Coupon,Large Cap Price,Large Cap Income\n1,0,0.04,"
                            + first + "\n1,1,0.041,0.08,0.02\n1,2,0.042,-0.5,0\n")
                    .getBytes(UTF_8);
            assertThat(Arrays.stream(client.get(
                                            client.post(IMPORTS, file).succeeded() + "/scenarios.csv?series=equity_us")
                                    .numbers())
                            .map(row -> row[2]))
                    .containsExactly(1.0, 1.1, 0.55);
            assertThat(client.post(IMPORTS + "?values=log-returns", file).text())
                    .contains("Leave values out");
        }
    }

    @Test
    void theOddOneOutOfAnAntitheticSetCountsInItsError() {
        assertThat(IntStream.range(0, 6)
                        .filter(seed -> client.get(client.generate(
                                                "{'model':'market-consistent','antithetic':true,'scenarios':1001,'years':5,'step':'year','seed':%d,'series':['deflator','equity']}",
                                                seed)
                                        + "/market-consistency")
                                .ok()
                                .json()
                                .path("passed")
                                .asBoolean())
                        .count())
                .isGreaterThanOrEqualTo(5);
    }
}

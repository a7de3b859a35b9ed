package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.Digests;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Uploads;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A variant or a carried pick never quietly does less than was asked. */
@OverHttp
class VariantsTest {
    private final Client client = LocalService.CLIENT.waiting();

    @Test
    void aShiftBetweenTheQuotesIsRefusedOrSaidToBeLost() {
        String set = client.generate("{'model':'academy-airg','scenarios':10,'years':1}") + "/variants";
        assertThat(client.post(set, "{'curveShift':{'10y':0,'15y':0.01,'20y':0}}")
                        .expect(422)
                        .text())
                .contains("would change nothing", "10y, 20y");
        assertThat(client.post(set, "{'curveShift':{'7y':0,'15y':0.008,'23y':0}}")
                        .text())
                .contains("At 15y the curve moves by about 0.3%, and not by 0.8%");
        assertThat(client.post(set, "{'curveShift':{'10y':0,'15y':0.005,'20y':0.01}}")
                        .text())
                .doesNotContain("own tenors");
        assertThat(client.post(set, "{'curveShift':-0.09}")
                        .expect(422)
                        .json()
                        .at("/errors/0/pointer")
                        .asString())
                .isEqualTo("/curveShift");
        assertThat(client.post(set, "{'curveshift':0.01}").expect(422).text()).contains("Did you mean 'curveShift'");
        assertThat(client.post(set, "{'curve':{'1y':0.03,'20y':0.04},'curveShift':0.01}")
                        .text())
                .contains("interpolated linearly");
    }

    @Test
    void otherRandomNumbersAreNeverTakenForTheSame() {
        String oil = "{'name':'oil','spot':50,'forwards':[50],'volatilities':[0.3]}";
        String gas = oil.replace("oil", "gas");
        String set = client.generate(
                "{'model':'market-gbm','scenarios':50,'months':12,'seed':3,'parameters':{'assets':[%s]}}", oil);
        String few =
                client.post(set + "/selections", "{'method':'clara','size':5}").succeeded();
        for (boolean kept : new boolean[] {true, false}) {
            String changes = "{'parameters':{'assets':[" + (kept ? oil + "," + gas : gas + "," + oil) + "]}}";
            Client.Reply variant = client.post(set + "/variants", changes);
            assertThat(Arrays.equals(Uploads.values(variant.succeeded(), "oil"), Uploads.values(set, "oil")))
                    .isEqualTo(kept);
            assertThat(variant.text().contains("keep the order")).isEqualTo(!kept);
            assertThat(client.get(set + "/comparison?with="
                                    + variant.json().path("id").asString())
                            .ok()
                            .json()
                            .path("paired")
                            .asBoolean())
                    .isEqualTo(kept);
            assertThat(client.post(few + "/variants", changes).status()).isEqualTo(kept ? 201 : 422);
            assertThat(client.post(
                                    variant.succeeded() + "/selections",
                                    "{'method':'given','like':'%s'}",
                                    few.substring(Client.SETS.length() + 1))
                            .expect(201)
                            .text()
                            .contains("no better than a random sample"))
                    .isEqualTo(!kept);
        }
    }

    @Test
    void theReportOfAVariantNamesTheFileBehindItsCurve() {
        String dataset = client.upload(
                        Uploads.DATASETS, Map.of("rates.csv", Uploads.TREASURY.getBytes(StandardCharsets.UTF_8)))
                .json()
                .path("id")
                .asString();
        String start = "'history':'" + dataset + "','valuationDate':'2025-06-30'";
        String set = client.generate("{'model':'academy-c3p1','scenarios':10,'years':1,%s}", start);
        for (String changes : List.of("{'curveShift':0.01}", "{'curveShift':0.01," + start + "}")) {
            assertThat(client.get(client.post(set + "/variants", changes).succeeded() + "/report.html")
                            .ok()
                            .text())
                    .contains(
                            "rates.csv",
                            HexFormat.of().formatHex(Digests.sha256(Uploads.TREASURY)),
                            "that of 2025-06-30",
                            "shifted by 0.01");
        }
        assertThat(client.post(set + "/variants", "{'preset':'ss8'}").text()).contains("stays at 6.55%");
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
}

package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.Digests;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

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

    private JsonNode made(String path, String json, Object... arguments) {
        return client.get(client.post(path, json, arguments).succeeded()).json();
    }

    @Test
    void whatWasStatedStaysOnAnotherPresetOrIsRefused() {
        String market =
                "{'model':'market-consistent','scenarios':4,'years':1,'parameters':{'indices':[{'name':'equity','volatility':0.3}]%s}}";
        JsonNode varied = made(client.generate(market, "") + "/variants", "{'preset':'g2'}");
        assertThat(varied.at("/request/parameters/indices/0/volatility").asDouble())
                .isEqualTo(0.3);
        assertThat(varied.at("/request/parameters/correlation/0/1").asDouble()).isEqualTo(-0.95);
        assertThat(varied.path("changedFromPreset").findValuesAsString("pointer"))
                .containsExactly("/parameters/indices");
        String correlated = client.generate(market, ",'correlation':[[1,0.4],[0.4,1]]") + "/variants";
        for (String changes : List.of(
                "{'preset':'g2'}",
                "{'parameters':{'factors':[{'meanReversion':0.5,'volatility':0.01},{'meanReversion':0.03,'volatility':0.01}]}}")) {
            assertThat(client.post(correlated, changes).expect(422).text())
                    .contains("/parameters/correlation", "Give the matrix of factor_1, factor_2, equity");
        }
        client.post(correlated, "{'preset':'g2','parameters':{'correlation':[[1,-0.5,0],[-0.5,1,0.4],[0,0.4,1]]}}")
                .succeeded();
        assertThat(made(
                                client.generate(
                                                "{'model':'academy-airg','scenarios':4,'years':1,'parameters':{'yields':'spot'}}")
                                        + "/variants",
                                "{'preset':'2014'}")
                        .at("/series/0/basis")
                        .asString())
                .isEqualTo("annual-spot");
    }

    @Test
    void picksAreNotCarriedToAnotherNumberOfFactors() {
        String few = client.post(
                        client.generate("{'model':'market-consistent','seed':7,'scenarios':50,'years':2}")
                                + "/selections",
                        "{'method':'tail','size':5}")
                .succeeded();
        assertThat(client.post(few + "/variants", "{'preset':'g2'}").expect(422).text())
                .contains("pick again");
    }

    @Test
    void theScenariosOfABatchAreNoSampleWhereverTheyGo() {
        String set = client.generate("{'model':'academy-airg','seed':2,'scenarios':60,'years':2}");
        String batch = client.post(set + "/selections", "{'method':'adaptive','size':10}")
                .succeeded();
        for (String later : List.of(
                client.post(batch + "/variants", "{'curveShift':0.01}").succeeded(),
                client.post(
                                set + "/selections",
                                "{'method':'given','like':'%s'}",
                                batch.substring(Client.SETS.length() + 1))
                        .succeeded(),
                client.post(
                                Uploads.IMPORTS,
                                client.get(batch + "/scenarios.parquet").bytes())
                        .succeeded())) {
            assertThat(List.of(
                            client.get(later),
                            client.get(later + "/funnel"),
                            client.post(later + "/projections", "{'product':'rate-guarantee'}")))
                    .allSatisfy(reply -> assertThat(
                                    reply.ok().json().path("warnings").toString())
                            .contains("adaptive batch"));
        }
    }

    @Test
    void aShiftBeyondTheLastLiquidPointIsRefusedOrSaidToBeLost() {
        String set = client.generate(
                        "{'model':'market-consistent','scenarios':4,'years':1,'discountCurve':{'kind':'swap','rates':{'1y':0.02,'10y':0.025,'20y':0.027,'30y':0.026},'extrapolation':{'method':'smith-wilson','ufr':0.033,'lastLiquidPoint':'20y'}}}")
                + "/variants";
        assertThat(client.post(set, "{'curveShift':{'20y':0,'30y':0.01}}")
                        .expect(422)
                        .text())
                .contains("would change nothing");
        JsonNode partly = made(set, "{'curveShift':{'20y':0.01,'60y':0.03}}");
        assertThat(partly.path("warnings").toString()).contains("The shift at 60y is not applied", "spotShift");
        assertThat(partly.path("assumptions").toString())
                .contains("0.01 at 1y, 0.01 at 20y", "up to 20y")
                .doesNotContain("0.03");
        JsonNode parallel = made(set, "{'curveShift':0.01}");
        assertThat(parallel.path("warnings")).isEmpty();
        assertThat(made(parallel.at("/links/self").asString() + "/variants", "{'curveShift':0.01}")
                        .path("assumptions")
                        .toString())
                .contains("That makes 2 such shifts");
    }

    @Test
    void theLineageOutlivesItsSetsAndTheReportShowsIt() throws IOException {
        String first = client.generate(
                "{'model':'market-consistent','name':'First','scenarios':40,'years':1,'curve':{'1y':0.02,'20y':0.03}}");
        String up = client.post(first + "/variants", "{'curveShift':0.01,'name':'Up'}")
                .succeeded();
        String few = client.post(up + "/selections", "{'method':'pivot','size':5,'name':'Few'}")
                .succeeded();
        String last = client.post(few + "/variants", "{'volatilityShift':{'indices':0.05}}")
                .succeeded();
        List.of(first, up).forEach(set -> client.delete(set).expect(204));
        JsonNode view = client.get(last).json();
        assertThat(view.path("lineage").findValuesAsString("kind"))
                .containsExactly("generated", "varied", "selected", "varied");
        assertThat(view.at("/lineage/1/request")).isEqualTo(Sets.json("{'curveShift':0.01,'name':'Up'}"));
        assertThat(view.at("/lineage/1/from"))
                .isEqualTo(Sets.json("{'id':'%s','name':'First'}", first.substring(Client.SETS.length() + 1)));
        assertThat(view.path("warnings").toString()).contains("The curve lacks");
        Map<String, String> pack =
                Archives.unzip(client.get(last + "/evidence.zip").ok().bytes());
        assertThat(pack).containsKeys("picks.csv", "README.txt", "lineage.json", "description.json");
        assertThat(pack.get("report.html"))
                .contains(
                        "Lineage",
                        "curveShift: 0.01",
                        "then shifted by 0.01",
                        "a variant of picks",
                        "Changed from the preset",
                        "volatility 0.25",
                        client.get(few + "/fingerprint").json().path("sha256").asString());
    }

    @Test
    void aHistoryCompletesTheCurveAsInAFreshRequest() {
        String dataset = client.post(Uploads.DATASETS + "?name=Month-ends", Uploads.TREASURY.getBytes(UTF_8))
                .json()
                .path("id")
                .asString();
        JsonNode varied = made(
                client.generate("{'model':'academy-2008','scenarios':4,'years':1}") + "/variants",
                "{'history':'%s','valuationDate':'2025-06-30'}",
                dataset);
        assertThat(varied.at("/request/parameters/curveCompletion").asString()).isEqualTo("best-fit");
        assertThat(varied.at("/lineage/1/files/0/name").asString()).isEqualTo("Month-ends");
        assertThat(varied.path("assumptions").toString()).contains("read from 'Month-ends'");
        String stated = client.generate(
                "{'model':'academy-airg','scenarios':4,'years':1,'valuationDate':'2025-06-30','curve':{'1y':0.03,'20y':0.03}}");
        assertThat(made(stated + "/variants", "{'history':'%s'}", dataset)
                        .path("warnings")
                        .toString())
                .contains("curve replaces the base's", "though the history has changed");
    }

    @Test
    void anAnnuityAtAFixedRateSaysThatAShiftOfRatesMayMissIt() {
        String set = client.generate("{'model':'academy-airg','scenarios':10,'years':2,'series':['funds']}");
        String annuity = "{'product':'variable-annuity','parameters':{'years':2}}";
        assertThat(client.post(
                                client.post(set + "/variants", "{'curveShift':0.01}")
                                                .succeeded() + "/projections",
                                annuity)
                        .ok()
                        .text())
                .contains("changed only the rates");
        assertThat(client.post(set + "/projections", annuity).ok().text()).doesNotContain("changed only the rates");
    }

    @Test
    void aVariantSaysWhichParametersAndShiftsStay() {
        String shifted = client.post(
                        client.generate("{'model':'market-consistent','scenarios':4,'years':1}") + "/variants",
                        "{'volatilityShift':{'rates':0.002}}")
                .succeeded();
        JsonNode later = made(shifted + "/variants", "{'preset':'g2'}");
        assertThat(later.path("warnings").toString()).contains("in place of the new preset's: factors");
        assertThat(later.path("assumptions").toString()).contains("The volatilities were shifted");
    }
}

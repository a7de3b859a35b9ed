package io.scengen.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.scenario.Words;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Uploads;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Derived sets, where they meet the service's other features. */
@OverHttp
class DerivedSetsTest {
    private static final String PENSIONS = """
            {'years':6,'add':[{'name':'govt','bondFund':{'term':'10y','frequency':2}},{'name':'owed','cashFlows':{'amounts':{'1y':50,'5y':70,'40y':100}}},
            {'name':'assets','portfolio':{'weights':{'equity_us':0.6,'govt':0.4},'start':100,'pays':'owed'}}]}""";
    private static final String FUNDING =
            "{'series':['rate_20y','assets'],'add':[{'name':'funding','ratio':{'of':'assets','to':'owed'}},{'name':'bonds','portfolio':{'weights':{'govt':1},'start':200,'pays':'owed'}}]}";

    private final Client client = LocalService.CLIENT.waiting();

    private String make(String parent, String route, String body) {
        return client.post(parent + route, body).succeeded();
    }

    private String fingerprint(String set) {
        return client.get(set + "/fingerprint").ok().json().path("sha256").asString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'step':'quarter'",
                "'precision':'float','antithetic':true",
                "'parameters':{'yields':'spot'},'step':'year'"
            })
    void derivingCommutesWithPickingVaryingAndImporting(String option) {
        String parent = client.generate(
                "{'model':'academy-airg','seed':28,'scenarios':600,'years':8,'series':['rates','equity_us'],%s}",
                option);
        UnaryOperator<String> derive = set -> make(make(set, "/derivations", PENSIONS), "/derivations", FUNDING);
        String derived = derive.apply(parent);
        String picks = make(parent, "/selections", "{'method':'pivot','size':20}");
        String ofPicks = derive.apply(picks);
        String shift = "{'curveShift':0.01}";

        assertThat(fingerprint(make(derived, "/variants", shift)))
                .isEqualTo(fingerprint(derive.apply(make(parent, "/variants", shift))));
        assertThat(fingerprint(ofPicks))
                .isEqualTo(fingerprint(make(
                        derived,
                        "/selections",
                        "{'method':'given','like':'" + picks.substring(picks.lastIndexOf('/') + 1) + "'}")));
        assertThat(fingerprint(make(ofPicks, "/variants", shift)))
                .isEqualTo(fingerprint(derive.apply(make(picks, "/variants", shift))));
        // An import is stored in double precision.
        if (!option.contains("float")) {
            assertThat(fingerprint(derive.apply(client.post(
                                    Uploads.IMPORTS,
                                    client.get(parent + "/scenarios.parquet").bytes())
                            .succeeded())))
                    .isEqualTo(fingerprint(derived));
        }
        assertThat(client.get(ofPicks + "/picks.csv").text())
                .isEqualTo(client.get(picks + "/picks.csv").text());
        assertThat(client.get(make(derived, "/variants", "{'years':7}"))
                        .json()
                        .path("months")
                        .asInt())
                .isEqualTo(84);
        make(derived, "/selections", "{'method':'significance','size':10}");
        client.post(derived + "/variants", "{'series':['rates','funds']}").expect(422);
        assertThat(client.get(ofPicks + "/report.html").ok().text())
                .contains("Derived from", "Derived: funding", "derived from picks");
    }

    @Test
    void aWarningGivesTheWeightOfTheScenariosThatRanOut() {
        String parent = client.generate(
                "{'model':'academy-airg','seed':28,'scenarios':600,'years':8,'series':['rates','equity_us']}");
        for (String set : List.of(parent, make(parent, "/selections", "{'method':'pivot','size':30}"))) {
            String derived = make(set, "/derivations", PENSIONS);
            double share = client.post(
                            derived + "/calibration",
                            "{'tests':[{'series':'assets','month':72,'below':1e-300,'max':1}]}")
                    .ok()
                    .json()
                    .at("/tests/0/value")
                    .asDouble();
            JsonNode view = client.get(derived).json();

            assertThat(share).isStrictlyBetween(0.01, 0.9);
            assertThat(view.path("warnings").toString())
                    .contains("'assets' runs out in " + Words.roughly(100 * share) + "%");
            assertThat(view.path("origin").asString()).isEqualTo("derived");
            assertThat(set).endsWith(view.path("parent").asString());
        }
    }

    @Test
    void aDivisorThatReachesZeroIsRefusedWithTheMonth() {
        String set = make(
                client.generate(
                        "{'model':'academy-airg','seed':28,'scenarios':100,'years':8,'series':['rates','equity_us']}"),
                "/derivations",
                PENSIONS);

        assertThat(Uploads.refusal(client.post(
                        set + "/derivations", "{'add':[{'name':'a','ratio':{'of':'owed','to':'assets'}}]}")))
                .contains("reaches 0 in month 60 of scenario");
        assertThat(client.post(
                                set + "/derivations",
                                "{'add':[{'name':'a','cashFlows':{'amounts':{'3y':1}}},{'name':'b','ratio':{'of':'owed','to':'a'}}]}")
                        .expect(422)
                        .text())
                .contains("/add/1/ratio/to", "month 36");
    }

    @ParameterizedTest
    @ValueSource(strings = {"market-consistent", "economy"})
    void theMarketTestsPassAModelsFundsAndShowTheLeakOfAnImports(String model) {
        String funds =
                "{'add':[{'name':'govt','bondFund':{'term':'4y'}},{'name':'net','portfolio':{'weights':{'govt':1},'fee':0.01}}]}";
        String parent = client.generate(
                "{'model':'%s','seed':28,'scenarios':2000,'years':5,'series':['deflator','spot_1y','spot_10y'],'discountCurve':{'kind':'zero','rates':{'1y':0.005,'4y':0.05,'10y':0.02}}}",
                model);
        String imported = make(
                client.post(
                                Uploads.IMPORTS,
                                client.get(parent + "/scenarios.parquet").bytes())
                        .succeeded(),
                "/derivations",
                funds);
        JsonNode own = client.get(make(parent, "/derivations", funds) + "/market-consistency")
                .ok()
                .json();

        assertThat(own.path("passed").asBoolean()).isTrue();
        assertThat(own.path("tests").findValuesAsString("series"))
                .contains("govt")
                .doesNotContain("net");
        assertThat(own.path("skipped").toString()).contains("net. What earns a spread");
        assertThat(client.get(imported).json().path("warnings").toString()).contains("no exact martingale");
        assertThat(client.get(imported + "/market-consistency")
                        .json()
                        .path("tests")
                        .valueStream()
                        .filter(line -> line.path("series").asString().equals("govt")))
                .anyMatch(line -> !line.path("passed").asBoolean());
    }

    @Test
    void aWideDerivationOfANarrowSetIsStoredInSmallerBlocks() {
        String parent = client.generate("{'model':'equity-lognormal','seed':28,'scenarios':700}");
        String derived = make(
                parent,
                "/derivations",
                IntStream.range(0, 20)
                        .mapToObj(i -> "{'name':'p" + i + "','portfolio':{'weights':{'equity':1}}}")
                        .collect(Collectors.joining(",", "{'series':[],'add':[", "]}")));
        client.delete(parent).expect(204);

        assertThat(Uploads.values(derived, "p19"))
                .isEqualTo(Uploads.values(
                        client.generate("{'model':'equity-lognormal','seed':28,'scenarios':700}"), "equity"));
    }
}

package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a program with a screen needs of the API, so that it knows no model by name and parses no sentence. */
@OverHttp
class ScreenSupportTest {
    private static final Client CLIENT = LocalService.CLIENT.waiting();

    @Test
    void aModelTakesSobolNumbersExactlyIfTheCatalogueSaysSo() {
        for (JsonNode model : CLIENT.get("/v1/models").json().path("items")) {
            boolean offered = model.path("features")
                    .valueStream()
                    .anyMatch(each -> each.asString().equals("sobol"));
            CLIENT.post(
                            Client.SETS + "/preview",
                            "{'model':'%s','sampling':'sobol','scenarios':1024}",
                            model.path("name").asString())
                    .expect(offered ? 200 : 422);
        }
    }

    @Test
    void aFaultThatSpeaksOfDecimalsHasACodeAndItsNumbers() {
        assertThat(fault("{'model':'academy-airg','curve':{'1y':0.03,'20y':4.2},'valuationDate':'2025-12-31'}")
                        .toString())
                .contains("\"code\":\"implausible-rate\",\"facts\":{\"value\":4.2}");
        JsonNode range = fault("{'model':'equity-lognormal','parameters':{'volatility':20}}");
        assertThat(range.path("code").asString()).isEqualTo("out-of-range");
        assertThat(range.at("/facts/maximum").asDouble()).isBetween(0.1, 19.0);
    }

    private static JsonNode fault(String request) {
        return CLIENT.post(Client.SETS, request).expect(422).json().at("/errors/0");
    }

    @Test
    void aSearchFindsWordsOfTheNameAndTheLabelsTogetherAndAnUnnamedSetByItsId() {
        String named = CLIENT.generate("{'model':'new-york-7','name':'Quince close','labels':['medlar']}");
        String unnamed = CLIENT.generate("{'model':'new-york-7'}");
        assertThat(found("MEDLAR+quince")).containsExactly(named);
        assertThat(found("medlar+sloe")).isEmpty();
        assertThat(found("new-york-7+"
                        + unnamed.substring(Client.SETS.length() + 1).substring(0, 6)))
                .containsExactly(unnamed);
    }

    private static List<String> found(String words) {
        return CLIENT.get(Client.SETS + "?q=" + words)
                .json()
                .path("items")
                .valueStream()
                .map(set -> Client.SETS + "/" + set.path("id").asString())
                .toList();
    }
}

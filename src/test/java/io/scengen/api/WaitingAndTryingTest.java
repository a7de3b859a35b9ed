package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What saves a program a loop or a second call. */
@OverHttp
class WaitingAndTryingTest {
    private static final Client CLIENT = LocalService.CLIENT;
    private static final String SMALL = "{'model':'equity-lognormal','scenarios':20,'years':2,'seed':1%s}";

    @Test
    void aGetWaitsForTheEnd() {
        String set = CLIENT.post(Client.SETS, "{'model':'academy-airg','scenarios':3000}")
                .expect(202)
                .header("Location");

        assertThat(CLIENT.waiting().status(set)).isEqualTo("succeeded");
        CLIENT.with("Prefer", "wait=soon").get(set).expect(422);
    }

    @Test
    void everyRouteThatMakesASetTakesLabelsAndNoneIsInherited() {
        Client client = CLIENT.waiting();
        String set = client.generate(SMALL, ",'labels':['made','2026Q4']");
        Map<String, String> labelled = Map.of(
                set,
                "['made','2026Q4']",
                client.post(set + "/variants", "{'years':1,'labels':['varied']}")
                        .succeeded(),
                "['varied']",
                client.post(set + "/variants", "{'years':1}").succeeded(),
                "[]",
                client.post(set + "/selections", "{'method':'pivot','size':3,'labels':['picked']}")
                        .succeeded(),
                "['picked']",
                client.post(
                                Uploads.IMPORTS + "?labels=a,b",
                                client.get(set + "/scenarios.csv").bytes())
                        .succeeded(),
                "['a','b']");

        labelled.forEach((made, labels) -> {
            assertThat(client.get(made).json().path("labels"))
                    .isEqualTo(Sets.json("{'labels':%s}", labels).path("labels"));
            assertThat(client.get(made).json().path("request").has("labels")).isFalse();
        });
        assertThat(client.get(Client.SETS + "?label=varied").json().path("items"))
                .hasSize(1);
        assertThat(client.post(Client.SETS, SMALL, ",'labels':['a','a']")
                        .expect(422)
                        .text())
                .contains("/labels");
    }

    @Test
    void aPreviewSaysWhatTheSetWillAndMakesNone() {
        String request = "{'model':'academy-airg','scenarios':50,'years':2,'name':'only previewed'}";
        JsonNode preview = CLIENT.post(Client.SETS + "/preview", request).ok().json();

        assertThat(CLIENT.get(Client.SETS + "?q=previewed").json().path("items"))
                .isEmpty();
        String set = CLIENT.generate(request);
        Stream.of("request", "warnings", "assumptions")
                .forEach(field -> assertThat(preview.path(field))
                        .isNotEmpty()
                        .isEqualTo(CLIENT.get(set).json().path(field)));
        assertThat(preview.path("bytes").asDouble())
                .isCloseTo(CLIENT.get(set + "/scenarios.parquet").bytes().length, withinPercentage(10));
        assertThat(CLIENT.post(Client.SETS + "/preview", SMALL, ",'months':5")
                        .expect(422)
                        .text())
                .contains("/months");
    }

    @Test
    void conditionsAreEvaluatedOnEveryRoute() {
        String set = CLIENT.generate(SMALL, ",'name':'\u00dcbersicht 2026'");
        String file = set + "/scenarios.parquet";
        Client.Reply whole = CLIENT.get(file);

        assertThat(whole.header("Content-Disposition")).contains("filename*=UTF-8''%C3%9Cbersicht-2026.parquet");
        CLIENT.with("If-Match", "\"x\", " + whole.header("ETag")).get(file).ok();
        CLIENT.with("If-Match", "W/" + whole.header("ETag")).get(file).expect(412);
        CLIENT.with("If-None-Match", "W/" + whole.header("ETag")).get(file).expect(304);
        for (String path : List.of(file, file + "?step=year", set, set + "/funnel.csv")) {
            CLIENT.with("If-Match", "*").get(path).ok();
            CLIENT.with("If-Match", "\"other\"").get(path).expect(412);
            assertThat(CLIENT.with("If-None-Match", "*").discard(path).status()).isEqualTo(304);
        }
        CLIENT.with("If-Match", "\"other\"").delete(set).expect(412);
        CLIENT.with("If-Match", "*").delete(set).expect(204);
        CLIENT.with("If-None-Match", "*").get(set).expect(404);
    }
}

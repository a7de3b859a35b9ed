package io.scengen.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.Fixture;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Trials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the releases stored opens with roles and a lineage, says what is known to be wrong with it, and can be built on. */
@OverHttp
class EarlierSetsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everySetHasRolesAndCanBeVariedAndSelectedFrom(int format) throws IOException {
        Fixture fixture = Fixture.unpack(format, folder);
        try (LocalService service = new LocalService(fixture.data())) {
            Client client = service.client().waiting();
            List<JsonNode> sets = client.get(Client.SETS + "?status=succeeded&limit=100")
                    .ok()
                    .json()
                    .path("items")
                    .valueStream()
                    .toList();
            assertThat(sets).hasSizeGreaterThan(3);
            for (JsonNode set : Trials.of(sets)) {
                String path = set.at("/links/self").asString();
                assertThat(set.path("series").valueStream()).allMatch(series -> series.has("role"));
                client.post(path + "/selections", "{'method':'pivot','size':1}").succeeded();
                if (!set.at("/lineage/0/kind").asString().equals("imported")) {
                    assertThat(client.get(client.post(path + "/variants", "{}").succeeded() + "/fingerprint")
                                    .text())
                            .as(set.toString())
                            .isEqualTo(client.get(path + "/fingerprint").text());
                }
            }
            String model = sets.stream()
                    .flatMap(set -> set.path("request").optional("model").stream())
                    .findFirst()
                    .orElseThrow()
                    .asString();
            assertThat(client.get(Client.SETS + "?limit=100&model=" + model)
                            .json()
                            .path("items")
                            .findValuesAsString("id"))
                    .containsAll(sets.stream()
                            .filter(set -> set.at("/request/model").asString("").equals(model))
                            .map(set -> set.path("id").asString())
                            .toList());
            if (format == 2) {
                assertDescribed(client, fixture.recorded());
            }
        }
    }

    private static void assertDescribed(Client client, JsonNode recorded) {
        Function<String, JsonNode> set = name ->
                client.get(recorded.path("sets").path(name).asString()).ok().json();
        assertThat(set.apply("market-gbm").path("series").findValuesAsString("role"))
                .containsOnly("price-index", "yield");
        assertThat(set.apply("market-consistent").path("series").findValuesAsString("role"))
                .contains("total-return", "deflator", "yield", "state");
        assertThat(set.apply("cas-soa").path("series").findValuesAsString("role"))
                .contains("real-yield", "price-level");
        assertThat(Stream.of("academy-airg", "risk-neutral-picks", "new-york-7", "import")
                        .map(name -> set.apply(name).path("measure").asString()))
                .containsExactly("real-world", "risk-neutral", "deterministic", "unknown");
        assertThat(set.apply("of-a-selection").path("lineage").findValuesAsString("kind"))
                .containsExactly("generated", "selected", "selected");
        Map.of(
                        "picked-on-the-deflator",
                        "picked on a deflator",
                        "picks-on-another-factor-count",
                        "other random numbers",
                        "variant-on-another-preset",
                        "dropped what the base stated",
                        "variant-of-a-batch",
                        "adaptive batch",
                        "equal-weights-of-heavy-ones",
                        "heavier scenarios",
                        "euro-labelled-sterling",
                        "labelled GBP",
                        "not-the-workbooks",
                        "They are not the workbook's")
                .forEach((name, warning) -> assertThat(
                                client.get(recorded.path("touched").path(name).asString())
                                        .json()
                                        .path("warnings")
                                        .toString())
                        .as(name)
                        .contains(warning));
        assertThat(recorded.path("sets").propertyNames())
                .allSatisfy(name -> assertThat(set.apply(name).path("warnings").toString())
                        .as(name)
                        .doesNotContain("gave no warning"));
    }
}

package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@OverHttp
class SetLifeTest {
    private static final String TINY = "{'model':'academy-2008','scenarios':3,'years':1}";
    private static final String SLOW =
            "{'model':'academy-2008','scenarios':1000000,'years':100,'step':'year','series':['equity_us']}";

    private final LocalService service = LocalService.shared();
    private final Client client = service.client();

    @Test
    void aLargeSetShowsProgressLetsASmallOnePassAndCanBeCancelled() {
        Client.Reply accepted = client.post(Client.SETS, SLOW).expect(202);
        String large = accepted.header("Location");
        assertThat(accepted.header("Retry-After")).isNotNull();
        Awaitility.await().until(() -> client.get(large).json().path("progress").asDouble() > 0);
        assertThat(client.get(large + "/funnel").expect(409).header("Retry-After"))
                .isNotNull();

        client.generate(TINY);
        assertThat(client.status(large)).isEqualTo("running");

        assertThat(client.post(large + "/cancel", "").ok().json().path("status").asString())
                .isEqualTo("cancelled");
        assertThat(client.get(large + "/funnel").expect(409).header("Retry-After"))
                .isNull();
        Awaitility.await().until(() -> service.files(large).isEmpty());
    }

    @Test
    void aWaitThatRunsOutAnswers202() {
        client.delete(client.with("Prefer", "respond-async, wait=1")
                        .post(Client.SETS, SLOW)
                        .expect(202)
                        .header("Location"))
                .expect(204);
    }

    @Test
    void aKeyGivesOneSetForAsLongAsItExists() {
        Client keyed = client.with("Idempotency-Key", "quarter-end").waiting();
        Set<String> made = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> keyed.post(Client.SETS, TINY).succeeded(), task -> new Thread(task).start()))
                .limit(6)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .collect(Collectors.toSet());
        assertThat(made)
                .containsExactly(keyed.post(Client.SETS, "{ 'years':1, 'scenarios':3, 'model':'academy-2008' }")
                        .succeeded());
        keyed.post(Client.SETS, TINY.replace("3", "4")).expect(422);
        String first = made.iterator().next();
        client.post(first + "/cancel", "").expect(409);
        client.delete(first).expect(204);
        client.get(first).expect(404);
        assertThat(service.files(first)).isEmpty();
        assertThat(keyed.post(Client.SETS, TINY).succeeded()).isNotEqualTo(first);
    }

    @Test
    void setsAreListedInPagesAndSurviveARestart(@TempDir Path data) {
        List<String> made;
        String csv;
        try (LocalService first = new LocalService(data)) {
            made = Stream.generate(() -> first.client().generate(TINY)).limit(3).toList();
            csv = first.client().get(made.get(0) + "/scenarios.csv").ok().text();
        }
        try (LocalService second = new LocalService(data)) {
            Client again = second.client();
            JsonNode page = again.get(Client.SETS + "?limit=2&status=succeeded").json();
            JsonNode rest = again.get(Client.SETS + "?limit=2&cursor="
                            + page.path("nextCursor").asString())
                    .json();
            assertThat(page.findValuesAsString("self")).containsExactly(made.get(2), made.get(1));
            assertThat(rest.findValuesAsString("self")).containsExactly(made.get(0));
            assertThat(rest.path("nextCursor").isNull()).isTrue();
            assertThat(again.get(Client.SETS + "?status=failed").json().path("items"))
                    .isEmpty();
            assertThat(again.get(made.get(0) + "/scenarios.csv").text()).isEqualTo(csv);
        }
    }
}

package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.testing.Client;
import io.scengen.testing.Fixture;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** What a release stored opens whole, and its requests give the same values again. Later builds may add fields, but not change these. */
@OverHttp
class StoredFormTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aReleasesDataFolderOpensWhole(int format) throws IOException {
        Fixture fixture = Fixture.unpack(format, folder);
        try (LocalService service = new LocalService(fixture.data())) {
            assertOpensWhole(service.client(), fixture.recorded());
        }
    }

    /** The requests cover every model and selection method, so this pins the picks and their weights too. */
    @Test
    void theRequestsOfTheSecondReleaseAreStillPinned() throws IOException {
        Fixture fixture = Fixture.unpack(2, folder);
        assertThat(fixture.recorded().path("requests").findValuesAsString("method"))
                .contains("significance", "pivot", "clara", "tail", "adaptive", "given");
        try (LocalService service = new LocalService(fixture.data())) {
            Client client = service.client().waiting();
            for (JsonNode request : fixture.recorded().path("requests")) {
                String again = client.post(request.path("path").asString(), request.path("body"))
                        .succeeded();
                for (String route : List.of("/fingerprint", "/picks.csv")) {
                    JsonNode answer = fixture.recorded()
                            .path("answers")
                            .get(request.path("set").asString() + route);
                    if (answer != null) {
                        assertAnswers(client.get(again + route), answer, request.path("body") + route);
                    }
                }
            }
        }
    }

    @Test
    void theCheckFailsOnADeliberateBreak() throws IOException {
        Fixture fixture = Fixture.unpack(1, folder);
        // To the test, this is what a build that looks for a stored file under another name would be.
        Files.move(fixture.data().resolve("sets"), fixture.data().resolve("moved"));
        try (LocalService service = new LocalService(fixture.data())) {
            assertThatThrownBy(() -> assertOpensWhole(service.client(), fixture.recorded()))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("is missing");
        }
    }

    private static void assertOpensWhole(Client client, JsonNode recorded) {
        assertThat(recorded.path("answers").size()).isGreaterThan(10);
        recorded.path("answers")
                .properties()
                .forEach(answer -> assertAnswers(client.get(answer.getKey()), answer.getValue(), answer.getKey()));
        for (JsonNode post : recorded.path("posts")) {
            String path = post.path("path").asString();
            assertAnswers(client.post(path, post.path("body")), post.path("answer"), path);
        }
        String queued = recorded.at("/queued/set").asString();
        assertThat(client.awaitEnd(queued)).isEqualTo("succeeded");
        assertAnswers(client.get(queued + "/scenarios.csv?decimals=full"), recorded.at("/queued/csv"), queued);
    }

    private static void assertAnswers(Client.Reply reply, JsonNode expected, String where) {
        Fixture.assertHolds(
                expected.isString()
                        ? StringNode.valueOf(reply.ok().text())
                        : reply.ok().json(),
                expected,
                where);
    }
}

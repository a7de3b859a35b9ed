package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.json.Json;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * Opens a data folder of format version 1, which has a set of each origin, a dataset, and a set that was still queued.
 * Its {@code answers.json} has what each route gave at the time. Later builds may add fields, but not change these.
 */
class StoredFormTest {
    @Test
    void aDataFolderOfVersionOneOpensWhole(@TempDir Path folder) throws IOException {
        unpack(folder);
        assertOpensWhole(folder);
    }

    @Test
    void theCheckFailsOnADeliberateBreak(@TempDir Path folder) throws IOException {
        unpack(folder);
        // To the test, this is what a build that looks for a stored file under another name would be.
        Files.move(folder.resolve("data/sets"), folder.resolve("data/moved"));
        assertThatThrownBy(() -> assertOpensWhole(folder))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("is missing");
    }

    private static void unpack(Path folder) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(Path.of("src/test/resources/format-1.zip"))) {
            FileSystemUtils.copyRecursively(archive.getPath("/"), folder);
        }
    }

    private static void assertOpensWhole(Path folder) {
        JsonNode recorded = Json.MAPPER.readTree(folder.resolve("answers.json"));
        try (LocalService service = new LocalService(folder.resolve("data"))) {
            Client client = service.client();
            assertThat(recorded.path("answers").size()).isGreaterThan(10);
            recorded.path("answers").properties().forEach(answer -> {
                Client.Reply reply = client.get(answer.getKey()).ok();
                if (answer.getValue().isString()) {
                    assertThat(reply.text())
                            .as(answer.getKey())
                            .isEqualTo(answer.getValue().asString());
                } else {
                    assertHolds(reply.json(), answer.getValue(), answer.getKey());
                }
            });
            String queued = recorded.at("/queued/set").asString();
            assertThat(client.awaitEnd(queued)).isEqualTo("succeeded");
            assertThat(client.get(queued + "/scenarios.csv?decimals=full").text())
                    .isEqualTo(recorded.at("/queued/csv").asString());
        }
    }

    private static void assertHolds(JsonNode actual, JsonNode expected, String where) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(actual.path(field.getKey()), field.getValue(), where + "/" + field.getKey()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(where).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(actual.get(i), expected.get(i), where + "/" + i));
        } else {
            assertThat(actual).as(where).isEqualTo(expected);
        }
    }
}

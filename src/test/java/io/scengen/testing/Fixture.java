package io.scengen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * A data folder that a release wrote, unpacked. Its {@code answers.json} has what that release answered. Since format 2 it also
 * has the request behind each set, and a name for each.
 */
public record Fixture(Path data, JsonNode recorded) {
    public static Fixture unpack(int format, Path folder) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(Path.of("src/test/resources/format-" + format + ".zip"))) {
            FileSystemUtils.copyRecursively(archive.getPath("/"), folder);
        }
        return new Fixture(folder.resolve("data"), Json.MAPPER.readTree(folder.resolve("answers.json")));
    }

    /** Opens its catalogue, while no service has it open. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:h2:file:" + data.resolve("catalogue") + ";MODE=PostgreSQL");
    }

    /** The actual tree has every field of the expected one, and may have more. */
    public static void assertHolds(JsonNode actual, JsonNode expected, String where) {
        assertThat(actual.isMissingNode()).as("%s is gone", where).isFalse();
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(actual.path(field.getKey()), field.getValue(), where + "/" + field.getKey()));
        } else if (where.endsWith("/warnings")) {
            // A later build may warn of more.
            assertThat(actual.valueStream())
                    .as(where)
                    .containsAll(expected.valueStream().toList());
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(where).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(actual.get(i), expected.get(i), where + "/" + i));
        } else {
            assertThat(actual).as(where).isEqualTo(expected);
        }
    }
}

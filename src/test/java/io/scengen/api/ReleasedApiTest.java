package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.testing.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A program that was written against a release keeps working. */
class ReleasedApiTest {
    private static final Path CURRENT = Path.of("openapi", "openapi.yaml");

    /** Released values that were wrong: these stocks did not earn the start curve's rates. */
    private static final Set<String> CORRECTED = Set.of("cas-soa/us-2010 ba67671056317cbb");

    private static JsonNode read(Path description) throws IOException {
        return Json.MAPPER.valueToTree(new Yaml().load(Files.readString(description)));
    }

    @Test
    void everyReleasedRouteFieldAndPinnedValueStands() throws IOException {
        for (Path release : Releases.all()) {
            assertThat(ApiBreaks.between(read(release.resolve("openapi.yaml")), read(CURRENT)))
                    .isEmpty();
            assertThat(Files.readAllLines(Path.of("src/test/resources/pinned-hashes.txt")))
                    .containsAll(Files.readAllLines(release.resolve("pinned-hashes.txt")).stream()
                            .filter(line -> !CORRECTED.contains(line))
                            .toList());
        }
    }

    @Test
    void eachKindOfDeliberateBreakIsFound() throws IOException {
        String funnel = "/paths/~1v1~1scenario-sets~1{id}~1funnel/get";
        String selection = "/components/schemas/SelectionRequest";
        Map<String, Consumer<ObjectNode>> edits = Map.of(
                "/v1/datasets is gone", api -> api.withObject("/paths").remove("/v1/datasets"),
                "\"series\" is gone",
                        api -> api.withArray(funnel + "/parameters")
                                .removeIf(each -> each.path("name").asString().equals("series")),
                "needs the new parameter",
                        api -> api.withArray(funnel + "/parameters")
                                .addObject()
                                .put("name", "new")
                                .put("required", true),
                "properties/name is gone",
                        api -> api.withObject(selection + "/properties").remove("name"),
                "was \"integer\"",
                        api -> api.withObject(selection + "/properties/size").put("type", "string"),
                "tighter maximum",
                        api -> api.withObject(selection + "/properties/size").put("maximum", 2),
                "newly needs \"name\"",
                        api -> api.withArray(selection + "/required").add("name"),
                "may now lack",
                        api -> api.withObject("/components/schemas/Dataset").remove("required"),
                "enum/", api -> ((ArrayNode) api.at(selection + "/properties/method/enum")).remove(0));
        JsonNode current = read(CURRENT);
        assertThat(ApiBreaks.between(current, current)).isEmpty();
        edits.forEach((expected, edit) -> {
            ObjectNode broken = (ObjectNode) current.deepCopy();
            edit.accept(broken);
            assertThat(ApiBreaks.between(current, broken)).as(expected).anyMatch(found -> found.contains(expected));
        });
    }
}

package io.scengen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.scengen.format.json.Json;
import io.scengen.testing.Client;
import io.scengen.testing.FullRunOnly;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Reference;
import io.scengen.testing.Uploads;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs the commands that the manual prints. It needs bash, curl, jq and python3. */
class ManualIT {
    /** Any answer that is no success, and any set that failed, ends the script. */
    private static final String STRICT = """
            set -euo pipefail
            curl() { command curl --fail-with-body "$@" | tee -a answers; }
            """;

    @TempDir
    static Path folder;

    private static JarProcess node;

    @BeforeAll
    static void start() {
        assumeTrue(
                Stream.of("bash", "curl", "jq", "python3")
                        .allMatch(tool -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(place -> Files.isExecutable(Path.of(place, tool)))),
                "bash, curl, jq or python3 is not on the PATH");
        node = new JarProcess(
                folder.resolve("data"), "-Xmx1g", "-XX:TieredStopAtLevel=4", "SCENGEN_FRED_URL=http://127.0.0.1:1/");
    }

    @AfterAll
    static void stop() {
        if (node != null) {
            node.close();
        }
    }

    @Test
    void theWalkThroughRuns() throws Exception {
        shell("README.md");
        assertThat(Files.readAllLines(folder.resolve("fifty.csv"))).hasSize(1 + 50 * 361);
    }

    @Test
    @FullRunOnly
    void theGuideGoesFromTheCurvesToAFingerprintThatPythonConfirms() throws Exception {
        Files.writeString(folder.resolve("treasury.csv"), Uploads.TREASURY);
        shell("docs/quarter-end.md");
        assertThat(run("python3", "-c", blocks("docs/quarter-end.md", "python") + "print(fingerprint('few.csv'))")
                        .strip())
                .isEqualTo(Json.MAPPER
                        .readTree(folder.resolve("fingerprint.json"))
                        .path("sha256")
                        .asString());
        assertThat(folder.resolve("evidence.zip")).isNotEmptyFile();
    }

    @Test
    void theRiskNeutralExampleGoesFromEiopasWorkbooksToASetThatPasses() throws Exception {
        for (Path workbook : Reference.folder("eiopa")) {
            Files.copy(workbook, folder.resolve(workbook.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        shell("docs/models/market-consistent.md");
        assertThat(Json.MAPPER
                        .readTree(folder.resolve("consistency.json"))
                        .path("passed")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void bothGuidesOfTheEconomyEndInASetThatPasses() throws Exception {
        for (Path workbook : Reference.folder("eiopa")) {
            Files.copy(workbook, folder.resolve(workbook.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        shell("docs/models/economy.md");

        assertThat(Stream.of("prices.json", "views.json")
                        .map(file -> Json.MAPPER
                                .readTree(folder.resolve(file))
                                .path("passed")
                                .asBoolean()))
                .containsOnly(true);
    }

    private static String blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .filter(block -> !block.startsWith("mvn"))
                .collect(Collectors.joining());
    }

    private static void shell(String page) throws IOException, InterruptedException {
        run(
                "bash",
                "-c",
                STRICT
                        + blocks(page, "sh")
                                .replace("http://localhost:8080", node.client().base()));
        assertThat(Files.readString(folder.resolve("answers")))
                .contains("succeeded")
                .doesNotContain("\"status\":\"failed\"");
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void thePensionFundsGuideEndsInAFunnelAndTheChanceOfADeficit() throws Exception {
        shell("docs/portfolios.md");

        assertThat(folder.resolve("funding.svg")).content().contains("<svg", "funding");
        assertThat(Json.MAPPER
                        .readTree(folder.resolve("deficit.json"))
                        .at("/tests/0/value")
                        .asDouble())
                .isStrictlyBetween(0.0, 1.0);
    }

    /** The exact figure is 17.4711 on the curve of the example, which the preset has too. */
    @Test
    @FullRunOnly
    void theNestedGuideEndsInACheckedValueAtRisk() throws Exception {
        shell("docs/nested.md");
        JsonNode values = Json.MAPPER.readTree(folder.resolve("values.json"));

        assertThat(Stream.of(values, Json.MAPPER.readTree(folder.resolve("nested-tests.json")))
                        .map(each -> each.path("passed").asBoolean()))
                .containsOnly(true);
        assertThat(17.4711)
                .isBetween(
                        values.at("/valueAtRisk/lower").asDouble()
                                - 2 * values.at("/valueAtRisk/standardError").asDouble(),
                        values.at("/valueAtRisk/upper").asDouble()
                                + 2 * values.at("/valueAtRisk/standardError").asDouble());
    }

    @Test
    void theGoesGuideEndsInASubsetOfEqualWeights() throws Exception {
        String set = node.client()
                .generate(
                        "{'model':'goes-form','seed':1,'scenarios':1000,'series':['rate_1y','rate_20y','equity_us']}");
        List<String> rows = node.client()
                .get(set + "/scenarios.csv?values=returns")
                .text()
                .lines()
                .skip(1)
                .map(row -> row + ",0")
                .toList();
        Files.writeString(
                folder.resolve("goes.csv"),
                "Scen,TIME,US Treasury 1 Year Yield - Coupon,US Treasury 20 Year Yield - Coupon,Large Cap Price,Large Cap Income\n"
                        + String.join("\n", rows) + "\n");
        shell("docs/models/goes.md");

        assertThat(node.client()
                        .get(Client.SETS + "?limit=1")
                        .json()
                        .at("/items/0/scenarios")
                        .asInt())
                .isEqualTo(200);
    }
}

package io.scengen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.model.Models;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class GenerateTest {
    private static final Map<String, String> DOWNLOADS = Map.of(
            "parquet", "/scenarios.parquet", "csv", "/scenarios.csv", "xlsx", "/scenarios.xlsx", "zip", "/airg.zip");

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private int run(Object request, Object... arguments) {
        return Commands.run(
                new ByteArrayInputStream(request.toString().getBytes(UTF_8)),
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.concat(Stream.of("generate", "-"), Stream.of(arguments))
                        .map(String::valueOf)
                        .toArray(String[]::new));
    }

    static Stream<String> models() {
        return Models.names().stream();
    }

    @OverHttp
    @ParameterizedTest
    @MethodSource("models")
    void theFileIsTheServicesDownload(String model) throws IOException {
        ObjectNode request = (ObjectNode) Json.MAPPER.readTree(Path.of("examples", model + ".json"));
        if (Models.named(model).orElseThrow().fixedCount().isEmpty()) {
            request.put("scenarios", 32).put("seed", 26);
        }
        assertSameFiles(request, request);
    }

    /** The shared service cuts this set into parts. */
    @OverHttp
    @Test
    void historyStandsForTheDatasetAndPartsChangeNoByte() throws IOException {
        Path history = Files.writeString(folder.resolve("treasury.csv"), Uploads.TREASURY);
        JsonNode dataset = LocalService.CLIENT
                .post(Uploads.DATASETS, Files.readAllBytes(history))
                .json();
        ObjectNode request = (ObjectNode) Sets.json(
                "{'model':'academy-airg','valuationDate':'%s','scenarios':1500,'step':'year','series':['rate_1y'],'parameters':{'meanReversionPoint':0.04}}",
                "2025-06-30");

        assertSameFiles(
                request, request.deepCopy().put("history", dataset.path("id").asString()), "--history", history);
    }

    private void assertSameFiles(JsonNode request, JsonNode ofService, Object... options) throws IOException {
        String set = LocalService.CLIENT.waiting().post(Client.SETS, ofService).succeeded();
        for (Map.Entry<String, String> format : DOWNLOADS.entrySet()) {
            Path file = folder.resolve("set." + format.getKey());
            assertThat(run(request, ArrayUtils.addAll(options, "--out", file)))
                    .as(said::toString)
                    .isZero();
            byte[] served =
                    LocalService.CLIENT.get(set + format.getValue()).ok().bytes();
            if (format.getKey().equals("xlsx")) {
                assertThat(undated(Files.readAllBytes(file))).isEqualTo(undated(served));
            } else {
                assertThat(Arrays.mismatch(Files.readAllBytes(file), served))
                        .as(format.getKey())
                        .isEqualTo(-1);
            }
        }
        LocalService.CLIENT
                .get(set)
                .json()
                .path("warnings")
                .forEach(warning -> assertThat(said.toString()).contains("warning: " + warning.asString()));
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    /** A hash of each entry of a workbook, but for the one that holds its date. */
    private static Map<String, Integer> undated(byte[] workbook) throws IOException {
        Map<String, Integer> entries = new TreeMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                entries.put(
                        entry.getName(),
                        Arrays.hashCode(zip.getInputStream(entry).readAllBytes()));
            }
        }
        assertThat(entries.remove("docProps/core.xml")).isNotNull();
        return entries;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'model':'cas-soa','yers':1,'scenarios':0}                         | set.csv  | (?s).*/yers: .*/scenarios: .*
            {'model':                                                          | set.csv  | (?s).*line 1: .*
            {'model':'cas-soa'}                                                | set.txt  | (?s).*End it in .parquet.*
            {'model':'cas-soa'}                                                | no/a.csv | (?s).*folder that exists.*
            {'model':'academy-airg'}                                           | set.xlsx | (?s).*A workbook may hold.*
            {'model':'academy-airg','history':'x','valuationDate':'2020-12-31'} | set.csv  | (?s).*Give its files with --history.*
            """)
    void aBadRequestListsItsFaultsAndLeavesNothing(String request, String out, String faults) {
        assertThat(run(request.replace('\'', '"'), "--out", folder.resolve(out)))
                .isEqualTo(2);
        assertThat(said.toString()).matches(faults);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theServicesSettingsAreNoCommand() {
        assertThat(Stream.of("--demo", "--server.port=1", "a=b")
                        .map(setting -> Commands.areMeant(new String[] {setting})))
                .containsOnly(false);
        assertThat(Stream.of("generate", "generat", "--version").map(word -> Commands.areMeant(new String[] {word})))
                .containsOnly(true);
    }
}

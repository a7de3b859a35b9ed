package io.scengen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.job.Manifest;
import io.scengen.testing.Client;
import io.scengen.testing.DuckDb;
import io.scengen.testing.FullRunOnly;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar carries less than the tests' class path, so whatever loads a library late is tried on the jar itself. */
class PackagedJarIT {
    @Test
    void itReadsParquetAndWorkbooksAndServesItsDescription(@TempDir Path folder) throws Exception {
        try (JarProcess node = new JarProcess(folder.resolve("data"))) {

            Client client = node.client().with("Prefer", "wait=30");
            String set = client.generate(
                    "{'model':'academy-airg','scenarios':20,'years':10,'series':['rate_1y','equity_us']}");
            String values = client.get(set + "/scenarios.csv").text();
            Path own = Files.write(
                    folder.resolve("own.parquet"),
                    client.get(set + "/scenarios.parquet").bytes());
            List<byte[]> files = new ArrayList<>(List.of(
                    Files.readAllBytes(own),
                    client.get(set + "/scenarios.xlsx").ok().bytes()));
            for (String codec : List.of("snappy", "gzip", "zstd", "lz4_raw")) {
                Path file = folder.resolve(codec);
                DuckDb.run(
                        "copy (select * from '%s') to '%s' (format parquet, compression %s, parquet_version %s)",
                        own, file, codec, codec.equals("zstd") ? "v2" : "v1");
                files.add(Files.readAllBytes(file));
            }
            files.forEach(file -> assertThat(client.get(
                                    client.post(Client.SETS + "/imports", file).succeeded() + "/scenarios.csv")
                            .text())
                    .isEqualTo(values));
            byte[] damaged = files.get(2).clone();
            Arrays.fill(damaged, damaged.length - 200, damaged.length - 8, (byte) 7);
            assertThat(client.post(Client.SETS + "/imports", damaged).text()).contains("damaged");

            assertThat(client.get("/v3/api-docs.yaml").ok().text())
                    .isEqualTo(Files.readString(Path.of("openapi", "openapi.yaml")));
            assertThat(client.get("/swagger-ui/swagger-initializer.js").ok().text())
                    .contains("/v3/api-docs");
            assertThat(client.get("/actuator/prometheus").ok().text())
                    .contains("scengen_scenarios_total", "jvm_memory_used_bytes", "http_server_requests");
            for (Path sheet : Reference.available() ? Reference.folder("sheets") : List.<Path>of()) {
                client.post("/v1/datasets", Files.readAllBytes(sheet)).expect(201);
            }
        }
    }

    @Test
    @FullRunOnly
    void aSettingThatChoosesOtherBeansIsApplied(@TempDir Path folder) {
        try (JarProcess node = new JarProcess(folder, "MANAGEMENT_ENDPOINTS_WEB_EXPOSURE_INCLUDE=health,loggers")) {
            node.client().get("/actuator/loggers").ok();
        }
    }

    @Test
    void aCommandThatIsKilledLeavesTheOldFile(@TempDir Path folder) throws Exception {
        Path request = Files.writeString(
                folder.resolve("request.json"), "{\"model\":\"academy-airg\",\"scenarios\":200000,\"seed\":1}");
        Path out = Files.writeString(folder.resolve("set.parquet"), "old");
        Process command = command("generate", request.toString(), "--out", out.toString());
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> FileUtils.sizeOfDirectory(folder.toFile()) > 1 << 20);
        command.destroyForcibly().waitFor();

        assertThat(out).hasContent("old");
        Files.writeString(request, "{\"model\":\"new-york-7\"}");
        command = command("generate", request.toString(), "--out", out.toString());
        assertThat(command.getInputStream()).as("standard output").isEmpty();
        assertThat(command.waitFor()).isZero();
        assertThat(Files.readAllBytes(out)).endsWith("PAR1".getBytes(UTF_8));
        assertThat(command("--version").getInputStream()).hasContent("Scengen " + Manifest.PROGRAM_VERSION);
    }

    private static Process command(String... arguments) throws IOException {
        return new ProcessBuilder(ArrayUtils.addAll(
                        new String[] {
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-jar",
                            "target/scengen.jar"
                        },
                        arguments))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** The SDK loads these by name, when a profile asks for them. */
    @Test
    void itHasTheSdksWaysOfSigningIn() throws IOException {
        try (JarFile jar = new JarFile("target/scengen.jar")) {
            assertThat(Stream.of(
                            "sso/auth/SsoProfileCredentialsProviderFactory",
                            "ssooidc/SsoOidcProfileTokenProviderFactory",
                            "sts/internal/StsProfileCredentialsProviderFactory",
                            "signin/auth/LoginProfileCredentialsProviderFactory"))
                    .allMatch(name -> jar.getEntry("software/amazon/awssdk/services/" + name + ".class") != null);
        }
    }
}

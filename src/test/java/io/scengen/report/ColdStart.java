package io.scengen.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.JarProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** What a user waits for from a cold start, with the service and with the command. */
final class ColdStart {
    private static final Path CURRENT = Path.of("target/scengen.jar");

    private ColdStart() {}

    static String table(Path folder) throws Exception {
        double[] times =
                Stopwatch.inTurns(3, () -> toFirstFunnel(folder), () -> byCommand(folder), () -> byService(folder));
        return Stopwatch.row("From `java -jar` to the default set's funnel", times[0])
                + Stopwatch.row(
                        "The default set as Parquet, by `generate` from a cold start",
                        times[1],
                        "Starting the service and asking it",
                        times[2]);
    }

    private static double toFirstFunnel(Path folder) throws IOException {
        Path data = Files.createTempDirectory(folder, "start");
        long launch = System.nanoTime();
        try (JarProcess node = new JarProcess(CURRENT, data)) {
            node.client()
                    .get(node.client().generate("{'model':'academy-airg'}") + "/funnel")
                    .ok();
            return (System.nanoTime() - launch) / 1e9;
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }

    private static double byCommand(Path folder) throws Exception {
        Path request = Files.writeString(folder.resolve("request.json"), "{\"model\":\"academy-airg\"}");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-jar",
                        CURRENT.toString(),
                        "generate",
                        request.toString(),
                        "--out",
                        folder.resolve("set.parquet").toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        return Stopwatch.once(() -> assertThat(command.start().waitFor()).isZero());
    }

    private static double byService(Path folder) throws Exception {
        Path data = Files.createTempDirectory(folder, "start");
        long launch = System.nanoTime();
        try (JarProcess node = new JarProcess(CURRENT, data)) {
            Stopwatch.curl(
                    node.client().base() + node.client().generate("{'model':'academy-airg'}") + "/scenarios.parquet");
            return (System.nanoTime() - launch) / 1e9;
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }
}

package io.scengen.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.JarProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** The start and the workbook's archive, in turns with the first release, which {@code .ci/check-releases} builds. */
final class BesideRelease {
    private static final Path RELEASE = Path.of("target/releases/a5ae1d7/scengen.jar");
    private static final Path CURRENT = Path.of("target/scengen.jar");

    private BesideRelease() {}

    static String table(Path folder) throws Exception {
        double[] starts =
                Stopwatch.inTurns(5, () -> toFirstFunnel(RELEASE, folder), () -> toFirstFunnel(CURRENT, folder));
        String table = Stopwatch.row(
                "From `java -jar` to the default set's funnel",
                starts[1],
                Docs.format("Release 0.1 (%.1f s)", starts[0]),
                starts[0]);
        double[] files = Stopwatch.inTurns(3, () -> byCommand(folder), () -> byService(folder));
        table += Stopwatch.row(
                "The default set as Parquet, by `generate` from a cold start",
                files[0],
                Docs.format("0.4 x starting the service and asking it (%.1f s)", files[1]),
                0.4 * files[1]);
        try (JarProcess release = new JarProcess(RELEASE, folder.resolve("old"));
                JarProcess current = new JarProcess(CURRENT, folder.resolve("new"))) {
            String request = "{'model':'academy-airg','series':['rates','funds']}";
            String old = release.client().base() + release.client().generate(request);
            String set = current.client().base() + current.client().generate(request);
            double[] zips = Stopwatch.inTurns(
                    3,
                    () -> Stopwatch.curl(old + "/airg.zip"),
                    () -> Stopwatch.curl(set + "/airg.zip"),
                    () -> Stopwatch.curl(set + "/airg.zip?compress=false"),
                    () -> Stopwatch.curl(set + "/scenarios.csv"));
            double asMany = zips[3] * size(set + "/airg.zip?compress=false") / size(set + "/scenarios.csv");
            return table
                    + Stopwatch.row(
                            "`airg.zip` of the rates and funds",
                            zips[1],
                            Docs.format("0.55 x release 0.1 (%.1f s)", zips[0]),
                            0.55 * zips[0])
                    + Stopwatch.row(
                            "The same with `compress=false`",
                            zips[2],
                            Docs.format("1.5 x as many bytes of the CSV download (%.2f s)", asMany),
                            1.5 * asMany);
        }
    }

    private static double toFirstFunnel(Path jar, Path folder) throws IOException {
        Path data = Files.createTempDirectory(folder, "start");
        long launch = System.nanoTime();
        try (JarProcess node = new JarProcess(jar, data)) {
            node.client()
                    .get(node.client().generate("{'model':'academy-airg'}") + "/funnel")
                    .ok();
            return (System.nanoTime() - launch) / 1e9;
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }

    private static double size(String address) throws IOException {
        try (InputStream download = URI.create(address).toURL().openStream()) {
            return download.transferTo(OutputStream.nullOutputStream());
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

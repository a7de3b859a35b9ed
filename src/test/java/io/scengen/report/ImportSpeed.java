package io.scengen.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Reference;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.awaitility.Awaitility;
import org.springframework.util.FileSystemUtils;

/** Uploads to the packaged jar, with a heap of 512 MB, from the first byte to {@code succeeded}. It writes docs/performance.md. */
public final class ImportSpeed {
    private static final int GOES_SCENARIOS = 10_000;
    private static final int GOES_PATTERNS = 8;

    private final Client client;
    private final Path file;
    private final StringBuilder table = new StringBuilder(Stopwatch.header());

    private ImportSpeed(Client client, Path file) {
        this.client = client.waiting();
        this.file = file;
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "speed").toAbsolutePath();
        try (JarProcess node = new JarProcess(folder.resolve("data"))) {
            ImportSpeed speed = new ImportSpeed(node.client(), folder.resolve("upload"));
            speed.layouts();
            speed.goes();
            Docs.replace("performance.md", "imports", speed.table + "\n" + Docs.platform());
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void layouts() throws Exception {
        String set = client.generate("{'model':'academy-airg','scenarios':23500,'seed':1}");
        for (String layout : List.of(
                "long",
                "series-rows",
                "tidy&numbers=1-9000",
                "scenario-rows&series=rate_1y",
                "scenario-columns&series=rate_1y&numbers=1-16000")) {
            client.exchange(
                    "GET",
                    set + "/scenarios.csv?layout=" + layout,
                    HttpRequest.BodyPublishers.noBody(),
                    HttpResponse.BodyHandlers.ofFile(
                            file,
                            StandardOpenOption.CREATE,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.TRUNCATE_EXISTING));
            if (layout.equals("long")) {
                table.append(Stopwatch.row(
                        "A preview of 1 GB of CSV",
                        Stopwatch.medianOf(
                                3,
                                () -> Stopwatch.curl(
                                        "-X",
                                        "POST",
                                        "-T",
                                        file.toString(),
                                        client.base() + Client.SETS + "/imports/preview")),
                        "1 s",
                        1));
            }
            client.delete(upload(
                    "CSV in the layout `" + layout.split("&", 2)[0] + "`",
                    Files.size(file),
                    layout.contains("rate_1y") ? "series=rate_1y" : ""));
        }
        client.delete(set);
    }

    private String upload(String what, long textBytes, String query) throws Exception {
        long start = System.nanoTime();
        Stopwatch.curl("-X", "POST", "-T", file.toString(), client.base() + Client.SETS + "/imports?" + query);
        String set = Client.SETS + "/"
                + client.get(Client.SETS + "?limit=1").json().at("/items/0/id").asString();
        Awaitility.await()
                .atMost(Duration.ofMinutes(20))
                .until(() -> !client.status(set).matches("queued|running"));
        assertThat(client.status(set)).as(() -> client.get(set).text()).isEqualTo("succeeded");
        table.append(Stopwatch.row(
                Docs.format("%s, %,d MB", what, textBytes / 1_000_000),
                (System.nanoTime() - start) / 1e9,
                "100 MB/s",
                textBytes / 1e8));
        return set;
    }

    private void goes() throws Exception {
        long bytes = writeGoes();
        client.delete(upload("A full GOES file, zipped, with `series=rates,funds`", bytes, "series=rates,funds"));
        String set = upload("The same with every column", bytes, "");
        table.append(Stopwatch.row(
                "Its criteria `naic-goes`",
                Stopwatch.medianOf(1, () -> Stopwatch.curl(client.base() + set + "/calibration?criteria=naic-goes")),
                "5 s",
                5));
    }

    /** Made-up numbers under the real header. The scenarios repeat a few patterns, too far apart for the compression to gain by it. */
    private long writeGoes() throws IOException {
        String header = Files.readAllLines(Reference.file("goes/field-test-2022-header.csv"))
                .get(0);
        String[] headings = header.split(",", -1);
        SplittableRandom random = new SplittableRandom(1);
        List<byte[]> rows = IntStream.range(0, GOES_PATTERNS * 1201)
                .mapToObj(row -> Arrays.stream(headings, 2, headings.length)
                        .map(heading -> Docs.format(
                                "%.7f",
                                heading.contains("Yield")
                                        ? (row % 1201 == 0 ? 0.04 : random.nextDouble(0.03, 0.05))
                                        : row % 1201 == 0 ? 0 : random.nextDouble(-0.02, 0.025)))
                        .collect(Collectors.joining(",", "," + row % 1201 + ",", "\n"))
                        .getBytes(UTF_8))
                .toList();
        long bytes = 0;
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 20));
                OutputStream text = new BufferedOutputStream(zip, 1 << 20)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("goes.csv"));
            text.write((header + "\n").getBytes(UTF_8));
            for (int scenario = 1; scenario <= GOES_SCENARIOS; scenario++) {
                byte[] number = Integer.toString(scenario).getBytes(UTF_8);
                for (byte[] row :
                        rows.subList(scenario % GOES_PATTERNS * 1201, (scenario % GOES_PATTERNS + 1) * 1201)) {
                    text.write(number);
                    text.write(row);
                    bytes += number.length + row.length;
                }
            }
        }
        return bytes;
    }
}

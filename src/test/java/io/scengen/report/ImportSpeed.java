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
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.springframework.util.FileSystemUtils;

/** Uploads to the packaged jar, with a heap of 512 MB, from the first byte to {@code succeeded}. It writes docs/performance.md. */
public final class ImportSpeed {
    private static final int GOES_SCENARIOS = 1000;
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
        String set = client.generate("{'model':'academy-airg','seed':1}");
        download(set + "/scenarios.parquet");
        besideDuckDb("Long Parquet", "read_parquet", Files.size(file), "");
        download(set + "/scenarios.csv");
        double secondsAByte = besideDuckDb("Long CSV", "read_csv", Files.size(file), "") / (double) Files.size(file);
        table.append(Stopwatch.row(
                "Its preview",
                Stopwatch.medianOf(
                        3,
                        () -> Stopwatch.curl(
                                "-X",
                                "POST",
                                "-T",
                                file.toString(),
                                client.base() + Client.SETS + "/imports/preview"))));
        String large = client.generate("{'model':'academy-airg','seed':1,'scenarios':16000,'series':['rate_1y']}");
        for (String layout : List.of("series-rows", "tidy&numbers=1-4000", "scenario-rows", "scenario-columns")) {
            boolean single = layout.startsWith("scenario");
            download((single ? large : set) + "/scenarios.csv?layout=" + layout);
            table.append(Stopwatch.row(
                    sized("CSV in the layout `" + layout.split("&", 2)[0] + "`", Files.size(file)),
                    Stopwatch.inTurns(3, () -> upload(single ? "series=rate_1y" : ""))[0],
                    "As many bytes of long CSV",
                    secondsAByte * (double) Files.size(file)));
        }
    }

    private void download(String path) {
        client.exchange(
                "GET",
                path,
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofFile(
                        file,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.TRUNCATE_EXISTING));
    }

    private static String sized(String what, long bytes) {
        return Docs.format("%s, %,d MB", what, bytes / 1_000_000);
    }

    private double besideDuckDb(String what, String reader, long bytes, String query) throws Exception {
        double[] times = Stopwatch.inTurns(5, () -> upload(query), () -> copyByDuckDb(reader));
        table.append(Stopwatch.row(sized(what, bytes), times[0], "DuckDB", times[1]));
        return times[0];
    }

    private double copyByDuckDb(String reader) throws Exception {
        Path copy = file.resolveSibling("copy.parquet");
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = duck.createStatement()) {
            return Stopwatch.once(() -> {
                sql.execute("copy (select * from %s('%s')) to '%s' (compression uncompressed)"
                        .formatted(reader, file, copy));
                sync(copy);
            });
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    /** The set is deleted again, off the clock. */
    private double upload(String query) throws Exception {
        sync(file);
        double seconds = Stopwatch.curl(
                "-H",
                "Prefer: wait=120",
                "-X",
                "POST",
                "-T",
                file.toString(),
                client.base() + Client.SETS + "/imports?" + query);
        String set = Client.SETS + "/"
                + client.get(Client.SETS + "?limit=1").json().at("/items/0/id").asString();
        assertThat(client.status(set)).as(() -> client.get(set).text()).isEqualTo("succeeded");
        client.delete(set).expect(204);
        return seconds;
    }

    private void goes() throws Exception {
        long bytes = writeGoes();
        double[] times = Stopwatch.inTurns(
                1, () -> upload("series=rates,funds"), () -> upload(""), () -> Stopwatch.once(this::inflate));
        table.append(Stopwatch.row(
                sized("A zipped GOES file, with `series=rates,funds`", bytes), times[0], "Unzipping it", times[2]));
        table.append(Stopwatch.row("The same with every column", times[1], "The same", times[2]));
    }

    private void inflate() throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            zip.getInputStream(zip.getEntry("goes.csv")).transferTo(OutputStream.nullOutputStream());
        }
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

package io.scengen.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.selection.Method;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.MixedLoad;
import io.scengen.testing.Reference;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** What a user waits for, over HTTP against the packaged jar, beside baselines from the same run. It writes docs/performance.md. */
public final class ServiceSpeed {
    private static final String DEFAULT = "{'model':'academy-airg','scenarios':%d,'seed':1}";
    private static final String NUMPY = """
            import os, statistics, timeit, numpy
            values = numpy.random.default_rng(1).lognormal(-3.2, 0.3, (3610000, 10))
            series = values[:, 0].reshape(10000, 361).copy()
            print(statistics.median(timeit.repeat(lambda: numpy.percentile(series, [1, 25, 50, 75, 99], axis=0), number=1, repeat=7)))
            print(timeit.timeit(lambda: numpy.savetxt(os.devnull, values, fmt="%.8f", delimiter=","), number=1))
            """;

    private final Path folder;
    private final Client client;
    private final StringBuilder table = new StringBuilder(Stopwatch.header());

    private ServiceSpeed(Path folder, Client client) {
        this.folder = folder;
        this.client = client;
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "speed").toAbsolutePath();
        long launch = System.nanoTime();
        try (JarProcess node = new JarProcess(folder.resolve("data"))) {
            double startUp = (System.nanoTime() - launch) / 1e9;
            ServiceSpeed speed = new ServiceSpeed(folder, node.client());
            double first = speed.generation(DEFAULT.formatted(10_000));
            speed.mainJob();
            speed.bringYourOwn();
            MixedLoad.Outcome load = speed.polls();
            Docs.replace(
                    "performance.md",
                    "service",
                    speed.table
                            + Docs.format(
                                    "%nStart-up took %.1f s, and the first set after it %.2f s. The mixed requests had these statuses: %s. %s",
                                    startUp, first, load.statuses(), Docs.platform()));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void mainJob() throws Exception {
        String set = client.generate(DEFAULT, 10_000);
        Path file = folder.resolve("static.bin");
        client.exchange(
                "GET",
                set + "/scenarios.parquet",
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofFile(file));
        long bytes = Files.size(file);
        double[] numpy = numpy();
        double write = Stopwatch.medianOf(7, () -> writeAndSync(bytes));
        double generation = Stopwatch.medianOf(7, () -> generation(DEFAULT.formatted(10_000)));
        table.append(Stopwatch.row(
                "POST to `succeeded`, synced",
                generation,
                Docs.format("1.5 x a plain write and fsync of %d MB (%.3f s) + 0.15 s", bytes / 1_000_000, write),
                1.5 * write + 0.15));
        table.append(Stopwatch.row(
                "The same with the workbook's numbers",
                Stopwatch.medianOf(7, () -> generation("{'model':'academy-airg'}")),
                "The same",
                1.5 * write + 0.15));
        double[] times = analyses(set, 7);
        table.append(Stopwatch.row("Funnel of one series", times[0], "NumPy's percentile, in memory", numpy[0]));
        table.append(Stopwatch.row(
                "CSV download",
                Stopwatch.medianOf(3, () -> fetch(set + "/scenarios.csv")),
                Docs.format("A tenth of NumPy's savetxt (%.1f s)", numpy[1]),
                numpy[1] / 10));
        double served = staticFile(file);
        table.append(Stopwatch.row(
                "Parquet download",
                times[2],
                Docs.format("1.3 x a static file sent with sendfile (%.3f s)", served),
                1.3 * served));
        table.append(Stopwatch.row(
                "A set of 100 scenarios",
                Stopwatch.medianOf(31, () -> generation(DEFAULT.formatted(100))),
                "100 ms",
                0.1));

        table.append(
                tenfold("Generation", Stopwatch.medianOf(1, () -> generation(DEFAULT.formatted(100_000))), generation));
        String large = client.generate(DEFAULT, 100_000);
        double[] largeTimes = analyses(large, 1);
        List<String> names = List.of("Funnel", "Calibration", "Parquet download");
        IntStream.range(0, names.size()).forEach(i -> table.append(tenfold(names.get(i), largeTimes[i], times[i])));
        for (Method method : Method.values()) {
            table.append(
                    tenfold("`" + method.label() + "` selection", selection(large, method), selection(set, method)));
        }
        client.delete(large);
    }

    private MixedLoad.Outcome polls() throws Exception {
        String busy = client.post(Client.SETS, "{'model':'cas-soa','scenarios':400000,'step':'year','series':['cpi']}")
                .header("Location");
        table.append(pollRow(
                "while a large set is generated",
                MixedLoad.poll(client, busy, () -> client.status(busy).equals("succeeded"))));
        MixedLoad.Outcome cold = MixedLoad.run(client);
        cold.sets().forEach(client::awaitEnd);
        table.append(
                pollRow("under 200 mixed requests from 20 clients, some kinds for the first time", cold.pollMillis()));
        MixedLoad.Outcome warm = MixedLoad.run(client);
        table.append(pollRow("under the same again", warm.pollMillis()));
        return warm;
    }

    private static String pollRow(String when, double[] millis) {
        return Stopwatch.row(
                "99th percentile of status polls " + when,
                Distribution.of(millis, 99).percentile(99) / 1000,
                "100 ms",
                0.1);
    }

    private static String tenfold(String what, double large, double small) {
        return Stopwatch.row(
                what + ", 100,000 scenarios", large, Docs.format("12 x that of 10,000 (%.3f s)", small), 12 * small);
    }

    private double[] analyses(String set, int runs) throws Exception {
        return new double[] {
            Stopwatch.medianOf(runs, () -> fetch(set + "/funnel")),
            Stopwatch.medianOf(runs, () -> fetch(set + "/calibration")),
            Stopwatch.medianOf(runs, () -> fetch(set + "/scenarios.parquet"))
        };
    }

    private double selection(String set, Method method) throws Exception {
        return Stopwatch.median(3, () -> SelectionSpeed.select(client.waiting(), set, method, 50));
    }

    private void bringYourOwn() throws Exception {
        Path csv = folder.resolve("scenarios.csv");
        client.exchange(
                "GET",
                client.generate(DEFAULT, 23_500) + "/scenarios.csv",
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofFile(csv));
        double megabytes = Files.size(csv) / 1e6;
        table.append(Stopwatch.row(
                Docs.format("Upload and import of a CSV of %,.0f MB, once", megabytes),
                curl(
                        "-X",
                        "POST",
                        "-T",
                        csv.toString(),
                        "-H",
                        "Prefer: wait=120",
                        client.base() + Client.SETS + "/imports"),
                "100 MB/s",
                megabytes / 100));
        assertThat(client.get(Client.SETS + "?limit=1")
                        .json()
                        .at("/items/0/status")
                        .asString())
                .isEqualTo("succeeded");
        if (Reference.available()) {
            String history = client.post(
                            "/v1/datasets", Files.readAllBytes(Reference.file("history/treasury-month-end.csv")))
                    .json()
                    .path("id")
                    .asString();
            String request = "{'model':'academy-2008','history':'" + history
                    + "','valuationDate':'2025-12-31','parameters':{'curveCompletion':'%s'}}";
            double plain = Stopwatch.medianOf(3, () -> generation(request.formatted("nelson-siegel")));
            table.append(Stopwatch.row(
                    "`academy-2008` with best-fit curves, stored",
                    Stopwatch.medianOf(3, () -> generation(request.formatted("best-fit"))),
                    Docs.format("3 x with Nelson-Siegel (%.3f s)", plain),
                    3 * plain));
        }
    }

    /** The set is deleted again, off the clock. */
    private double generation(String request) {
        long start = System.nanoTime();
        String set = client.generate(request);
        double seconds = (System.nanoTime() - start) / 1e9;
        client.delete(set).expect(204);
        return seconds;
    }

    private double fetch(String path) throws Exception {
        return curl(client.base() + path);
    }

    /** The seconds from connecting to the last byte. curl takes less of the shared processors than a client in this JVM would. */
    private static double curl(String... arguments) throws Exception {
        Process curl = new ProcessBuilder(
                        Stream.concat(Stream.of("curl", "-sSf", "-w", "%{stderr}%{time_total}"), Stream.of(arguments))
                                .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String said = new String(curl.getErrorStream().readAllBytes(), UTF_8);
        assertThat(curl.waitFor()).as(said).isZero();
        return Double.parseDouble(said.replace(',', '.'));
    }

    /** The least that a web server can do: the kernel copies the file to the socket. */
    private static double staticFile(Path file) throws Exception {
        try (ServerSocketChannel server =
                        ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
                FileChannel content = FileChannel.open(file)) {
            ForkJoinPool.commonPool().submit(() -> {
                while (true) {
                    try (SocketChannel socket = server.accept()) {
                        socket.read(ByteBuffer.allocate(4096));
                        socket.write(UTF_8.encode("HTTP/1.1 200 OK\r\nContent-Length: " + content.size() + "\r\n\r\n"));
                        for (long sent = 0; sent < content.size(); ) {
                            sent += content.transferTo(sent, content.size() - sent, socket);
                        }
                    }
                }
            });
            return Stopwatch.medianOf(
                    7, () -> curl("http://127.0.0.1:" + server.socket().getLocalPort()));
        }
    }

    private double writeAndSync(long bytes) throws Exception {
        Path file = folder.resolve("plain.bin");
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        ByteBuffer buffer = ByteBuffer.allocateDirect(noise.length).put(noise);
        double seconds = Stopwatch.once(() -> {
            try (FileChannel channel =
                    FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (long written = 0; written < bytes; ) {
                    written += channel.write(buffer.clear());
                }
                channel.force(true);
            }
        });
        Files.delete(file);
        return seconds;
    }

    /** The seconds that NumPy takes for the funnel and for the CSV, on numbers of the same shape and size. */
    private static double[] numpy() throws IOException {
        Process python = new ProcessBuilder("python3", "-c", NUMPY)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] seconds = new String(python.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(seconds).as("The baselines need python3 with NumPy").hasSize(2);
        return seconds;
    }
}

package io.scengen.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.EuroMarket;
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
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
    private final StringBuilder table = new StringBuilder();

    private ServiceSpeed(Path folder, Client client) {
        this.folder = folder;
        this.client = client;
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "speed").toAbsolutePath();
        try {
            String cold = ColdStart.table(folder);
            try (JarProcess node = new JarProcess(folder.resolve("data"))) {
                ServiceSpeed speed = new ServiceSpeed(folder, node.client());
                speed.mainJob();
                speed.archive();
                speed.quarterEnd();
                speed.bestFit();
                speed.polls();
                Docs.replace(
                        "performance.md", "service", Stopwatch.header() + cold + speed.table + "\n" + Docs.platform());
            }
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
        double[] written = Stopwatch.inTurns(
                9,
                () -> writeAndSync(bytes),
                () -> generation(DEFAULT.formatted(10_000)),
                () -> generation("{'model':'academy-airg'}"));
        double generation = written[1];
        table.append(Stopwatch.row(
                "POST to `succeeded`, synced",
                generation,
                Docs.format("A plain write and fsync of %d MB", bytes / 1_000_000),
                written[0]));
        table.append(Stopwatch.row("The same with the workbook's numbers", written[2], "The same", written[0]));
        double[] times = analyses(set, 15);
        table.append(Stopwatch.row("Funnel of one series", times[0], "NumPy's percentile in memory", numpy[0]));
        table.append(Stopwatch.row(
                "CSV download",
                Stopwatch.medianOf(3, () -> fetch(set + "/scenarios.csv")),
                "NumPy's savetxt",
                numpy[1]));
        double served = staticFile(file);
        table.append(Stopwatch.row("Parquet download", times[2], "A static file, sent with sendfile", served));
        table.append(Stopwatch.row(
                "A set of 100 scenarios", Stopwatch.medianOf(31, () -> generation(DEFAULT.formatted(100)))));

        table.append(
                tenfold("Generation", Stopwatch.medianOf(1, () -> generation(DEFAULT.formatted(100_000))), generation));
        String large = client.generate(DEFAULT, 100_000);
        double[] largeTimes = analyses(large, 1);
        List<String> names = List.of("Funnel", "Calibration", "Parquet download");
        IntStream.range(0, names.size()).forEach(i -> table.append(tenfold(names.get(i), largeTimes[i], times[i])));

        client.delete(large);
    }

    private void archive() throws Exception {
        String set = client.generate("{'model':'academy-airg','series':['rates','funds']}");
        double[] zips =
                Stopwatch.inTurns(3, () -> fetch(set + "/airg.zip"), () -> fetch(set + "/airg.zip?compress=false"));
        table.append(
                Stopwatch.row("`airg.zip` of the rates and funds", zips[0], "The same with `compress=false`", zips[1]));
    }

    private void quarterEnd() throws Exception {
        String set = client.generate(DEFAULT, 10_000);
        table.append(Stopwatch.row(
                "The report, with its fingerprint yet to compute",
                Stopwatch.medianOf(3, () -> fetch(client.generate(DEFAULT, 10_000) + "/report.html"))));
        String large = client.generate("{'model':'academy-airg','scenarios':100000,'seed':1,'series':['rate_20y']}");
        double[] variants = Stopwatch.inTurns(5, variantOfPicks(set), variantOfPicks(large));
        table.append(Stopwatch.row("A variant of 200 picks of 100,000", variants[1], "200 of 10,000", variants[0]));
        table.append(Stopwatch.row(
                "A two-factor fit to 25 swaptions",
                Stopwatch.median(
                        3,
                        () -> client.post("/v1/market-fits", EuroMarket.fit(2, 1))
                                .ok())));
    }

    private Callable<Double> variantOfPicks(String parent) {
        String picks = client.waiting()
                .post(parent + "/selections", "{'method':'significance','size':200}")
                .succeeded();
        return () -> Stopwatch.once(() -> client.waiting()
                .post(picks + "/variants", "{'curveShift':0.01,'series':['rates']}")
                .succeeded());
    }

    private void polls() throws Exception {
        String busy = client.post(Client.SETS, "{'model':'cas-soa','scenarios':400000,'step':'year','series':['cpi']}")
                .header("Location");
        table.append(pollRow(
                "while a large set is generated",
                MixedLoad.poll(client, busy, () -> client.status(busy).equals("succeeded"))));
        String polled = client.generate("{'model':'academy-airg','series':['rates','equity_us']}");
        DoubleStream.Builder runs = DoubleStream.builder();
        for (int run = 0; run < 5; run++) {
            Process load = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            MixedLoad.class.getName(),
                            client.base())
                    .inheritIO()
                    .start();
            runs.add(Distribution.of(MixedLoad.poll(client, polled, () -> !load.isAlive()), 99)
                    .percentile(99));
            assertThat(load.exitValue()).isZero();
        }
        double[] millis = runs.build().toArray();
        table.append(Stopwatch.row(
                "The same under 200 mixed requests from 20 clients: the worst of five runs",
                Arrays.stream(millis).max().orElseThrow() / 1000));
    }

    private static String pollRow(String when, double[] millis) {
        return Stopwatch.row(
                "99th percentile of status polls " + when,
                Distribution.of(millis, 99).percentile(99) / 1000);
    }

    private static String tenfold(String what, double large, double small) {
        return Stopwatch.row(what + ", 100,000 scenarios", large, "10,000", small);
    }

    private double[] analyses(String set, int runs) throws Exception {
        return new double[] {
            Stopwatch.medianOf(runs, () -> fetch(set + "/funnel")),
            Stopwatch.medianOf(runs, () -> fetch(set + "/calibration")),
            Stopwatch.medianOf(runs, () -> fetch(set + "/scenarios.parquet"))
        };
    }

    private void bestFit() throws Exception {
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
                    "Nelson-Siegel curves",
                    plain));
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
        return Stopwatch.curl(client.base() + path);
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
                    7,
                    () -> Stopwatch.curl("http://127.0.0.1:" + server.socket().getLocalPort()));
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

package io.scengen.report;

import io.scengen.testing.Backends;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Relay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** Reading from S3 through a relay that adds the delay of a real network. It writes docs/performance.md. */
public final class BucketSpeed {
    private static final Duration DELAY = Duration.ofMillis(30);
    private static final int RUNS = 5;

    private BucketSpeed() {}

    public static void main(String[] args) throws Exception {
        Backends backends = Backends.get();
        Path folder = Files.createTempDirectory(Path.of("target"), "speed").toAbsolutePath();
        try (Relay relay = new Relay(backends.s3Url());
                JarProcess node = new JarProcess(
                        folder,
                        backends.bucket(Backends.newName(), relay.port()).toArray(String[]::new))) {
            Client client = node.client();
            String set = client.generate("{'model':'academy-airg'}");
            StringBuilder table =
                    new StringBuilder(Docs.header("Route", "Requests to S3", "No delay", "30 ms a request", "Ratio"));
            for (String route : List.of("/scenarios.parquet", "/statistics")) {
                Stopwatch.Step read = () -> client.discard(set + route).ok();
                relay.delayGets(Duration.ZERO);
                double near = Stopwatch.median(RUNS, read);
                relay.delayGets(DELAY);
                double far = Stopwatch.median(RUNS, read);
                long before = relay.gets();
                read.run();
                table.append(Docs.format(
                        "| `%s` | %d | %.2f s | %.2f s | %.2f |%n",
                        route, relay.gets() - before, near, far, far / near));
            }
            client.delete(set);
            Docs.replace("performance.md", "bucket", table + "\n" + Docs.platform());
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}

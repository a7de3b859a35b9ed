package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Backends;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Relay;
import io.scengen.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes on PostgreSQL and S3. The first only takes requests, or works too, as each test says. */
class ClusterIT {
    private final Backends backends = Backends.get();
    private final Workload workload = new Workload();

    @TempDir
    Path data;

    private Relay postgres;
    private Relay s3;
    private List<String> settings;

    @BeforeEach
    void connect() throws IOException {
        postgres = new Relay(backends.postgresAddress());
        s3 = new Relay(backends.s3Url());
        settings = backends.newCluster(postgres, s3);
    }

    @AfterEach
    void disconnect() throws IOException {
        postgres.close();
        s3.close();
    }

    private JarProcess node(String role) {
        return new JarProcess(
                data.resolve(role),
                Stream.concat(
                                settings.stream(),
                                Stream.of(Workload.PARTS, "SCENGEN_ROLE=" + role, "LOGGING_LEVEL_IO_SCENGEN=debug"))
                        .toArray(String[]::new));
    }

    @Test
    void partsSpreadOverTheNodesAndOutliveOneThatIsKilled() throws Exception {
        try (JarProcess survivor = node("all")) {
            for (int round = 0; round < Workload.killRounds(); round++) {
                JarProcess victim = node("worker");
                victim.client().get(Client.SETS).expect(404);
                workload.post(survivor.client());
                Awaitility.await()
                        .atMost(Duration.ofMinutes(1))
                        .pollInterval(Duration.ofMillis(20))
                        .until(() -> victim.log().contains("begins"));
                workload.pauseAtRandom();
                victim.kill();
            }
            workload.assertAllFinishWithTheRightValues(survivor.client());
        }
    }

    @Test
    void outagesGiveClearErrorsAndWorkResumesAndOneSeriesFetchesOneColumn() throws Exception {
        try (JarProcess front = node("api");
                JarProcess worker = node("worker")) {
            Client client = front.client();
            String stored = client.generate("{'model':'academy-airg','scenarios':1000}");
            long before = s3.bytesReceived();
            client.get(stored + "/scenarios.csv?series=rate_5y").ok();
            long column = 1000 * 361 * Double.BYTES;
            assertThat(s3.bytesReceived() - before).isBetween(column, 2 * column);

            for (Relay server : List.of(s3, postgres)) {
                workload.post(client);
                server.setDown(true);
                assertThat(client.get(stored + "/funnel").expect(503).header("Retry-After"))
                        .isNotNull();
                client.get("/actuator/health/readiness").expect(503);
                client.get("/actuator/health/liveness").ok();
                Thread.sleep(3000);
                server.setDown(false);
                Awaitility.await()
                        .atMost(Duration.ofMinutes(1))
                        .until(() -> client.get("/actuator/health/readiness").status() == 200);
            }
            workload.assertAllFinishWithTheRightValues(client);
            assertThat(front.log()).doesNotContain("begins");
            assertThat(worker.log()).contains("failed");
        }
    }
}

package io.scengen;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Backends;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Relay;
import io.scengen.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two nodes on PostgreSQL and S3. The first only takes requests, or works too, as each test says. */
class ClusterIT {
    private final Backends backends = Backends.get();
    private final String name = Backends.newName();
    private final Workload workload = new Workload();

    @TempDir
    Path data;

    private Relay postgres;
    private Relay s3;

    @BeforeEach
    void connect() throws IOException {
        postgres = new Relay(backends.postgresAddress());
        s3 = new Relay(backends.s3Url());
    }

    @AfterEach
    void disconnect() throws IOException {
        postgres.close();
        s3.close();
    }

    private JarProcess node(String role) {
        return node(role, postgres);
    }

    private JarProcess node(String role, Relay database) {
        return new JarProcess(
                data.resolve(role),
                Stream.concat(
                                backends.cluster(name, database, s3).stream(),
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

            long gets = s3.gets();
            assertThat(client.get(stored + "/scenarios.parquet").ok().bytes().length)
                    .isGreaterThan(10 * (int) column);
            // Its 48 chunks come in requests of about 4 MB, and the footer twice.
            assertThat(s3.gets() - gets).isLessThan(14);

            for (Relay server : List.of(s3, postgres)) {
                workload.post(client);
                server.setDown(true);
                assertThat(client.get(stored + "/funnel").expect(503).header("Retry-After"))
                        .isNotNull();
                client.get("/actuator/health/readiness").expect(503);
                client.get("/actuator/health/liveness").ok();
                client.get("/actuator/health/serving").ok();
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

    /** The test holds the set's row until the victim waits for it, so the victim is stopped inside its transaction. */
    @ParameterizedTest
    @ValueSource(strings = {"frozen", "cut off"})
    void aNodeThatStopsInsideATransactionHoldsNothingUpForLong(String fate) throws Exception {
        try (Relay line = new Relay(backends.postgresAddress());
                Connection blocker = backends.connect();
                Connection observer = backends.connect();
                JarProcess survivor = node("all")) {
            JarProcess victim = node("worker", line);
            try {
                String victims =
                        "select count(*) from pg_stat_activity where application_name = '" + name + line.port() + "'";
                blocker.setAutoCommit(false);
                workload.post(survivor.client());
                Awaitility.await()
                        .pollInterval(Duration.ofMillis(10))
                        .until(() -> victim.log().contains("begins"));
                count(blocker, "select count(*) from (select 1 from " + name + ".scenario_sets for update) held");
                Awaitility.await()
                        .atMost(Duration.ofSeconds(30))
                        .pollInterval(Duration.ofMillis(10))
                        .until(() ->
                                count(observer, victims + " and wait_event_type = 'Lock' and query like '%for update'")
                                        > 0);
                if (fate.equals("frozen")) {
                    victim.signal("STOP");
                } else {
                    line.fallSilent();
                }
                blocker.rollback();
                Awaitility.await()
                        .pollInterval(Duration.ofMillis(10))
                        .until(() -> count(observer, victims + " and state = 'idle in transaction'") > 0);

                String unfinished = "select count(*) from " + name + ".scenario_sets where status <> 'SUCCEEDED'";
                Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> {
                    // Each node's pool has 16.
                    assertThat(count(
                                    observer,
                                    "select count(*) from pg_stat_activity where application_name like '" + name
                                            + "%'"))
                            .isLessThanOrEqualTo(32);
                    return count(observer, unfinished) == 0;
                });
                assertThat(count(observer, victims + " and state = 'idle in transaction'"))
                        .isZero();
                victim.signal("CONT");
                workload.assertAllFinishWithTheRightValues(survivor.client());
            } finally {
                victim.kill();
            }
        }
    }

    @Test
    void aDeleteThatWasAnswered503DoesNotTakeEffectLater() throws Exception {
        try (Connection blocker = backends.connect();
                JarProcess node = node("all")) {
            String set = node.client().generate("{'model':'equity-slv','scenarios':3,'years':1}");
            blocker.setAutoCommit(false);
            count(blocker, "select count(*) from (select 1 from " + name + ".scenario_sets for update) held");
            node.client().delete(set).expect(503);
            assertThat(count(blocker, "select count(*) from pg_locks where not granted"))
                    .isZero();
            blocker.rollback();
            node.client().get(set + "/funnel").ok();
        }
    }

    private static long count(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}

package io.scengen.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.storage.StorageException;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives a node that takes no tasks itself, so that the test decides what runs when. */
@OverHttp
class RecoveryTest {
    private static final String TINY = "{'model':'equity-slv','scenarios':3,'years':1}";

    @TempDir
    static Path data;

    private static LocalService service;
    private static Client client;

    @BeforeAll
    static void start() {
        service = new LocalService(
                data,
                "--scengen.role=api",
                "--scengen.max-attempts=3",
                "--scengen.max-queued-sets=2",
                "--scengen.max-analyses=0",
                "--scengen.busy-wait=0",
                "--scengen.retention=1d",
                "--scengen.max-values=1000000000000000",
                "--scengen.max-scenarios=2000000000",
                "--scengen.max-import-size=1KB");
        client = service.client();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static String queue() {
        return client.post(Client.SETS, TINY).expect(202).json().path("id").asString();
    }

    private static void work(String id, BooleanSupplier stopping) {
        service.bean(Worker.class).run(id, 0, stopping);
    }

    private static String path(String id) {
        return Client.SETS + "/" + id;
    }

    @Test
    void aLateAttemptNeitherOverwritesNorDoublesAPart() {
        String id = queue();
        AtomicBoolean overtaken = new AtomicBoolean();
        // The first attempt stalls at its first check, and a second runs to the end meanwhile.
        work(id, () -> {
            if (!overtaken.getAndSet(true)) {
                work(id, () -> false);
            }
            return false;
        });
        assertThat(service.files(path(id))).singleElement().asString().endsWith("part-0-2.parquet");
        assertThat(client.get(path(id) + "/scenarios.csv").numbers().length).isEqualTo(3 * 13);
    }

    @Test
    void attemptsAreCappedButThoseHandedBackDoNotCount() throws IOException {
        String id = queue();
        IntStream.range(0, 5)
                .forEach(unused ->
                        assertThatThrownBy(() -> work(id, () -> true)).isInstanceOf(CancellationException.class));
        // A file where the set's folder belongs makes every write fail.
        Files.createFile(Files.createDirectories(data.resolve("sets")).resolve(id));
        IntStream.range(0, 3)
                .forEach(unused ->
                        assertThatThrownBy(() -> work(id, () -> false)).hasCauseInstanceOf(StorageException.class));
        assertThat(client.status(path(id))).isEqualTo("running");
        work(id, () -> false);
        assertThat(client.get(path(id)).json().at("/error/detail").asString()).contains("tried 3 times", "file store");
        Files.delete(data.resolve("sets").resolve(id));
    }

    @Test
    void whatIsFullSaysSoAndWhenToComeBack() {
        List<String> waiting = List.of(queue(), queue());
        assertThat(client.post(Client.SETS, TINY).expect(429).header("Retry-After"))
                .isNotNull();
        waiting.forEach(id -> work(id, () -> false));
        client.get(path(waiting.get(0)) + "/funnel").expect(429);
        assertThat(client.post(Client.SETS, "{'model':'cas-soa','scenarios':2000000000}")
                        .expect(507)
                        .text())
                .contains("MB are free");
        client.post(Client.SETS + "/imports", new byte[2000]).expect(413);
    }

    @Test
    void theSweeperTakesOldOrphansAndExpiredSetsButNeverAnotherCataloguesFiles() throws IOException {
        String kept = queue();
        work(kept, () -> false);
        String expired = queue();
        work(expired, () -> false);
        service.bean(Database.class)
                .sql(
                        "update scenario_sets set finished_at = ? where id = ?",
                        Database.now().minusDays(2),
                        expired)
                .update();
        Path part = aged(service.files(path(kept)).get(0));
        Path fresh = Files.createFile(part.resolveSibling("part-0-8.parquet"));
        List<Path> orphans = List.of(
                aged(part.resolveSibling("part-0-9.parquet")),
                aged(data.resolve("sets/" + Database.newId() + "/upload-0")),
                aged(data.resolve("datasets/" + Database.newId() + ".json")));

        Path foreign = aged(data.resolve("catalogue/another"));
        service.bean(Sweeper.class).sweep();
        assertThat(orphans).allMatch(Files::exists);
        Files.delete(foreign);
        service.bean(Sweeper.class).sweep();

        assertThat(orphans).noneMatch(Files::exists);
        assertThat(service.files(path(kept))).containsExactly(part, fresh);
        client.get(path(expired)).expect(404);
    }

    private static Path aged(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(
                Files.write(file, new byte[0], StandardOpenOption.CREATE),
                FileTime.from(Instant.now().minus(Duration.ofDays(1))));
    }
}

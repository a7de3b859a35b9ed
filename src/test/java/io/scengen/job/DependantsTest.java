package io.scengen.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Trials;
import io.scengen.testing.Uploads;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A set that needs another set or a dataset, raced against the delete of that. No worker runs, so an accepted set goes on needing it. */
@OverHttp
class DependantsTest {
    private static final int RACES = Trials.of(200);
    private static final String BEST_FIT =
            "{'model':'academy-2008','scenarios':2,'years':1,'valuationDate':'2024-12-31','history':'%s','parameters':{'curveCompletion':'best-fit','meanReversionPoint':0.04}}";

    @Test
    void oneOfTheTwoIsRefused(@TempDir Path data) {
        try (LocalService service = new LocalService(
                data,
                "--scengen.role=api",
                "--spring.datasource.url=jdbc:h2:mem:races;MODE=PostgreSQL;LOCK_TIMEOUT=10000")) {
            Client client = service.client();
            race(
                    client,
                    () -> {
                        String set = client.post(Client.SETS, "{'model':'equity-lognormal','scenarios':4,'years':1}")
                                .header("Location");
                        service.bean(Worker.class).run(set.substring(Client.SETS.length() + 1), 0, () -> false);
                        return set;
                    },
                    parent -> client.post(parent + "/selections", "{'method':'pivot','size':2}"));
            race(
                    client,
                    () -> client.post(
                                    Uploads.DATASETS,
                                    Uploads.text(
                                            "date,3m,6m,1y,2y,3y,5y,7y,10y,20y,30y~2024-11-29,4,4,4,4,4,4,4,4,4.5,5~2024-12-31,4,4,4,4,4,4,4,4,5,5"))
                            .expect(201)
                            .header("Location"),
                    dataset -> client.post(Client.SETS, BEST_FIT, dataset.substring(Uploads.DATASETS.length() + 1)));
        }
    }

    /** The delete comes later after each that won, and sooner after each that lost, so it stays where the two meet. */
    private static void race(Client client, Supplier<String> needed, Function<String, Client.Reply> dependant) {
        long delayMicros = 0;
        Set<Integer> outcomes = new HashSet<>();
        for (int race = 0; race < RACES || (outcomes.size() < 2 && race < 200); race++) {
            String path = needed.get();
            CompletableFuture<Client.Reply> posted = CompletableFuture.supplyAsync(() -> dependant.apply(path));
            LockSupport.parkNanos(1000 * delayMicros);
            int deleted = client.delete(path).status();

            assertThat(List.of(posted.join().status(), deleted))
                    .as(() -> posted.join().text())
                    .isIn(List.of(202, 409), List.of(404, 204));
            outcomes.add(deleted);
            delayMicros = deleted == 204 ? delayMicros * 5 / 4 + 200 : delayMicros * 3 / 4;
        }
        assertThat(outcomes).as("each side wins at times").hasSize(2);
    }
}

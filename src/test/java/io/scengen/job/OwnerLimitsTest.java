package io.scengen.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OverHttp
class OwnerLimitsTest {
    private static final String SMALL = "{'model':'equity-slv','scenarios':300,'years':1}";

    private static void work(LocalService service, String set) {
        service.bean(Worker.class).run(set.substring(Client.SETS.length() + 1), 0, () -> false);
    }

    @Test
    void oneOwnerCanFillNeitherTheQueueNorTheStore(@TempDir Path data) throws IOException {
        try (LocalService service = new LocalService(
                data,
                "--scengen.role=api",
                "--scengen.api-keys=a:a-key-0123456789abc,b:b-key-0123456789abc",
                "--scengen.max-queued-sets-per-owner=1",
                "--scengen.max-stored-size-per-owner=50KB")) {
            Client greedy = service.client().with("Authorization", "Bearer a-key-0123456789abc");
            Client other = service.client().with("Authorization", "Bearer b-key-0123456789abc");
            // Each set takes 300 x 13 x 8 = 31 KB, and a little more.
            String first = greedy.post(Client.SETS, SMALL).expect(202).header("Location");
            assertThat(greedy.post(Client.SETS, SMALL).expect(429).header("Retry-After"))
                    .isNotNull();
            other.post(Client.SETS, SMALL).expect(202);
            work(service, first);
            assertThat(greedy.post(Client.SETS, SMALL).expect(507).text()).contains("over-quota");
            greedy.post(Client.SETS + "/imports?series=x", "1,2\n".repeat(9000).getBytes(UTF_8))
                    .expect(507);
            greedy.post(
                            "/v1/datasets",
                            IntStream.range(0, 3000)
                                    .mapToObj(day -> LocalDate.ofEpochDay(day) + ",123.456\n")
                                    .collect(Collectors.joining("", "date,price\n", ""))
                                    .getBytes(UTF_8))
                    .expect(507);

            String packed = greedy.post(Client.SETS + "/imports", Archives.zip(Map.of("x.csv", "5,6,7\n".repeat(9000))))
                    .expect(202)
                    .header("Location");
            work(service, packed);
            assertThat(greedy.get(packed).text()).contains("over-quota");
            greedy.delete(first).expect(204);
            greedy.post(Client.SETS, SMALL).expect(202);
        }
    }
}

package io.scengen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.scenario.MemorySet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** Sets that are posted while things go wrong, and checked afterwards against the same requests run in peace. */
public final class Workload {
    /** Small enough that a set has several parts. */
    public static final String PARTS = "SCENGEN_PART_VALUES=3000000";

    private final Map<String, Supplier<double[]>> expected = new LinkedHashMap<>();
    private final Random random = new Random(1);

    public static int killRounds() {
        return Integer.getInteger("kill.rounds", Trials.of(2));
    }

    /** Posts a nested set, a generated one, one that needs a first pass, and an import. */
    public void post(Client client) {
        ObjectNode outer =
                Sets.json("{'model':'academy-airg','scenarios':7,'years':1,'step':'year','seed':%d}", random.nextInt());
        String nesting = "{'inner':600,'years':30,'series':['deflator'],'seed':1}";
        String parent = client.post(Client.SETS, outer).expect(202).header("Location");
        assertThat(client.awaitEnd(parent)).isEqualTo("succeeded");
        expected.put(
                client.post(parent + "/nestings", nesting).expect(202).header("Location"),
                () -> Nested.of(Nested.outer(outer), nesting).values().paths("deflator"));
        for (String model : List.of("'academy-airg','series':['equity_us']", "'market-gbm','series':['gbp_usd']")) {
            ObjectNode request = Sets.json(
                    "{'model':%s,'scenarios':%d,'years':30,'step':'year','seed':%d}",
                    model, Math.max(4200, Trials.of(12_000)), random.nextInt());
            expected.put(client.post(Client.SETS, request).expect(202).header("Location"), () -> {
                MemorySet calm = Sets.generate(Sets.resolve(request), Sets.ENGINE);
                return calm.paths(calm.layout().series().get(0).name());
            });
        }
        double[] values = random.ints(200_000, 2, 1000).asDoubleStream().toArray();
        String text = IntStream.range(0, values.length)
                .mapToObj(i -> values[i] + (i % 4 == 3 ? "\n" : ","))
                .collect(Collectors.joining());
        expected.put(
                client.post(Client.SETS + "/imports?series=x", text.getBytes(UTF_8))
                        .expect(202)
                        .header("Location"),
                () -> values);
    }

    public void pauseAtRandom() throws InterruptedException {
        Thread.sleep(random.nextInt(1200));
    }

    public void assertAllFinishWithTheRightValues(Client client) {
        expected.forEach((set, values) -> {
            assertThat(client.awaitEnd(set)).as(() -> client.get(set).text()).isEqualTo("succeeded");
            double[] stored = Arrays.stream(
                            client.get(set + "/scenarios.csv?decimals=full").numbers())
                    .mapToDouble(row -> row[2])
                    .toArray();
            assertThat(Arrays.mismatch(stored, values.get())).as(set).isEqualTo(-1);
        });
    }
}

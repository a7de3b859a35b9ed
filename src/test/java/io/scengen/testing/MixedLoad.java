package io.scengen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** 200 requests of all kinds from 20 clients, while one more polls a set's status. */
public final class MixedLoad {
    private MixedLoad() {}

    /** How often each status came, the sets that were accepted, and how long each poll took in milliseconds. */
    public record Outcome(Map<Integer, Integer> statuses, List<String> sets, double[] pollMillis) {}

    /** The load alone, on the service at an address, until the sets that it asked for have ended. */
    public static void main(String[] args) throws InterruptedException, ExecutionException, IOException {
        Client client = new Client(args[0]);
        Outcome outcome = run(client, true);
        assertThat(outcome.statuses().keySet()).allMatch(status -> status < 300);
        outcome.sets().forEach(client::awaitEnd);
        outcome.sets().forEach(client::delete);
    }

    public static Outcome run(Client client) throws InterruptedException, ExecutionException, IOException {
        return run(client, false);
    }

    /** Clients that persist ask again when the service is busy, so that all of the work is done. */
    private static Outcome run(Client client, boolean persist)
            throws InterruptedException, ExecutionException, IOException {
        String set = client.generate("{'model':'academy-airg','series':['rates','equity_us'],'scenarios':10000}");
        byte[] csv = client.get(set + "/scenarios.csv?numbers=1-200").ok().bytes();
        List<Supplier<Client.Reply>> kinds = List.of(
                () -> client.post(
                        Client.SETS,
                        "{'model':'academy-airg','series':['rate_1y','funds'],'step':'quarter','scenarios':10000}"),
                () -> client.waiting().post(Client.SETS, "{'model':'cas-soa','scenarios':1000}"),
                () -> client.get(set + "/funnel"),
                () -> client.get(set + "/calibration"),
                () -> client.discard(set + "/scenarios.csv?numbers=1-600&decimals=2"),
                () -> client.discard(set + "/scenarios.parquet?step=year"),
                () -> client.post(set + "/selections", "{'method':'tail','size':50}"),
                () -> client.post(set + "/projections", "{'product':'variable-annuity'}"),
                () -> client.post(Client.SETS + "/imports", csv),
                () -> client.get(Client.SETS));
        Map<Integer, Integer> statuses = new ConcurrentSkipListMap<>();
        List<String> sets = new CopyOnWriteArrayList<>();
        ExecutorService clients = Executors.newFixedThreadPool(20);
        List<Future<?>> requests = IntStream.range(0, 200)
                .<Future<?>>mapToObj(i -> clients.submit(() -> {
                    Client.Reply reply = kinds.get(i % kinds.size()).get();
                    while (persist && reply.status() == 429) {
                        reply = kinds.get(i % kinds.size()).get();
                    }
                    statuses.merge(reply.status(), 1, Integer::sum);
                    Optional.ofNullable(reply.header("Location")).ifPresent(sets::add);
                }))
                .toList();
        clients.shutdown();
        double[] polls = poll(client, set, clients::isTerminated);
        for (Future<?> request : requests) {
            request.get();
        }
        return new Outcome(statuses, sets, polls);
    }

    /** How long each poll took, in milliseconds. */
    public static double[] poll(Client client, String set, BooleanSupplier done)
            throws IOException, InterruptedException {
        DoubleStream.Builder polls = DoubleStream.builder();
        while (!done.getAsBoolean()) {
            Thread.sleep(20);
            long start = System.nanoTime();
            // On a connection of its own, since the other clients share one thread for theirs.
            try (InputStream poll = URI.create(client.base() + set).toURL().openStream()) {
                assertThat(poll.readAllBytes()).isNotEmpty();
            }
            polls.add((System.nanoTime() - start) / 1e6);
        }
        return polls.build().toArray();
    }
}

package io.scengen.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.SystemClock;
import com.github.kagkarlsson.scheduler.TaskResolver;
import com.github.kagkarlsson.scheduler.event.SchedulerListeners;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.jdbc.JdbcTaskRepository;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.scengen.format.ByteSource;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.PartFile;
import io.scengen.storage.Storage;
import io.scengen.storage.StorageException;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Trials;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plays the nodes of a cluster one step at a time, in seeded orders, on the real worker, the real SQL and db-scheduler's
 * own repository. Only the work itself and the files are stand-ins.
 */
@OverHttp
class QueueSimulationTest {
    private static final int ORDERS = 2000;
    private static final int STEPS = 30;
    private static final Instant LATER = Instant.now().plus(Duration.ofDays(1));

    private static LocalService service;
    private static List<JdbcTaskRepository> lanes;

    private final Database database = service.bean(Database.class);
    private final SetTable sets = service.bean(SetTable.class);
    private final PartTable parts = service.bean(PartTable.class);
    private final Set<String> files = new HashSet<>();
    private final Storage storage = new NamesOnly(files);
    private final SetCompletion completion =
            new SetCompletion(database, sets, parts, storage, service.bean(Monitoring.class));
    private final Worker worker = new Worker(
            database,
            sets,
            parts,
            service.bean(TaskQueue.class),
            storage,
            completion,
            service.bean(Monitoring.class),
            service.bean(Settings.class),
            List.of(new StandIn()));
    private final List<Node> nodes = new ArrayList<>();
    private final List<Integer> published = new ArrayList<>();
    private boolean storeDown;

    @BeforeAll
    static void start(@TempDir Path data) {
        service = new LocalService(
                data,
                "--scengen.role=api",
                "--scengen.max-attempts=4",
                "--spring.datasource.url=jdbc:h2:mem:queue;MODE=PostgreSQL",
                "--logging.level.com.github.kagkarlsson=error");
        TaskResolver tasks = new TaskResolver(
                SchedulerListeners.NOOP,
                new SystemClock(),
                List.of(Tasks.oneTime(TaskQueue.TASK).execute((instance, context) -> {})));
        lanes = Stream.of(TaskQueue.SMALL_LANE, TaskQueue.LARGE_LANE)
                .map(table -> new JdbcTaskRepository(
                        service.bean(DataSource.class),
                        false,
                        table,
                        tasks,
                        new SchedulerName.Fixed("node"),
                        true,
                        new SystemClock()))
                .toList();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void everyAcceptedSetEndsAndNoneHasAPartTwice() {
        Map<Status, Long> ends = IntStream.range(0, Trials.of(ORDERS))
                .mapToObj(seed -> play(seed, true))
                .collect(Collectors.groupingBy(status -> status, Collectors.counting()));
        assertThat(ends).containsOnlyKeys(Status.SUCCEEDED, Status.FAILED, Status.CANCELLED);
        assertThat(ends.get(Status.SUCCEEDED)).isGreaterThan(Trials.of(ORDERS) / 2);
    }

    @Test
    void withoutReconcilingSomeOrderStrandsASet() {
        assertThat(IntStream.range(0, ORDERS)
                        .anyMatch(seed -> !play(seed, false).ended()))
                .isTrue();
    }

    private Status play(int seed, boolean reconciles) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Part> planned = IntStream.range(random.nextInt(3) == 0 ? Part.FIRST_PASS : 0, 1 + random.nextInt(2))
                .mapToObj(index -> new Part(index, 0, 1))
                .toList();
        String id = service.bean(AdmissionControl.class)
                .submit(
                        Owner.LOCAL,
                        null,
                        "",
                        () -> new NewSet(
                                Database.newId(),
                                null,
                                Origin.GENERATED,
                                Json.MAPPER.createObjectNode(),
                                Manifest.of(null, List.of(), List.of()),
                                null,
                                null,
                                0,
                                planned,
                                random.nextBoolean(),
                                List.of()))
                .id();
        published.clear();
        files.clear();
        for (int step = 0; step < STEPS; step++) {
            int event = random.nextInt(100);
            Node node = nodes.isEmpty() ? null : nodes.get(random.nextInt(nodes.size()));
            storeDown = random.nextInt(8) == 0;
            if (event < 25 || node == null) {
                claimTask();
            } else if (event < 72) {
                node.stopping |= event < 27;
                node.step();
            } else if (event < 86) {
                // Stalled nodes miss their heartbeats, and go on regardless.
                revive();
            } else if (event < 94) {
                nodes.remove(node);
            } else if (event < 95) {
                completion.end(id, Status.CANCELLED, null);
            } else if (reconciles) {
                service.bean(TaskQueue.class).reconcile();
            }
        }
        storeDown = false;
        settle(random, reconciles);

        Status status = sets.find(id).orElseThrow().status();
        assertThat(published).as("seed %d", seed).doesNotHaveDuplicates();
        if (status == Status.SUCCEEDED) {
            assertThat(published).as("seed %d", seed).hasSameSizeAs(planned);
            assertThat(parts.files(id))
                    .as("seed %d", seed)
                    .hasSize((int)
                            planned.stream().filter(part -> part.index() >= 0).count())
                    .allMatch(file -> files.contains(file.key()));
        }
        sets.delete(id);
        return status;
    }

    /** Each node ends its work or dies, and then healthy ones run until no task is left. */
    private void settle(SplittableRandom random, boolean reconciles) {
        nodes.removeIf(node -> random.nextBoolean());
        do {
            while (!nodes.isEmpty()) {
                nodes.get(random.nextInt(nodes.size())).step();
            }
            revive();
            if (reconciles) {
                service.bean(TaskQueue.class).reconcile();
            }
        } while (claimTask());
    }

    private boolean claimTask() {
        return lanes.stream()
                .anyMatch(lane -> lane.getDue(LATER, 1).stream()
                        .flatMap(due -> lane.pick(due, Instant.now()).stream())
                        .anyMatch(task -> nodes.add(new Node(lane, task))));
    }

    private static void revive() {
        lanes.forEach(lane ->
                lane.getDeadExecutions(LATER).forEach(task -> lane.reschedule(task, Instant.now(), null, null, 0)));
    }

    /** One thread that has claimed a task. It may stall between any two of its steps. */
    private final class Node {
        private final JdbcTaskRepository lane;
        private final Execution task;
        private Runnable next = this::begin;
        private boolean stopping;

        Node(JdbcTaskRepository lane, Execution task) {
            this.lane = lane;
            this.task = task;
        }

        void step() {
            Runnable now = next;
            next = () -> leave(() -> lane.remove(task));
            try {
                now.run();
            } catch (IllegalStateException again) {
                assertThat(again).as("a failed attempt carries its cause").hasCauseInstanceOf(Throwable.class);
                next = () -> leave(() -> lane.reschedule(task, Instant.now(), null, null, 1));
            }
        }

        private void begin() {
            String[] name = task.taskInstance.getId().split("/");
            worker.begin(name[0], Integer.parseInt(name[1]), () -> stopping)
                    .ifPresent(attempt -> next = () -> work(attempt));
        }

        private void work(Attempt attempt) {
            worker.work(attempt)
                    .ifPresent(outcome -> next = () -> {
                        if (worker.finish(attempt, outcome)) {
                            published.add(attempt.part().index());
                        }
                    });
        }

        /** db-scheduler refuses the word of a node whose task has been revived meanwhile. */
        private void leave(Runnable lastWord) {
            nodes.remove(this);
            Throwable refused = catchThrowable(lastWord::run);
            if (refused != null) {
                assertThat(refused).isInstanceOf(ExecutionException.class);
            }
        }
    }

    private final class StandIn implements SetWork {
        @Override
        public Origin origin() {
            return Origin.GENERATED;
        }

        @Override
        public Outcome run(Attempt attempt) {
            SetRecord set = attempt.set();
            if (storeDown) {
                throw new StorageException(new IOException("down"));
            } else if (!parts.recordProgress(set.id(), attempt.part().index(), attempt.number(), 0.5)) {
                throw new CancellationException();
            } else if (attempt.part().index() == Part.FIRST_PASS) {
                return new Outcome(null, set.request(), set.manifest());
            }
            assertThat(files.add(attempt.key())).as("A name is written once").isTrue();
            return new Outcome(new PartFile(attempt.key(), 1, 1, 0), set.request(), set.manifest());
        }
    }

    private record NamesOnly(Set<String> keys) implements Storage {
        @Override
        public List<Entry> list(String folder) {
            return keys.stream()
                    .filter(key -> key.startsWith(folder))
                    .map(key -> new Entry(key, Instant.EPOCH))
                    .toList();
        }

        @Override
        public void delete(String key) {
            keys.remove(key);
        }

        @Override
        public NewFile create(String key) {
            throw new UnsupportedOperationException();
        }

        @Override
        public ByteSource open(String key) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Path localCopy(String key, Path folder) {
            throw new UnsupportedOperationException();
        }

        @Override
        public OptionalLong freeBytes() {
            return OptionalLong.empty();
        }

        @Override
        public void check() {}

        @Override
        public void close() {}
    }
}

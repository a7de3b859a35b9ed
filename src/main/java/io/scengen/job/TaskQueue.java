package io.scengen.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * The queue of parts, on db-scheduler. It has a lane for small sets and one for large, so that neither waits for the
 * other. Within a lane a lower part goes first, so a new set does not wait for the end of an older one.
 */
@Component
class TaskQueue implements SmartLifecycle {
    static final String TASK = "part";
    static final String SMALL_LANE = "small_tasks";
    static final String LARGE_LANE = "large_tasks";

    private static final Logger LOG = LoggerFactory.getLogger(TaskQueue.class);
    private static final long RECONCILE_SECONDS = 5;
    private static final int TASKS_PER_LANE = 2;
    private static final Duration POLL = Duration.ofMillis(250);
    // A task is dead after 4 missed beats and is looked for every 2, so it runs again within 18 s.
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 4;
    private static final long LONGEST_BACKOFF_SECONDS = 30;
    private static final Duration STOP_WAIT = Duration.ofSeconds(10);

    private final Database database;
    private final boolean works;
    private final OneTimeTask<Void> task;
    private final Scheduler small;
    private final Scheduler large;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("reconciler-"));
    private volatile boolean running;

    /** The worker queues parts in its turn, and so is looked up late. */
    TaskQueue(DataSource dataSource, Database database, Settings settings, ObjectProvider<Worker> worker) {
        this.database = database;
        works = settings.role() != Settings.Role.API;
        task = Tasks.oneTime(TASK)
                .onDeadExecutionRevive()
                .onFailure((failed, operations) -> {
                    long backoff = Math.min(
                            LONGEST_BACKOFF_SECONDS, 1L << Math.min(failed.getExecution().consecutiveFailures, 5));
                    operations.reschedule(failed, Instant.now().plusSeconds(running ? backoff : 0));
                })
                .execute((instance, context) -> {
                    String[] setAndPart = instance.getId().split("/", 2);
                    worker.getObject().run(setAndPart[0], Integer.parseInt(setAndPart[1]), () -> !running);
                });
        // Through the proxy, a task is queued in the transaction that creates its set.
        DataSource joining = new TransactionAwareDataSourceProxy(dataSource);
        small = lane(joining, SMALL_LANE, task);
        large = lane(joining, LARGE_LANE, task);
    }

    private static Scheduler lane(DataSource dataSource, String table, OneTimeTask<Void> task) {
        return Scheduler.create(dataSource, task)
                .tableName(table)
                .threads(TASKS_PER_LANE)
                .enablePriority()
                .pollingInterval(POLL)
                .pollUsingFetchAndLockOnExecute(0.5, 1)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(STOP_WAIT)
                .failureLogging(LogLevel.DEBUG, false)
                .build();
    }

    /** Call within a transaction, and {@link #wake} after its commit. */
    void add(String set, int part, boolean isLarge) {
        int priority = Math.max(0, Short.MAX_VALUE - 1 - part);
        (isLarge ? large : small)
                .scheduleIfNotExists(
                        task.instanceBuilder(set + "/" + part)
                                .priority(priority)
                                .build(),
                        Instant.now());
    }

    /**
     * Queues each part that is due and has no task. A superseded attempt that holds the part's task ends it, while the
     * later attempt may yet die. A task too many is harmless: it finds its part finished, or supersedes in its turn.
     */
    void reconcile() {
        database.sql("""
                select p.set_id, p.part from parts p join scenario_sets s on s.id = p.set_id
                where not p.finished and s.%s
                  and not exists (select 1 from parts f where f.set_id = p.set_id and f.part = ? and p.part <> f.part and not f.finished)
                  and not exists (select 1 from %s where task_name = ? and task_instance = concat(p.set_id, '/', p.part))
                  and not exists (select 1 from %s where task_name = ? and task_instance = concat(p.set_id, '/', p.part))""".formatted(SetTable.ACTIVE, SMALL_LANE, LARGE_LANE), Part.FIRST_PASS, TASK, TASK)
                .query((row, number) -> Map.entry(row.getString(1), row.getInt(2)))
                .list()
                .forEach(stranded -> {
                    LOG.info(
                            "Part {} of set {} had no task, and is queued again",
                            stranded.getValue(),
                            stranded.getKey());
                    add(stranded.getKey(), stranded.getValue(), true);
                });
    }

    private void reconcileOrWarn() {
        try {
            reconcile();
        } catch (RuntimeException failed) {
            LOG.warn("The queue could not be checked: {}", ExceptionUtils.getRootCauseMessage(failed));
        }
    }

    void wake() {
        small.triggerCheckForDueExecutions();
        large.triggerCheckForDueExecutions();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
    public void start() {
        running = true;
        if (database.isEmbedded()) {
            // No other process can hold these, so there is no need to wait for their heartbeats to lapse.
            Stream.of(SMALL_LANE, LARGE_LANE)
                    .forEach(table -> database.sql(
                                    "update " + table + " set picked = false, picked_by = null where picked")
                            .update());
        }
        if (works) {
            small.start();
            large.start();
            timer.scheduleWithFixedDelay(this::reconcileOrWarn, 0, RECONCILE_SECONDS, TimeUnit.SECONDS);
        }
    }

    @Override
    public void stop() {
        running = false;
        timer.shutdown();
        if (works) {
            large.pause();
            small.stop();
            large.stop();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}

package io.scengen.job;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Removes what nothing refers to any more and sets past their retention period, and describes earlier releases' sets.
 * Any number of nodes may do so at once.
 */
@Component
class Sweeper implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);

    private final Settings settings;
    private final EarlierSets earlier;
    private final Database database;
    private final SetTable table;
    private final ScenarioSets sets;
    private final OrphanCollector orphans;
    private final Instant startedAt = Instant.now().minusSeconds(1);
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("sweeper-"));
    private @Nullable Future<?> schedule;

    Sweeper(
            Settings settings,
            Database database,
            SetTable table,
            ScenarioSets sets,
            OrphanCollector orphans,
            EarlierSets earlier) {
        this.earlier = earlier;
        this.settings = settings;
        this.database = database;
        this.table = table;
        this.sets = sets;
        this.orphans = orphans;
    }

    synchronized void sweep() {
        earlier.describeAll();
        Duration retention = settings.retention();
        if (retention != null) {
            table.endedBefore(Database.now().minus(retention)).forEach(sets::deleteUnlessInUse);
        }
        // A file may be waiting for its row, on this node or another. An embedded catalogue has no other.
        Instant aged = Instant.now().minus(settings.orphanAge());
        orphans.removeOlderThan(database.isEmbedded() && startedAt.isAfter(aged) ? startedAt : aged);
    }

    @Override
    public void start() {
        attempt(orphans::markStore);
        attempt(earlier::describeAll);
        schedule = timer.scheduleWithFixedDelay(
                () -> attempt(this::sweep), 0, settings.sweepInterval().toMillis(), TimeUnit.MILLISECONDS);
    }

    private static void attempt(Runnable chore) {
        try {
            chore.run();
        } catch (RuntimeException failed) {
            LOG.warn("The sweep failed, and will be tried again: {}", ExceptionUtils.getRootCauseMessage(failed));
        }
    }

    @Override
    public void stop() {
        timer.shutdown();
    }

    @Override
    public boolean isRunning() {
        return schedule != null && !timer.isShutdown();
    }
}

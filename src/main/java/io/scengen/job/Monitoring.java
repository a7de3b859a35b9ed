package io.scengen.job;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.scengen.storage.Storage;
import io.scengen.storage.StorageException;
import java.time.Duration;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** The service's own metrics, and the health of its file store. */
@Component("storageHealthIndicator")
class Monitoring implements HealthIndicator {
    private final MeterRegistry registry;
    private final Storage storage;
    private final Counter scenarios;
    private volatile boolean wasUp = true;

    Monitoring(MeterRegistry registry, Storage storage, SetTable sets, PartTable parts) {
        this.registry = registry;
        this.storage = storage;
        scenarios = Counter.builder("scengen.scenarios")
                .description("Scenarios generated and stored by this node")
                .register(registry);
        for (Status status : List.of(Status.QUEUED, Status.RUNNING)) {
            Gauge.builder("scengen.queue.sets", () -> sets.count(status))
                    .tag("status", status.label())
                    .description("Unfinished sets, on all nodes")
                    .register(registry);
        }
        Gauge.builder("scengen.queue.parts", parts::countWaiting)
                .description("Unfinished parts, on all nodes")
                .register(registry);
    }

    void partEnded(Attempt attempt, String outcome) {
        registry.timer("scengen.part.duration", "origin", attempt.set().origin().label(), "outcome", outcome)
                .record(attempt.age());
        if (outcome.equals("succeeded")
                && attempt.set().origin() == Origin.GENERATED
                && attempt.part().index() != Part.FIRST_PASS) {
            scenarios.increment(attempt.part().scenarios());
        }
    }

    void setEnded(SetRecord set) {
        registry.timer(
                        "scengen.set.duration",
                        "origin",
                        set.origin().label(),
                        "status",
                        set.status().label())
                .record(Duration.between(set.createdAt(), requireNonNull(set.finishedAt())));
    }

    @Override
    public Health health() {
        try {
            storage.check();
            wasUp = true;
            return Health.up().build();
        } catch (StorageException unreachable) {
            if (wasUp) {
                LoggerFactory.getLogger(Monitoring.class)
                        .warn("The file store is down: {}", ExceptionUtils.getRootCauseMessage(unreachable));
            }
            wasUp = false;
            return Health.down().build();
        }
    }
}

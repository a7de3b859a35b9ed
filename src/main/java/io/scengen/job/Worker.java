package io.scengen.job;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Words;
import io.scengen.storage.Storage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;

/** Takes a part from its claim to its publication, or to its set's failure. */
@Component
class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final Database database;
    private final SetTable sets;
    private final PartTable parts;
    private final TaskQueue queue;
    private final Storage storage;
    private final SetCompletion completion;
    private final Monitoring monitoring;
    private final int maxAttempts;
    private final Map<Origin, SetWork> work;

    private enum Published {
        NOTHING,
        PART,
        SET
    }

    Worker(
            Database database,
            SetTable sets,
            PartTable parts,
            TaskQueue queue,
            Storage storage,
            SetCompletion completion,
            Monitoring monitoring,
            Settings settings,
            List<SetWork> work) {
        this.database = database;
        this.sets = sets;
        this.parts = parts;
        this.queue = queue;
        this.storage = storage;
        this.completion = completion;
        this.monitoring = monitoring;
        this.maxAttempts = settings.maxAttempts();
        this.work = work.stream().collect(Collectors.toMap(SetWork::origin, each -> each));
    }

    /** Returns when the part needs no further attempt, and throws when it does. */
    void run(String set, int part, BooleanSupplier stopping) {
        MDC.put("set", set);
        try {
            begin(set, part, stopping)
                    .ifPresent(attempt -> work(attempt).ifPresent(outcome -> finish(attempt, outcome)));
        } finally {
            MDC.remove("set");
        }
    }

    /** Takes the part's next attempt number, the fencing token that stops every earlier attempt from publishing. */
    Optional<Attempt> begin(String set, int part, BooleanSupplier stopping) {
        return database.inTransaction(() -> claim(set, part)).flatMap(state -> {
            // An attempt that kills the node must still count, and its number must not name a second file.
            database.sync();
            if (state.attempts() - state.handedBack() >= maxAttempts) {
                giveUp(set, state.lastFailure());
                return Optional.empty();
            }
            return sets.find(set)
                    .map(found -> new Attempt(found, state.part(), state.attempts() + 1, parts, storage, stopping));
        });
    }

    private Optional<PartTable.State> claim(String set, int part) {
        Optional<PartTable.State> state = sets.lockIfActive(set) ? parts.findUnfinished(set, part) : Optional.empty();
        if (state.isPresent()) {
            sets.markRunning(set);
            parts.beginAttempt(set, part);
        }
        return state;
    }

    /** Empty if the attempt is no longer wanted, or has failed its set. Throws if the part is to be tried again. */
    Optional<SetWork.Outcome> work(Attempt attempt) {
        String set = attempt.set().id();
        int part = attempt.part().index();
        LOG.debug("Attempt {} at part {} begins", attempt.number(), part);
        try {
            attempt.progress(0);
            return Optional.of(runUninterrupted(attempt));
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError thrown) {
            if (attempt.isStopping()) {
                parts.handBack(set, part);
                LOG.info("Part {} is handed back", part);
                CancellationException stopped = new CancellationException("The node is stopping");
                stopped.initCause(thrown);
                throw stopped;
            }
            if (thrown instanceof CancellationException) {
                return Optional.empty();
            }
            monitoring.partEnded(attempt, "failed");
            Failure failure = Failure.of(thrown);
            String cause = Words.oneLine(ExceptionUtils.getRootCauseMessage(thrown));
            if (!failure.worthRetrying()) {
                LOG.info("Part {} cannot be made: {}", part, cause);
                completion.end(set, Status.FAILED, failure);
                return Optional.empty();
            }
            LOG.atWarn()
                    .setCause(failure.cause() == Cause.INTERNAL ? thrown : null)
                    .log("Attempt {} at part {} failed: {}", attempt.number(), part, cause);
            parts.recordFailure(set, part, failure);
            throw new IllegalStateException(thrown);
        }
    }

    /** Publishes the outcome if the attempt is still the part's latest, and says whether it was. */
    boolean finish(Attempt attempt, SetWork.Outcome outcome) {
        String set = attempt.set().id();
        // If this commit's fate is unknown it throws, and the file stays for the sweeper to judge.
        Published published = database.inTransaction(() -> publish(attempt, outcome));
        monitoring.partEnded(attempt, published == Published.NOTHING ? "discarded" : "succeeded");
        if (published == Published.SET) {
            completion.announce(set, Status.SUCCEEDED);
        } else if (published == Published.PART) {
            queue.wake();
        } else if (outcome.file() != null) {
            storage.delete(outcome.file().key());
        }
        return published != Published.NOTHING;
    }

    /** A slow shutdown interrupts the task, and H2 closes its file for everyone if an interrupted thread writes to it. */
    private SetWork.Outcome runUninterrupted(Attempt attempt) throws IOException {
        try {
            return requireNonNull(work.get(attempt.set().origin())).run(attempt);
        } finally {
            Thread.interrupted();
        }
    }

    private Published publish(Attempt attempt, SetWork.Outcome outcome) {
        SetRecord set = attempt.set();
        if (!sets.lockIfActive(set.id())
                || !parts.finish(set.id(), attempt.part().index(), attempt.number(), outcome.file())) {
            return Published.NOTHING;
        }
        if (!outcome.manifest().equals(set.manifest())) {
            sets.replace(set.id(), outcome.request(), outcome.manifest());
        }
        if (!attempt.tallies().isEmpty()) {
            // Other parts may have added theirs since this attempt began.
            Manifest latest = sets.find(set.id()).orElseThrow().manifest();
            sets.replace(set.id(), outcome.request(), latest.with(latest.annex().plus(attempt.tallies())));
        }
        List<Integer> left = parts.unfinished(set.id());
        if (attempt.part().index() == Part.FIRST_PASS) {
            left.forEach(part -> queue.add(set.id(), part, left.size() > 1));
        }
        return left.isEmpty() && sets.end(set.id(), Status.SUCCEEDED, null) ? Published.SET : Published.PART;
    }

    private void giveUp(String set, @Nullable Failure last) {
        String opening = "A part of the set was tried " + maxAttempts + " times without success. ";
        completion.end(
                set,
                Status.FAILED,
                last == null
                        ? new Failure(Cause.INTERNAL, opening + "The node that ran it died; it may be short of memory.")
                        : new Failure(last.cause(), opening + last.detail()));
    }
}

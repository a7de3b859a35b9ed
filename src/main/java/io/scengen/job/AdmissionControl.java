package io.scengen.job;

import io.scengen.format.Digests;
import io.scengen.scenario.Words;
import io.scengen.storage.Storage;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

/** Accepts new sets: once for each idempotency key, and only while the queue and the disk have room. */
@Component
class AdmissionControl {
    private static final Logger LOG = LoggerFactory.getLogger(AdmissionControl.class);

    private final Database database;
    private final Datasets datasets;
    private final Attachments attachments;
    private final SetTable sets;
    private final PartTable parts;
    private final TaskQueue queue;
    private final Storage storage;
    private final Settings settings;
    private final OwnerLimits limits;

    AdmissionControl(
            Database database,
            SetTable sets,
            PartTable parts,
            TaskQueue queue,
            Storage storage,
            Settings settings,
            OwnerLimits limits,
            Attachments attachments,
            Datasets datasets) {
        this.datasets = datasets;
        this.attachments = attachments;
        this.limits = limits;
        this.database = database;
        this.sets = sets;
        this.parts = parts;
        this.queue = queue;
        this.storage = storage;
        this.settings = settings;
    }

    /** The request's text must be the same for any two requests that ask for the same. The plan is made only for a new set. */
    SetRecord submit(Owner owner, @Nullable String idempotencyKey, String requestText, Supplier<NewSet> plan) {
        String fingerprint = HexFormat.of().formatHex(Digests.sha256(requestText));
        Optional<SetRecord> earlier = earlier(owner, idempotencyKey, fingerprint);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        NewSet set = plan.get();
        SetRecord accepted;
        try {
            accepted = accept(
                    owner, set, sets.texts(set.id(), set.request(), set.manifest()), idempotencyKey, fingerprint);
        } catch (DuplicateKeyException raced) {
            attachments.remove(set.id());
            return earlier(owner, idempotencyKey, fingerprint).orElseThrow(() -> raced);
        } catch (Refusal refused) {
            attachments.remove(set.id());
            throw refused;
        }
        queue.wake();
        database.sync();
        LOG.info("Set {} accepted, in {} part(s)", set.id(), set.parts().size());
        return accepted;
    }

    /** One at a time on a node, so that two requests cannot both take the last of the room. */
    private synchronized SetRecord accept(
            Owner owner, NewSet set, SetTable.Texts texts, @Nullable String idempotencyKey, String fingerprint) {
        checkRoom(set.expectedBytes());
        return database.inTransaction(() -> {
            limits.lock();
            limits.checkQueue(owner);
            limits.checkStore(owner, set.expectedBytes());
            holdWhatItNeeds(owner, set);
            sets.insert(owner, set, texts, idempotencyKey, fingerprint);
            set.parts().forEach(part -> parts.insert(set.id(), part));
            boolean hasFirstPass = set.parts().get(0).index() == Part.FIRST_PASS;
            (hasFirstPass ? set.parts().subList(0, 1) : set.parts())
                    .forEach(part -> queue.add(set.id(), part.index(), set.large()));
            return sets.find(set.id()).orElseThrow();
        });
    }

    /** A delete takes the same lock before it looks for dependants, so one of the two is refused. */
    private void holdWhatItNeeds(Owner owner, NewSet set) {
        String parent = set.parent();
        if (set.origin() != Origin.GENERATED
                && parent != null
                && sets.lock(parent).isEmpty()) {
            throw Refusal.notFound("set", parent);
        }
        Optional.ofNullable(set.dataset()).ifPresent(dataset -> datasets.hold(owner, dataset));
    }

    /** Gives the bytes that the owner may upload. A request that repeats a key makes no set, and so needs no room. */
    long checkRoomUnlessRepeated(Owner owner, @Nullable String idempotencyKey, long bytes) {
        if (idempotencyKey != null && sets.findByKey(owner, idempotencyKey).isPresent()) {
            return Long.MAX_VALUE;
        }
        checkRoom(bytes);
        limits.checkQueue(owner);
        long room = limits.room(owner);
        OwnerLimits.check(bytes, room);
        return room;
    }

    private void checkRoom(long bytes) {
        if (sets.count(Status.QUEUED) >= settings.maxQueuedSets()) {
            throw new Refusal(
                    Cause.QUEUE_FULL,
                    Words.count(settings.maxQueuedSets())
                            + " sets are waiting already. Try again when some have finished.");
        }
        storage.freeBytes().ifPresent(free -> {
            long room = free - sets.promisedBytes() - settings.minFreeSpace().toBytes();
            if (bytes > room) {
                throw new Refusal(
                        Cause.NO_SPACE,
                        "The set needs about " + Words.count(1 + bytes / 1_000_000) + " MB, and "
                                + Words.count(Math.max(0, room) / 1_000_000)
                                + " MB are free for it. Delete old sets, or ask for fewer series, a coarser step or float precision.");
            }
        });
    }

    private Optional<SetRecord> earlier(Owner owner, @Nullable String idempotencyKey, String fingerprint) {
        Optional<SetRecord> earlier = idempotencyKey == null ? Optional.empty() : sets.findByKey(owner, idempotencyKey);
        if (earlier.isPresent() && !fingerprint.equals(earlier.get().fingerprint())) {
            throw new Refusal(
                    Cause.IDEMPOTENCY_MISMATCH,
                    "This Idempotency-Key made set " + earlier.get().id()
                            + " from a different request. Use a new key for a new request.");
        }
        return earlier;
    }
}

package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.scengen.format.ByteSource;
import io.scengen.format.DamagedFileException;
import io.scengen.format.Digests;
import io.scengen.format.parquet.PartFile;
import io.scengen.format.parquet.ReadAhead;
import io.scengen.format.parquet.StoredPart;
import io.scengen.format.parquet.StoredSet;
import io.scengen.storage.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Finding, opening, cancelling and deleting sets. Another owner's set is as if it did not exist. */
@Service
public class ScenarioSets {
    private static final long OPEN_SET_BYTES = 32L << 20;

    private final Database database;
    private final Attachments attachments;
    private final SetTable sets;
    private final PartTable parts;
    private final Storage storage;
    private final SetCompletion completion;
    private final ReadAhead ahead;
    private final Cache<String, StoredSet> opened = Caffeine.newBuilder()
            .maximumWeight(OPEN_SET_BYTES)
            .weigher((String id, StoredSet set) -> (int) Math.min(Integer.MAX_VALUE, set.heapBytes()))
            .build();

    ScenarioSets(
            Database database,
            SetTable sets,
            PartTable parts,
            Storage storage,
            SetCompletion completion,
            ReadAhead ahead,
            Attachments attachments) {
        this.attachments = attachments;
        this.ahead = ahead;
        this.database = database;
        this.sets = sets;
        this.parts = parts;
        this.storage = storage;
        this.completion = completion;
    }

    public SetRecord get(Owner owner, String id) {
        return find(owner, id).orElseThrow(() -> Refusal.notFound("set", id));
    }

    public Optional<SetRecord> find(Owner owner, String id) {
        return sets.find(id).filter(set -> set.owner().equals(owner));
    }

    public Page<SetRecord> list(Owner owner, @Nullable Status status, int limit, @Nullable String cursor) {
        return list(owner, status, SetSearch.ALL, limit, cursor);
    }

    @API(status = INTERNAL)
    public Page<SetRecord> list(
            Owner owner, @Nullable Status status, SetSearch search, int limit, @Nullable String cursor) {
        return sets.list(owner, status, search, limit, cursor);
    }

    @API(status = INTERNAL)
    public SetRecord mark(Owner owner, String id, Marks marks) {
        marks.check();
        sets.mark(get(owner, id).id(), marks);
        database.sync();
        return get(owner, id);
    }

    /** It is worked out when first asked for, and then kept. */
    @API(status = INTERNAL)
    public String fingerprint(SetRecord set) {
        StoredSet values = open(set);
        return sets.hash(set.id()).orElseGet(() -> {
            String hash = Digests.ofValues(values);
            sets.keepHash(set.id(), hash);
            return hash;
        });
    }

    public SetRecord await(SetRecord set, Duration patience) {
        return completion.await(set, patience);
    }

    public StoredSet open(Owner owner, String id) {
        return open(get(owner, id));
    }

    /** The values of a set that has succeeded. */
    public StoredSet open(SetRecord set) {
        if (!set.status().ended()) {
            throw new Refusal(
                    Cause.NOT_READY,
                    "Set " + set.id() + " is " + set.status().label() + ". Poll it until its status is succeeded.");
        }
        if (set.status() != Status.SUCCEEDED) {
            throw new Refusal(
                    Cause.ENDED,
                    "Set " + set.id() + " has the status " + set.status().label()
                            + ", and so has no scenarios. Post a new request.");
        }
        if (set.manifest().formatVersion() > Manifest.FORMAT_VERSION) {
            throw new Refusal(
                    Cause.UNAVAILABLE,
                    "Set " + set.id() + " was stored by Scengen "
                            + set.manifest().programVersion() + ", in a newer format than this node reads.");
        }
        return opened.get(set.id(), id -> {
            Manifest.Contents contents = Errata.contents(set);
            List<StoredPart> stored = parts.files(id).stream()
                    .map(file -> new StoredPart(file, source(id, file)))
                    .toList();
            if (stored.isEmpty()) {
                throw Refusal.notFound("set", id);
            }
            return new StoredSet(
                    contents.layout(), contents.design(), contents.replicates(), contents.consecutive(), stored, ahead);
        });
    }

    /** A file that vanishes because its set was deleted meanwhile is no damage. */
    private ByteSource source(String id, PartFile file) {
        ByteSource source = storage.open(file.key());
        return (position, into, length) -> {
            try {
                source.read(position, into, length);
            } catch (DamagedFileException missing) {
                throw sets.find(id).isPresent()
                        ? missing
                        : Refusal.notFound("set", id).causedBy(missing);
            }
        };
    }

    public SetRecord cancel(Owner owner, String id) {
        completion.end(get(owner, id).id(), Status.CANCELLED, null);
        SetRecord set = get(owner, id);
        if (set.status() != Status.CANCELLED) {
            throw new Refusal(
                    Cause.ENDED,
                    "The set has " + set.status().label()
                            + " already, so there is nothing to stop. DELETE removes it.");
        }
        return set;
    }

    public void delete(Owner owner, String id) {
        if (!deleteUnlessInUse(get(owner, id).id())) {
            throw get(owner, id).locked()
                    ? Marks.isLocked("set")
                    : new Refusal(
                            Cause.IN_USE,
                            "Another set is still being made from this one. Wait for it or cancel it, then delete the set.");
        }
    }

    boolean deleteUnlessInUse(String id) {
        if (!database.inTransaction(
                () -> sets.lock(id).isEmpty() || (!sets.hasActiveDependants(id) && sets.delete(id)))) {
            return false;
        }
        database.sync();
        opened.invalidate(id);
        completion.removeFiles(id, List.of());
        attachments.remove(id);
        return true;
    }
}

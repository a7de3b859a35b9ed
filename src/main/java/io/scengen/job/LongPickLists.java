package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.commons.lang3.function.Failable;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Plans the sets that inherit a long list of picks one at a time. Their requests are short, so nothing else bounds the memory that they take. */
@Component
@API(status = INTERNAL)
public class LongPickLists {
    private static final int MOST_IN_A_SHORT_LIST = 10_000;

    private final Lock turn = new ReentrantLock(true);
    private final Duration wait;

    LongPickLists(Settings settings) {
        wait = settings.busyWait();
    }

    /** The source is the set whose picks the new one takes or records, if it has any. */
    public <T> T inTurn(@Nullable SetRecord source, Supplier<T> planning) {
        Manifest.Contents contents =
                source == null || !source.hasPicks() ? null : source.manifest().contents();
        if (contents == null || contents.scenarios() <= MOST_IN_A_SHORT_LIST) {
            return planning.get();
        } else if (!Failable.get(() -> turn.tryLock(wait.toMillis(), TimeUnit.MILLISECONDS))) {
            throw new Refusal(Cause.BUSY, "Another set with this many picks is being checked. Try again in a moment.");
        }
        try {
            return planning.get();
        } finally {
            turn.unlock();
        }
    }
}

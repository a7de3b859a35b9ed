package io.scengen.api.http;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.scengen.job.Cause;
import io.scengen.job.Owner;
import io.scengen.job.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Shares the turns at one kind of work among owners. There is one more than any owner may hold, so none can shut the others out. */
final class Turns {
    /** Each waiter holds one of the server's 200 threads. */
    private static final int MOST_WAITING_OF_AN_OWNER = 20;

    private static final int MOST_WAITING = 30;

    private final Semaphore all;
    private final LoadingCache<Owner, Semaphore> byOwner;
    private final Semaphore waitingRoom = new Semaphore(MOST_WAITING);
    private final Duration wait;

    Turns(int ofAnOwner, Duration wait) {
        this.wait = wait;
        all = new Semaphore(ofAnOwner + 1, true);
        byOwner = Caffeine.newBuilder().weakValues().build(owner -> new Semaphore(ofAnOwner, true));
    }

    /** Gives what ends the turn. */
    Runnable take(Owner owner) throws InterruptedException {
        Semaphore own = byOwner.get(owner);
        long deadline = System.nanoTime() + wait.toNanos();
        if (own.getQueueLength() >= MOST_WAITING_OF_AN_OWNER || !acquire(own, deadline)) {
            throw busy();
        }
        boolean taken = false;
        try {
            taken = acquire(all, deadline);
        } finally {
            if (!taken) {
                own.release();
            }
        }
        if (!taken) {
            throw busy();
        }
        return () -> {
            all.release();
            own.release();
        };
    }

    private boolean acquire(Semaphore turns, long deadline) throws InterruptedException {
        if (turns.tryAcquire(0, TimeUnit.NANOSECONDS)) {
            return true;
        } else if (!waitingRoom.tryAcquire()) {
            return false;
        }
        try {
            return turns.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } finally {
            waitingRoom.release();
        }
    }

    static Refusal busy() {
        return new Refusal(
                Cause.BUSY, "As many requests of this kind as the service allows are running. Try again in a moment.");
    }
}

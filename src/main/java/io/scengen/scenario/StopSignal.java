package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

/** Lets long work find out that no one waits for it any more. Work that moves to other threads takes its signal along. */
@API(status = INTERNAL)
public final class StopSignal {
    private static final StopSignal NEVER = new StopSignal(() -> false);
    private static final ThreadLocal<StopSignal> OF_THREAD = ThreadLocal.withInitial(() -> NEVER);

    private final BooleanSupplier abandoned;

    private StopSignal(BooleanSupplier abandoned) {
        this.abandoned = abandoned;
    }

    public static StopSignal current() {
        return OF_THREAD.get();
    }

    /** For this thread's work, until {@link #clear}. The test must be quick, and safe on any thread. */
    public static void set(BooleanSupplier abandoned) {
        OF_THREAD.set(new StopSignal(abandoned));
    }

    public static void clear() {
        OF_THREAD.remove();
    }

    /** Throws {@link CancellationException} once the work is abandoned. */
    public void check() {
        if (abandoned.getAsBoolean()) {
            throw new CancellationException("No one waits for this work");
        }
    }
}

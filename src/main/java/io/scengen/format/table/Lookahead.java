package io.scengen.format.table;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Work that the common pool begins early. Its owner does it itself if no other thread has, so a busy pool delays nothing. */
final class Lookahead<T> {
    private final Supplier<T> work;
    private final AtomicBoolean begun = new AtomicBoolean();
    private final CompletableFuture<T> result = new CompletableFuture<>();

    Lookahead(Supplier<T> work) {
        this.work = work;
        ForkJoinPool.commonPool().execute(this::help);
    }

    /** Does the work unless it has been begun, and says whether it is done. */
    boolean help() {
        if (begun.compareAndSet(false, true)) {
            result.completeAsync(work, Runnable::run);
        }
        return result.isDone();
    }

    T get() {
        help();
        try {
            return result.join();
        } catch (CompletionException failed) {
            throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(failed.getCause(), failed));
        }
    }
}

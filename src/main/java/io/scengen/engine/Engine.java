package io.scengen.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Block;
import io.scengen.scenario.BlockSink;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.StopSignal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;

/**
 * Works through blocks on a pool. Each caller has only a few blocks in flight, which bounds memory, and makes callers
 * that share the pool take turns.
 */
public final class Engine {
    /** What a caller may hold per block in flight: the block, its encoded pages, and room for three other callers. */
    private static final long HEAP_PER_BLOCK = 128L << 20;

    private final ExecutorService pool;
    private final int window;

    /** Any number of downloads may copy at once. Each has one block in flight, and they share these further ones. */
    private final Semaphore furtherCopies;

    public Engine(ExecutorService pool, int threads) {
        this.pool = pool;
        this.window =
                (int) Math.min(threads + 1L, Math.max(2, Runtime.getRuntime().maxMemory() / HEAP_PER_BLOCK));
        furtherCopies = new Semaphore(2 * (window - 1));
    }

    /**
     * Simulates the scenarios at positions {@code first} to {@code first + count - 1}.
     *
     * @param progress told how many are done after each block, on the caller's thread; it may throw to stop the run
     */
    public void generate(Run run, int first, int count, BlockSink sink, IntConsumer progress) {
        generate(run, position -> position + 1, first, count, run.layout().blockSize(), sink, progress);
    }

    /** Simulates the scenarios that have these numbers at those positions, in blocks of at most a given size. */
    @API(status = INTERNAL)
    public void generate(
            Run run,
            IntUnaryOperator numberAt,
            int first,
            int count,
            int blockSize,
            BlockSink sink,
            IntConsumer progress) {
        Queue<SimulatedBlock> spare = new ConcurrentLinkedQueue<>();
        inOrder((count + blockSize - 1) / blockSize, new Semaphore(window), index -> {
            int done = index * blockSize;
            int size = Math.min(blockSize, count - done);
            SimulatedBlock reused = size == blockSize ? spare.poll() : null;
            SimulatedBlock block = reused != null ? reused : new SimulatedBlock(run, size);
            block.simulate(first + done, numberAt);
            Runnable rest = sink.accept(block);
            if (size == blockSize) {
                spare.add(block);
            }
            return () -> {
                rest.run();
                progress.accept(done + size);
            };
        });
    }

    /** Simulates a set that is small enough to keep in memory. */
    public MemorySet inMemory(Run run, int count) {
        MemorySet set = new MemorySet(
                run.layout(),
                Roster.consecutive(count, run.antithetic() ? Roster.Design.ANTITHETIC : Roster.Design.INDEPENDENT));
        generate(run, 0, count, set, done -> {});
        return set;
    }

    /** Passes every block of a set to a sink. */
    public void copy(ScenarioSet set, BlockSink sink, IntConsumer progress) {
        List<Block> blocks = set.blocks();
        inOrder(blocks.size(), furtherCopies, index -> {
            Block block = blocks.get(index);
            Runnable rest = sink.accept(block);
            return () -> {
                rest.run();
                progress.accept(block.first() + block.size());
            };
        });
    }

    /** Runs the tasks on the pool, and what each returns on this thread in their order. Each task in flight beyond the first takes a permit. */
    private void inOrder(int tasks, Semaphore further, IntFunction<Runnable> task) {
        Deque<Future<Runnable>> inFlight = new ArrayDeque<>();
        try {
            int submitted = 0;
            while (submitted < tasks || !inFlight.isEmpty()) {
                while (submitted < tasks && inFlight.size() < window && (inFlight.isEmpty() || further.tryAcquire())) {
                    int index = submitted++;
                    inFlight.add(pool.submit(() -> task.apply(index)));
                }
                inFlight.element().get().run();
                inFlight.remove();
                further.release(inFlight.isEmpty() ? 0 : 1);
                StopSignal.current().check();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            CancellationException cancelled = new CancellationException("The run was interrupted");
            cancelled.initCause(interrupted);
            throw cancelled;
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            inFlight.forEach(future -> future.cancel(false));
            further.release(Math.max(0, inFlight.size() - 1));
        }
    }
}

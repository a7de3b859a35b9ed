package io.scengen.format.parquet;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.statistics.Variable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.apache.commons.collections4.queue.CircularFifoQueue;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Fetches chunks before they are asked for, from a store where each request takes long. All readers of a node share
 * one budget of memory. When it is spent, or a fetch fails, a reader simply fetches its chunk itself.
 */
@API(status = INTERNAL)
public final class ReadAhead {
    /** For a local disk, where the system reads ahead. */
    public static final ReadAhead NONE = new ReadAhead(Runnable::run, 0);

    /** Neighbouring chunks are joined into requests of up to this size. */
    private static final int SPAN_BYTES = 4 << 20;

    /** What nobody has taken for this long was fetched for a reader that has gone. */
    private static final long STALE_NANOS = Duration.ofSeconds(5).toNanos();

    private final Executor threads;
    private final long budget;
    private final Map<Chunk, Span> waiting = new HashMap<>();

    private final Queue<Chunk> justRead = new CircularFifoQueue<>(Variable.BLOCKS_AT_ONCE);

    private long held;

    private static final class Span {
        private final CompletableFuture<byte[]> bytes = new CompletableFuture<>();
        private final long offset;
        private final int length;
        private long usedAt = System.nanoTime();
        private int untaken;

        Span(List<Chunk> chunks) {
            offset = chunks.get(0).offset();
            length = chunks.stream().mapToInt(Chunk::length).sum();
            untaken = chunks.size();
        }
    }

    public ReadAhead(Executor threads, long budgetBytes) {
        this.threads = threads;
        this.budget = budgetBytes;
    }

    /** How many bytes one reader may ask for ahead of itself. */
    long reach() {
        return budget / 2;
    }

    /** Starts fetching those of the chunks that are not on their way. A last span that could still grow waits, if more will follow. */
    synchronized void expect(List<Chunk> chunks, boolean moreFollow) {
        List<Chunk> span = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (waiting.containsKey(chunk)) {
                continue;
            }
            if (!span.isEmpty()
                    && !(chunk.follows(span.get(span.size() - 1))
                            && chunk.end() - span.get(0).offset() <= SPAN_BYTES)) {
                if (!start(span)) {
                    return;
                }
                span = new ArrayList<>();
            }
            span.add(chunk);
        }
        if (!span.isEmpty() && !moreFollow) {
            start(span);
        }
    }

    /** Neighbouring blocks are read side by side. A chunk that one has just read would, if fetched again, hold the budget until it is stale. */
    synchronized void expectColumn(List<Chunk> chunks) {
        expect(chunks.stream().filter(chunk -> !justRead.contains(chunk)).toList(), false);
    }

    synchronized boolean has(Chunk chunk) {
        return waiting.containsKey(chunk);
    }

    /** Lends the verified chunk to the reader, as {@link Chunk#read} does. */
    void read(Chunk chunk, Consumer<ByteBuffer> reader) {
        Span span = takeToRead(chunk);
        byte[] bytes = span == null ? null : arrived(span);
        if (span == null || bytes == null) {
            chunk.read(reader);
        } else {
            reader.accept(ByteBuffer.wrap(bytes, (int) (chunk.offset() - span.offset), chunk.length())
                    .slice()
                    .order(ByteOrder.LITTLE_ENDIAN));
        }
    }

    private static byte @Nullable [] arrived(Span span) {
        try {
            return span.bytes.join();
        } catch (CompletionException failed) {
            LoggerFactory.getLogger(ReadAhead.class).debug("A chunk that was fetched ahead is fetched again", failed);
            return null;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It is the span's own future.
    private boolean start(List<Chunk> chunks) {
        Span span = new Span(chunks);
        if (held + span.length > budget) {
            long now = System.nanoTime();
            waiting.entrySet().stream()
                    .filter(entry -> entry.getValue().bytes.isDone() && now - entry.getValue().usedAt > STALE_NANOS)
                    .map(Map.Entry::getKey)
                    .toList()
                    .forEach(this::take);
        }
        if (held + span.length > budget) {
            return false;
        }
        held += span.length;
        chunks.forEach(chunk -> waiting.put(chunk, span));
        span.bytes.completeAsync(
                () -> {
                    byte[] bytes = new byte[span.length];
                    chunks.get(0).source().read(span.offset, bytes, span.length);
                    chunks.forEach(chunk -> chunk.verify(bytes, (int) (chunk.offset() - span.offset)));
                    return bytes;
                },
                threads);
        return true;
    }

    private synchronized @Nullable Span takeToRead(Chunk chunk) {
        justRead.add(chunk);
        return take(chunk);
    }

    private synchronized @Nullable Span take(Chunk chunk) {
        Span span = waiting.remove(chunk);
        if (span != null) {
            span.usedAt = System.nanoTime();
            held -= --span.untaken == 0 ? span.length : 0;
        }
        return span;
    }
}

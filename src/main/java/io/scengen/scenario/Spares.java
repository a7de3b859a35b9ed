package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Lends arrays of about a block's size, with whatever they last held. The collector gives each such array regions of
 * its own, and stops every thread when they are made and dropped by the thousand.
 */
public final class Spares<A> {
    public static final Spares<double[]> DOUBLES = new Spares<>(double[]::new, array -> array.length);
    public static final Spares<byte[]> BYTES = new Spares<>(byte[]::new, array -> array.length);

    private static final int MOST_KEPT = 8;

    /** Lengths are rounded up to this, since those of one set's chunks differ by a few bytes. */
    private static final int GRAIN = 1024;

    private final IntFunction<A> maker;
    private final ToIntFunction<A> lengthOf;
    private final BlockingDeque<A> kept = new LinkedBlockingDeque<>(MOST_KEPT);

    private Spares(IntFunction<A> maker, ToIntFunction<A> lengthOf) {
        this.maker = maker;
        this.lengthOf = lengthOf;
    }

    /** The array has at least this length, and is the borrower's until it returns. */
    public void lend(int length, Consumer<A> borrower) {
        A spare = kept.pollFirst();
        A array = spare != null && lengthOf.applyAsInt(spare) >= length
                ? spare
                : maker.apply((length / GRAIN + 1) * GRAIN);
        borrower.accept(array);
        kept.offerFirst(array);
    }

    /** Lends several at once. */
    @API(status = INTERNAL)
    public void lend(int count, int length, Consumer<List<A>> borrower) {
        if (count == 0) {
            borrower.accept(List.of());
        } else {
            lend(
                    length,
                    last -> lend(
                            count - 1,
                            length,
                            others -> borrower.accept(Stream.concat(others.stream(), Stream.of(last))
                                    .toList())));
        }
    }
}

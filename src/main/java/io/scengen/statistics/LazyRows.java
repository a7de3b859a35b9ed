package io.scengen.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The rows of a table, of which a large one is computed piece by piece as it is read. Read it in order. The first piece is computed
 * at once, so a fault in the request shows before any row is sent.
 */
@API(status = INTERNAL)
public final class LazyRows<S, R> extends AbstractList<R> {
    private static final int CELLS_A_PIECE = 200_000;

    private final List<List<S>> pieces;
    private final int rowsAPiece;
    private final int size;
    private final Function<List<S>, List<R>> rowsOf;
    private int held;
    private List<R> rows;

    private LazyRows(List<S> subjects, int rowsEach, int together, Function<List<S>, List<R>> rowsOf) {
        this.rowsOf = rowsOf;
        pieces = IntStream.iterate(0, from -> from < subjects.size(), from -> from + together)
                .mapToObj(from -> subjects.subList(from, Math.min(subjects.size(), from + together)))
                .toList();
        rowsAPiece = together * rowsEach;
        size = subjects.size() * rowsEach;
        rows = rowsOf.apply(pieces.get(0));
    }

    /** Each subject, such as a series, gives the same count of rows. */
    public static <S, R> List<R> of(List<S> subjects, int rowsEach, int cellsARow, Function<List<S>, List<R>> rowsOf) {
        int together = Math.max(1, CELLS_A_PIECE / Math.max(1, rowsEach * cellsARow));
        return together >= subjects.size()
                ? rowsOf.apply(subjects)
                : new LazyRows<>(subjects, rowsEach, together, rowsOf);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public synchronized R get(int index) {
        int piece = Objects.checkIndex(index, size) / rowsAPiece;
        if (piece != held) {
            rows = rowsOf.apply(pieces.get(piece));
            held = piece;
        }
        return rows.get(index % rowsAPiece);
    }
}

package io.scengen.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/**
 * The pieces of a text in order, parsed ahead on all processors. A piece ends at a line feed. Where that turns out to
 * lie within quotes, the next piece is parsed again from the start of the unfinished row.
 */
final class CsvPieces {
    private static final int MOST_AHEAD = Math.min(16, 3 * Runtime.getRuntime().availableProcessors());

    private final InputStream input;
    private final Dialect dialect;
    private final int pieceBytes;
    private final Deque<Lookahead<CsvPiece>> ahead = new ArrayDeque<>();
    private final Deque<CsvPiece> spare = new ArrayDeque<>();
    private byte[] leftOver = new byte[0];
    private boolean ended;
    private long given;

    CsvPieces(InputStream input, Dialect dialect, int pieceBytes) {
        this.input = input;
        this.dialect = dialect;
        this.pieceBytes = pieceBytes;
    }

    /** The piece after one that is not the last, and is not used again. The wanted columns must not be changed afterwards. */
    CsvPiece after(CsvPiece done, boolean[] wanted) throws IOException {
        // A reader that only samples the first rows reads nothing ahead.
        for (long depth = Math.min(++given, MOST_AHEAD); !ended && ahead.size() < depth; ) {
            CsvPiece piece = spare.isEmpty() ? new CsvPiece(dialect, pieceBytes) : spare.pop();
            leftOver = piece.fill(leftOver, input, pieceBytes);
            ended = piece.isLast();
            ahead.add(new Lookahead<>(() -> {
                piece.parse(wanted);
                return piece;
            }));
        }
        Lookahead<CsvPiece> first = ahead.remove();
        for (Iterator<Lookahead<CsvPiece>> later = ahead.iterator(); !first.help() && later.hasNext(); ) {
            later.next().help();
        }
        CsvPiece next = first.get();
        if (done.isUnfinished()) {
            next.continueFrom(done);
            next.parse(wanted);
        }
        // One that has grown for a long row is let go.
        if (done.bytes() <= 2 * pieceBytes) {
            spare.push(done);
        }
        return next;
    }
}

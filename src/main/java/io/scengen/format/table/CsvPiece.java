package io.scengen.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A piece of delimited text, with the places of its rows and their plain numbers. It is parsed as if a row began at its start. */
final class CsvPiece {
    private final CsvScanner scanner;
    private byte[] text;
    private int length;
    private boolean last;

    private int rows;
    private int lastLine;
    private int[] offsets = new int[64];
    private int[] lines = new int[64];

    private int[] firstCells = new int[64];

    private double[] numbers = new double[256];
    private CsvScanner.Ending ending = CsvScanner.Ending.LINE_BREAK;

    CsvPiece(Dialect dialect, int bytes) {
        scanner = new CsvScanner(dialect);
        text = new byte[bytes];
    }

    /** Takes what the piece before it left over and more of the input, up to the last line feed, and gives what is left over in turn. */
    byte[] fill(byte[] leftOver, InputStream input, int bytes) throws IOException {
        text = text.length < leftOver.length + bytes ? new byte[leftOver.length + bytes + bytes / 8] : text;
        System.arraycopy(leftOver, 0, text, 0, leftOver.length);
        int read = input.readNBytes(text, leftOver.length, bytes);
        int all = leftOver.length + read;
        last = read < bytes;
        int afterLineFeed = last ? 0 : ArrayUtils.lastIndexOf(text, (byte) '\n', all - 1) + 1;
        length = afterLineFeed > 0 ? afterLineFeed : all;
        return Arrays.copyOfRange(text, length, all);
    }

    /** Puts the other's unfinished row in front. It must then be parsed again. */
    void continueFrom(CsvPiece other) {
        byte[] unfinished = Arrays.copyOfRange(other.text, other.offsets[other.rows], other.length);
        text = ArrayUtils.addAll(unfinished, Arrays.copyOf(text, length));
        length = text.length;
    }

    /** Only the columns that are wanted get numbers. Rows that are blank are left out. */
    void parse(boolean[] wanted) {
        rows = 0;
        lastLine = -1;
        offsets[0] = 0;
        lines[0] = 0;
        ending = CsvScanner.Ending.LINE_BREAK;
        while (offsets[rows] < length) {
            ending = scanner.read(text, offsets[rows], length);
            if (ending != CsvScanner.Ending.LINE_BREAK && (!last || fault() != null)) {
                return;
            }
            lastLine = lines[rows];
            int nextLine = lastLine + scanner.lines();
            if (!scanner.isBlank()) {
                addRow(wanted);
            }
            offsets[rows] = scanner.position();
            lines[rows] = nextLine;
        }
    }

    private void addRow(boolean[] wanted) {
        int first = firstCells[rows];
        int width = scanner.width();
        if (first + width > numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * (first + width));
        }
        for (int column = 0; column < width; column++) {
            numbers[first + column] =
                    column < wanted.length && wanted[column] ? scanner.plainNumber(column) : Double.NaN;
        }
        if (++rows == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * rows);
            lines = Arrays.copyOf(lines, 2 * rows);
            firstCells = Arrays.copyOf(firstCells, 2 * rows);
        }
        firstCells[rows] = first + width;
    }

    /**
     * What a parse found. It is an object of its own, so that its reader shares no cache line with another piece's parser.
     *
     * @param lines those of the piece before each row, and before the one that it could not finish
     * @param firstCells row r has the numbers from firstCells[r] to just before firstCells[r + 1]
     * @param numbers NaN for a cell that is not wanted, or is no plain number
     */
    record Index(int rows, int[] lines, int[] firstCells, double[] numbers) {}

    Index index() {
        return new Index(rows, lines, firstCells, numbers);
    }

    /** Where its last row begins, even if that is blank. */
    int lastLine() {
        return lastLine;
    }

    /** Gives its scanner the cells of this row. */
    void scan(int row) {
        scanner.read(text, offsets[row], length);
    }

    CsvScanner scanner() {
        return scanner;
    }

    int bytes() {
        return length;
    }

    boolean isLast() {
        return last;
    }

    boolean isUnfinished() {
        return offsets[rows] < length;
    }

    boolean endsAbruptly() {
        return last && ending == CsvScanner.Ending.END_OF_PIECE;
    }

    /** Why the row after its last cannot be read. Doubled quotes and runs of spaces make a row's text longer than its cells. */
    @Nullable
    String fault() {
        if (ending == CsvScanner.Ending.TOO_LONG || (!last && length - offsets[rows] > 3 * CsvScanner.LONGEST_ROW)) {
            return CsvScanner.TOO_LONG;
        }
        return last && ending == CsvScanner.Ending.OPEN_QUOTE
                ? "A quote is never closed. The file may have been cut short."
                : null;
    }
}

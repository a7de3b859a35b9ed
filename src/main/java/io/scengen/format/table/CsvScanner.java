package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Splits rows of delimited text into cells. It reads from one piece of the text, in which a row may be unfinished. */
final class CsvScanner {
    static final int LONGEST_ROW = 1 << 22;
    static final String TOO_LONG =
            "The row is longer than any table's. Check its quotes and line breaks; with curl use --data-binary, since -d drops them.";
    private static final int MOST_CELLS = 131_072;
    private static final int END_OF_DOS_FILE = 0x1A;
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final int separator;
    private final char decimalMark;
    private byte[] text = new byte[0];
    private int position;
    private int limit;
    /** Whether the cells are in the copy, as those of a row with quotes are, and not in the text. */
    private boolean copied;

    private byte[] copy = new byte[256];
    /** Cell c of the row runs from starts[c] to just before starts[c + 1], with one byte between cells. */
    private int[] starts = new int[4097];

    private int width;
    private int lines;

    /** How a row ended. */
    enum Ending {
        LINE_BREAK,
        /** At the end of the piece, where a line feed may yet follow. */
        CARRIAGE_RETURN,
        END_OF_PIECE,
        OPEN_QUOTE,
        TOO_LONG
    }

    CsvScanner(Dialect dialect) {
        separator = dialect.separator();
        decimalMark = dialect.mark().sign();
    }

    Ending read(byte[] piece, int from, int to) {
        if (text != piece) {
            text = piece;
        }
        position = from;
        limit = to;
        lines = 1;
        int ending = separator == ' ' ? -1 : readPlainRow();
        return ending < 0 ? readRow() : endLine(ending);
    }

    /** Where the next row begins. */
    int position() {
        return position;
    }

    int width() {
        return width;
    }

    /** How many the row takes, with those in quotes. */
    int lines() {
        return lines;
    }

    boolean isBlank() {
        for (int column = 0; column < width; column++) {
            if (end(column) > starts[column]
                    && (row()[starts[column]] > ' '
                            || !Cells.tidy(verbatim(column)).isEmpty())) {
                return false;
            }
        }
        return true;
    }

    String verbatim(int column) {
        int length = end(column) - starts[column];
        String cell = new String(row(), starts[column], length, UTF_8);
        return cell.indexOf('\uFFFD') < 0 ? cell : new String(row(), starts[column], length, WINDOWS);
    }

    /** NaN unless it is written as programs write numbers. */
    double plainNumber(int column) {
        return starts[column] == end(column)
                ? Double.NaN
                : PlainNumber.parse(row(), starts[column], end(column), decimalMark);
    }

    /** The quick way, for a row without quotes. It gives the byte that ends the row, or -1 if it is no such row. */
    private int readPlainRow() {
        int cells = 0;
        starts[0] = position;
        for (int word = position;
                word < limit && word + Long.BYTES <= text.length && cells + Long.BYTES < starts.length - 1;
                word += Long.BYTES) {
            for (long marks = marks((long) EIGHT_BYTES.get(text, word), separator); marks != 0; marks &= marks - 1) {
                int i = word + (Long.numberOfTrailingZeros(marks) >>> 3);
                int next = text[i];
                if (i >= limit) {
                    return -1;
                } else if (next == separator) {
                    starts[++cells] = i + 1;
                } else if (next == '"' || next == END_OF_DOS_FILE || i - position >= LONGEST_ROW) {
                    return -1;
                } else if (next == '\n' || next == '\r') {
                    width = cells + 1;
                    starts[width] = i + 1;
                    copied = false;
                    position = i + 1;
                    return next;
                }
            }
        }
        return -1;
    }

    /** Sets the top bit of each of eight bytes that is the separator, or at most a quote, and perhaps of some others. */
    private static long marks(long bytes, int separator) {
        long others = bytes ^ (EACH_BYTE * separator);
        return (((others - EACH_BYTE) & ~others) | ((bytes - EACH_BYTE * ('"' + 1)) & ~bytes)) & (EACH_BYTE << 7);
    }

    private int end(int column) {
        return starts[column + 1] - 1;
    }

    private Ending readRow() {
        width = 0;
        starts[0] = 0;
        copied = true;
        int length = 0;
        boolean quoted = false;
        while (length <= LONGEST_ROW) {
            int next = position < limit ? text[position++] & 0xFF : -1;
            // Between spaces, a run of them is one gap, and NumPy's # before its header is no cell.
            if (!quoted
                    && separator == ' '
                    && length == starts[width]
                    && (next == ' ' || (next == '#' && width == 0))) {
                continue;
            }
            if (quoted) {
                if (next < 0) {
                    return Ending.OPEN_QUOTE;
                }
                quoted = next != '"' || skip('"');
                lines += next == '\n' ? 1 : 0;
                length = quoted ? append(next, length) : length;
            } else if (next == separator || next == '\n' || next == '\r' || next < 0) {
                if (width == MOST_CELLS) {
                    return Ending.TOO_LONG;
                } else if (width + 1 == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * width + 1);
                }
                if (separator != ' ' || length > starts[width] || next == separator) {
                    length = append(separator, length);
                    starts[++width] = length;
                }
                if (next != separator && length <= LONGEST_ROW) {
                    return endLine(next);
                }
            } else if (next == '"' && hasOnlySpaces(starts[width], length)) {
                length = starts[width];
                quoted = true;
            } else if (next != END_OF_DOS_FILE) {
                length = append(next, length);
            }
        }
        return Ending.TOO_LONG;
    }

    private int append(int next, int length) {
        if (length == copy.length) {
            copy = Arrays.copyOf(copy, 2 * length);
        }
        copy[length] = (byte) next;
        return length + 1;
    }

    private Ending endLine(int ending) {
        if (ending == '\r' && !skip('\n') && position == limit) {
            return Ending.CARRIAGE_RETURN;
        }
        return ending < 0 ? Ending.END_OF_PIECE : Ending.LINE_BREAK;
    }

    private boolean skip(char expected) {
        boolean there = position < limit && text[position] == expected;
        position += there ? 1 : 0;
        return there;
    }

    private boolean hasOnlySpaces(int from, int to) {
        return IntStream.range(from, to).allMatch(i -> copy[i] == ' ');
    }

    private byte[] row() {
        return copied ? copy : text;
    }
}

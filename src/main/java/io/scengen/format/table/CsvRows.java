package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Delimited text, read as bytes so that gigabytes of plain numbers make no strings. */
final class CsvRows implements Rows {
    private static final int BUFFER_BYTES = 1 << 18;
    private static final int LONGEST_ROW = 1 << 22;
    private static final int MOST_CELLS = 131_072;
    private static final int FIRST_CELLS = 4096;
    private static final int END_OF_DOS_FILE = 0x1A;
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final String file;
    private final InputStream input;
    private final long size;
    private final Dialect dialect;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    /** Cell c of the row runs from starts[c] to just before starts[c + 1], with one byte between cells. */
    private int[] starts = new int[FIRST_CELLS + 1];

    private byte[] row = new byte[BUFFER_BYTES];
    private int position;
    private int limit;
    private long consumed;
    private int width;
    private long line;
    private long nextLine = 1;
    private boolean percent;
    private boolean abrupt;

    private CsvRows(String file, InputStream input, long size, Dialect dialect) {
        this.file = file;
        this.input = input;
        this.size = size;
        this.dialect = dialect;
    }

    static Rows open(Upload upload, @Nullable DecimalMark mark) throws IOException {
        byte[] sample;
        try (InputStream text = asUtf8(upload)) {
            sample = text.readNBytes(BUFFER_BYTES);
        }
        char separator = Dialect.separator(new String(sample, UTF_8));
        // The sample may end in the middle of a number or a quote, so it is cut at its last line break.
        int whole = sample.length < BUFFER_BYTES
                ? sample.length
                : 1
                        + new String(sample, StandardCharsets.ISO_8859_1)
                                .replace('\r', '\n')
                                .lastIndexOf('\n');
        Rows sampled = new CsvRows(
                upload.name(),
                new ByteArrayInputStream(sample, 0, whole),
                whole,
                new Dialect(separator, DecimalMark.POINT, false, null));
        Dialect dialect = Dialect.of(separator, sampled, mark);
        return new CsvRows(upload.name(), asUtf8(upload), upload.size(), dialect);
    }

    /** Without its byte-order mark. Windows-1252 passes as it is, and is told from UTF-8 cell by cell. */
    private static InputStream asUtf8(Upload upload) throws IOException {
        InputStream raw = new BufferedInputStream(upload.open());
        raw.mark(FileKind.HEAD_BYTES);
        Charset encoding = Dialect.encoding(raw.readNBytes(FileKind.HEAD_BYTES));
        raw.reset();
        InputStream text = encoding.equals(UTF_8)
                ? raw
                : new BufferedInputStream(ReaderInputStream.builder()
                        .setReader(new InputStreamReader(raw, encoding))
                        .setCharset(UTF_8)
                        .get());
        text.mark(3);
        if (!Arrays.equals(text.readNBytes(3), "\uFEFF".getBytes(UTF_8))) {
            text.reset();
        }
        return text;
    }

    @Override
    public boolean next() {
        while (peek() >= 0) {
            line = nextLine;
            if (dialect.separator() == ' ' || !readPlainRow()) {
                readRow();
            }
            for (int column = 0; column < width; column++) {
                if (end(column) > starts[column]
                        && (row[starts[column]] > ' ' || !text(column).isEmpty())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The quick way, for a row that lies whole in the buffer and has no quotes. False if it is not such a row. */
    private boolean readPlainRow() {
        int separator = dialect.separator();
        int cells = 0;
        int first = position;
        for (int word = first;
                word + Long.BYTES <= limit && cells + Long.BYTES < starts.length - 1;
                word += Long.BYTES) {
            for (long marks = marks((long) EIGHT_BYTES.get(buffer, word), separator); marks != 0; marks &= marks - 1) {
                int i = word + (Long.numberOfTrailingZeros(marks) >>> 3);
                int next = buffer[i];
                if (next == separator) {
                    starts[++cells] = i - first + 1;
                } else if (next == '"' || next == END_OF_DOS_FILE) {
                    return false;
                } else if (next == '\n' || next == '\r') {
                    width = cells + 1;
                    starts[width] = i - first + 1;
                    System.arraycopy(buffer, first, row, 0, i - first);
                    position = i + 1;
                    endLine(next);
                    return true;
                }
            }
        }
        return false;
    }

    /** Sets the top bit of each of eight bytes that is the separator, or at most a quote, and perhaps of some others. */
    private static long marks(long bytes, int separator) {
        long others = bytes ^ (EACH_BYTE * separator);
        return (((others - EACH_BYTE) & ~others) | ((bytes - EACH_BYTE * ('"' + 1)) & ~bytes)) & (EACH_BYTE << 7);
    }

    private int end(int column) {
        return starts[column + 1] - 1;
    }

    private void readRow() {
        width = 0;
        int length = 0;
        int separator = dialect.separator();
        while (true) {
            int next = take();
            // Between spaces, a run of them is one gap, and NumPy's # before its header is no cell.
            if (separator == ' ' && length == starts[width] && (next == ' ' || (next == '#' && width == 0))) {
                continue;
            }
            if (next == separator || next == '\n' || next == '\r' || next < 0) {
                if (width == MOST_CELLS) {
                    throw tooLong();
                } else if (width + 1 == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * width + 1);
                }
                if (separator != ' ' || length > starts[width] || next == separator) {
                    length = append(separator, length);
                    starts[++width] = length;
                }
                if (next != separator) {
                    endLine(next);
                    return;
                }
            } else if (next == '"' && isBlank(starts[width], length)) {
                length = readQuoted(starts[width]);
            } else if (next != END_OF_DOS_FILE) {
                length = append(next, length);
            }
        }
    }

    private int readQuoted(int start) {
        int length = start;
        while (true) {
            int next = take();
            if (next < 0) {
                throw new InvalidInputException(
                        problem(null, "A quote is never closed. The file may have been cut short."));
            }
            if (next == '"') {
                if (peek() != '"') {
                    return length;
                }
                position++;
            }
            nextLine += next == '\n' ? 1 : 0;
            length = append(next, length);
        }
    }

    private int append(int next, int length) {
        if (length == LONGEST_ROW) {
            throw tooLong();
        } else if (length == row.length) {
            row = Arrays.copyOf(row, 2 * length);
        }
        row[length] = (byte) next;
        return length + 1;
    }

    private void endLine(int ending) {
        abrupt = ending < 0;
        nextLine++;
        if (ending == '\r' && peek() == '\n') {
            position++;
        }
    }

    private InvalidInputException tooLong() {
        return new InvalidInputException(
                problem(
                        null,
                        "The row is longer than any table's. Check its quotes and line breaks; with curl use --data-binary, since -d drops them."));
    }

    private boolean isBlank(int from, int to) {
        return IntStream.range(from, to).allMatch(i -> row[i] == ' ');
    }

    private int take() {
        return position < limit || peek() >= 0 ? buffer[position++] & 0xFF : -1;
    }

    private int peek() {
        if (position == limit) {
            try {
                limit = input.readNBytes(buffer, 0, buffer.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            position = 0;
            consumed += limit;
        }
        return position < limit ? buffer[position] & 0xFF : -1;
    }

    @Override
    public String text(int column) {
        return Cells.tidy(verbatim(column));
    }

    @Override
    public String verbatim(int column) {
        if (column >= width) {
            return "";
        }
        int length = end(column) - starts[column];
        String text = new String(row, starts[column], length, UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(row, starts[column], length, WINDOWS);
    }

    @Override
    public double number(int column) {
        percent = false;
        if (column >= width || starts[column] == end(column)) {
            return Double.NaN;
        }
        double plain = PlainNumber.parse(
                row, starts[column], end(column), dialect.mark().sign());
        return Double.isNaN(plain) ? spelled(text(column)) : plain;
    }

    private double spelled(String text) {
        percent = text.contains("%");
        return dialect.mark().parse(text, dialect.certain());
    }

    @Override
    public boolean wasPercent() {
        return percent;
    }

    @Override
    public boolean isTyped() {
        return false;
    }

    @Override
    public Optional<InputProblem> doubtfulMark() {
        return Optional.ofNullable(dialect.separator() == ';' ? dialect.doubt() : null);
    }

    @Override
    public void checkEnding(Findings findings) {
        if (dialect.doubt() != null) {
            findings.warnOfEach(
                    file,
                    " has three digits after each point, which is taken as a decimal point. If it groups thousands, add decimalMark=comma.");
        } else if (!dialect.certain() && dialect.mark() == DecimalMark.COMMA) {
            findings.warnOfEach(
                    file,
                    " has three digits after each comma, which is taken as a decimal comma. If it groups thousands, add decimalMark=point.");
        }
        if (abrupt) {
            findings.warn(file + " does not end with a line break. Check that its last line, " + line + ", is whole.");
        }
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public double shareRead() {
        return Math.min(1, (double) consumed / (double) size);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(input);
    }
}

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
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.lang3.function.Failable;
import org.jspecify.annotations.Nullable;

/** Delimited text, read as bytes so that gigabytes of plain numbers make no strings. */
final class CsvRows implements Rows {
    private static final int BUFFER_BYTES = 1 << 18;

    private final String file;
    private final InputStream input;
    private final long size;
    private final Dialect dialect;
    private final CsvPieces pieces;
    /** The columns whose numbers have been asked for, and so are parsed ahead. */
    private boolean[] wanted = new boolean[0];

    private CsvPiece piece;
    private CsvPiece.Index index;
    private boolean scanned;
    private int row;
    private int firstCell;
    private int width;
    private long consumed;
    private long firstLine = 1;
    private long line;
    private boolean percent;
    private boolean abrupt;

    private CsvRows(String file, InputStream input, long size, Dialect dialect, int pieceBytes) {
        this.file = file;
        this.input = input;
        this.size = size;
        this.dialect = dialect;
        pieces = new CsvPieces(input, dialect, pieceBytes);
        piece = new CsvPiece(dialect, 0);
        index = piece.index();
    }

    static Rows open(Upload upload, @Nullable DecimalMark mark) throws IOException {
        return open(upload, mark, BUFFER_BYTES);
    }

    /** The size of the pieces changes nothing but the speed. */
    static Rows open(Upload upload, @Nullable DecimalMark mark, int pieceBytes) throws IOException {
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
                new Dialect(separator, DecimalMark.POINT, false, null),
                BUFFER_BYTES);
        Dialect dialect = Dialect.of(separator, sampled, mark);
        return new CsvRows(upload.name(), asUtf8(upload), upload.size(), dialect, pieceBytes);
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
        scanned = false;
        for (row++; row >= index.rows(); row = 0) {
            long lineAfter = firstLine + index.lines()[index.rows()];
            String fault = piece.fault();
            if (fault != null) {
                throw new InvalidInputException(InputProblem.inFile(file, lineAfter, null, fault));
            } else if (piece.isLast()) {
                abrupt = piece.endsAbruptly();
                line = firstLine + piece.lastLine();
                width = 0;
                return false;
            }
            firstLine = lineAfter;
            piece = Failable.get(() -> pieces.after(piece, wanted.clone()));
            index = piece.index();
            consumed += piece.bytes();
        }
        line = firstLine + index.lines()[row];
        firstCell = index.firstCells()[row];
        width = index.firstCells()[row + 1] - firstCell;
        return true;
    }

    private CsvScanner cells() {
        if (!scanned) {
            piece.scan(row);
            scanned = true;
        }
        return piece.scanner();
    }

    @Override
    public String text(int column) {
        return Cells.tidy(verbatim(column));
    }

    @Override
    public String verbatim(int column) {
        return column < width ? cells().verbatim(column) : "";
    }

    @Override
    public double number(int column) {
        percent = false;
        if (column >= width) {
            return Double.NaN;
        }
        double parsed = index.numbers()[firstCell + column];
        return Double.isNaN(parsed) ? parseNow(column) : parsed;
    }

    @Override
    public boolean plainNumbers(int[] columns, double[] into) {
        double[] parsed = index.numbers();
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            into[i] = columns[i] < width ? parsed[firstCell + columns[i]] : Double.NaN;
            sum += into[i];
        }
        return Double.isFinite(sum);
    }

    private double parseNow(int column) {
        if (column >= wanted.length) {
            wanted = Arrays.copyOf(wanted, width);
        }
        wanted[column] = true;
        double plain = cells().plainNumber(column);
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

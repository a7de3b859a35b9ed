package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table, from which its reading is proposed.
 *
 * @param typed as {@link Rows#isTyped}
 * @param uncalculated the first formula without a result
 */
@API(status = INTERNAL)
public record TableSample(
        String file,
        List<Line> lines,
        boolean typed,
        @Nullable InputProblem uncalculated) {
    private static final int MOST_LINES = 3000;
    private static final int ENOUGH_NUMBERS = 20_000;
    private static final int LEAST_LINES_OF_NUMBERS = 6;
    private static final int MOST_CELLS = 400_000;

    /** A cell past the end is empty. */
    @API(status = INTERNAL)
    public record Line(long number, List<String> texts, double[] numbers) {
        public static Line of(Rows rows) {
            return new Line(
                    rows.line(),
                    rows.texts(),
                    IntStream.range(0, rows.width()).mapToDouble(rows::number).toArray());
        }

        public String text(int cell) {
            return cell < texts.size() ? texts.get(cell) : "";
        }

        public double value(int cell) {
            return cell < numbers.length ? numbers[cell] : Double.NaN;
        }

        public boolean isNumber(int cell) {
            return !Double.isNaN(value(cell));
        }
        /** The positions of the cells that are not empty. */
        public IntStream filled() {
            return IntStream.range(0, texts.size())
                    .filter(cell -> !texts.get(cell).isEmpty());
        }

        public int usedWidth() {
            return filled().max().orElse(-1) + 1;
        }

        public long numberCount() {
            return Arrays.stream(numbers).filter(value -> !Double.isNaN(value)).count();
        }
    }

    /** With a header row, it holds only the rows that may be titles above it, and those from it on. */
    public static TableSample of(Rows rows, @Nullable Integer headerRow) {
        int from = Objects.requireNonNullElse(headerRow, 0);
        List<Line> lines = new ArrayList<>();
        long numbers = 0;
        long cells = 0;
        int linesOfNumbers = 0;
        while (lines.size() < MOST_LINES
                && cells < MOST_CELLS
                && (numbers < ENOUGH_NUMBERS || linesOfNumbers < LEAST_LINES_OF_NUMBERS)
                && rows.next()) {
            if (rows.line() + 3 >= from || from <= Tables.MOST_TITLE_ROWS) {
                Line line = Line.of(rows);
                lines.add(line);
                cells += rows.width();
                numbers += rows.line() > from ? line.numberCount() : 0;
                linesOfNumbers += rows.line() > from && line.numberCount() > 0 ? 1 : 0;
            }
        }
        // R's write.table numbers its rows, and gives that column no place in the header.
        if (!rows.isTyped()
                && lines.size() > 2
                && lines.get(0).numberCount() == 0
                && lines.get(0).texts().size() + 1 == lines.get(1).texts().size()
                && IntStream.range(1, lines.size())
                        .allMatch(row -> lines.get(row).value(0) == row)) {
            lines.set(
                    0,
                    new Line(
                            lines.get(0).number(),
                            Stream.concat(Stream.of(""), lines.get(0).texts().stream())
                                    .toList(),
                            new double[0]));
        }
        return new TableSample(
                rows.file(), lines, rows.isTyped(), rows.uncalculated().orElse(null));
    }

    /** With each line of words alone, which may be a header, changed by a function. */
    public TableSample withHeadings(UnaryOperator<List<String>> change) {
        return new TableSample(
                file,
                lines.stream()
                        .map(line -> line.numberCount() > 0
                                ? line
                                : new Line(line.number(), change.apply(line.texts()), line.numbers()))
                        .toList(),
                typed,
                uncalculated);
    }

    /** The position among the lines of the one with this number. */
    public int indexOf(int headerRow) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).number() == headerRow)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(new InputProblem(
                        null,
                        "headerRow",
                        file,
                        null,
                        null,
                        "Row " + headerRow
                                + " is empty or past the end. Count rows from 1, as an editor shows them.")));
    }

    public List<Line> below(int index) {
        return lines.subList(index + 1, lines.size());
    }

    /** What stands at the start, for a refusal to quote. */
    public String beginning() {
        return lines.isEmpty()
                ? "It is empty."
                : "It begins, at line " + lines.get(0).number() + ", with "
                        + Words.quote(lines.get(0).texts().stream().limit(12).collect(Collectors.joining(", "))) + ".";
    }
}

package io.scengen.format.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a table that are not empty. A cell past the end of a row is empty. */
public interface Rows extends AutoCloseable {
    boolean next();

    /** The name that errors give the file. */
    String file();

    /** Counted from 1, as the user's editor counts. */
    long line();

    int width();

    /** Without the spaces around it. */
    String text(int column);

    /** As the file has it, where that is text: with any spaces around it. */
    @API(status = INTERNAL)
    default String verbatim(int column) {
        return text(column);
    }

    /** The cell's finite number, or NaN. One that is shown with a percent sign comes as a decimal. */
    double number(int column);

    /** A quick way to the numbers of these cells. False unless all are at hand and have no percent sign, when they must be asked for one by one. */
    @API(status = INTERNAL)
    default boolean plainNumbers(int[] columns, double[] into) {
        return false;
    }

    /** Whether the number just read was shown with a percent sign. */
    boolean wasPercent();

    /** Whether cells have types and places of their own, as in a sheet, so that a short row has lost nothing. */
    boolean isTyped();

    /** From 0 to 1. */
    double shareRead();

    @Override
    void close();

    /** After the last row, warns of any sign that the file was cut short. */
    default void checkEnding(Findings findings) {}

    /** From here on, a number that is asked for is taken as a value, so one that was never calculated is refused. */
    default void beginValues() {}

    /** A number that is read with a decimal point, though the file's semicolons suggest that the point groups thousands. */
    @API(status = INTERNAL)
    default Optional<InputProblem> doubtfulMark() {
        return Optional.empty();
    }

    /** The first formula without a result among the rows so far. */
    default Optional<InputProblem> uncalculated() {
        return Optional.empty();
    }

    default boolean isMissing(int column) {
        return Cells.isMissing(text(column));
    }

    /** The same row without the user's codes for missing values, which do not apply to dates and numbers of scenarios. */
    default Rows plain() {
        return this;
    }

    default List<String> texts() {
        return IntStream.range(0, width()).mapToObj(this::text).toList();
    }

    /** The width without the empty cells at the end. */
    default int usedWidth() {
        int used = width();
        while (used > 0 && text(used - 1).isEmpty()) {
            used--;
        }
        return used;
    }

    default InputProblem problem(@Nullable String column, String detail) {
        return InputProblem.inFile(file(), line(), column, detail);
    }

    /** Reports a row that has not the expected number of cells, and says whether it has. */
    default boolean checkWidth(int expected, Findings findings) {
        boolean fits = width() == expected || (width() < expected ? isTyped() : usedWidth() <= expected);
        if (!fits) {
            findings.problem(problem(
                    null,
                    "The row has " + usedWidth() + " cells where " + expected + " are expected. "
                            + (width() < expected
                                    ? "The file may have been cut short."
                                    : "If numbers have decimal commas, separate the cells with semicolons.")));
        }
        return fits;
    }

    default InputProblem notANumber(int column, String heading) {
        String found = text(column);
        return problem(
                heading,
                found.isEmpty()
                        ? "The cell is empty, and a number is needed."
                        : Words.quote(found) + " is not a number. Correct the cell.");
    }
}

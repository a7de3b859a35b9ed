package io.scengen.format.table;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. A formula gives its stored result, and a date its ISO spelling. */
final class SheetRows implements Rows {
    private static final String CALCULATE =
            " Open the workbook in Excel or LibreOffice, let it calculate, and save it again.";

    private final Upload upload;
    private final Spreadsheet book;
    private final String file;
    private final Spreadsheet.Lines lines;
    private final @Nullable DecimalMark mark;
    private Spreadsheet.Line row = new Spreadsheet.Line(1, List.of());
    private boolean percent;
    private boolean strict;
    private @Nullable InputProblem uncalculated;
    private boolean tookFormula;
    private boolean anyResult;

    SheetRows(Upload upload, int index, @Nullable DecimalMark mark) {
        this.upload = upload;
        this.mark = mark;
        book = Spreadsheet.open(upload);
        try {
            file = upload.name()
                    + (book.tabs().size() > 1 ? " [" + book.tabs().get(index).name() + "]" : "");
            lines = Spreadsheet.guarded(upload, () -> book.open(index));
        } catch (RuntimeException broken) {
            IOUtils.closeQuietly(book);
            throw broken;
        }
    }

    @Override
    public boolean next() {
        return Spreadsheet.guarded(upload, () -> {
            for (Spreadsheet.Line next = lines.next(); next != null; next = lines.next()) {
                row = next;
                boolean filled = false;
                for (int column = 0; column < width(); column++) {
                    SheetCell cell = next.cells().get(column);
                    anyResult |= cell.formula() == SheetCell.Formula.STORED && cell.number() != 0;
                    filled |= !cell.text().isEmpty() || !Double.isNaN(cell.number());
                    if (uncalculated == null && cell.formula() == SheetCell.Formula.UNCALCULATED) {
                        uncalculated = noResult(column);
                    }
                }
                if (filled) {
                    return true;
                }
            }
            return false;
        });
    }

    @Override
    public String text(int column) {
        return cell(column).spelled();
    }

    @Override
    public double number(int column) {
        SheetCell cell = cell(column);
        if (strict && cell.formula() == SheetCell.Formula.UNCALCULATED) {
            throw new InvalidInputException(noResult(column));
        }
        tookFormula |= strict && cell.formula() == SheetCell.Formula.STORED;
        String text = cell.text();
        percent = cell.percent() || text.contains("%");
        if (!Double.isNaN(cell.number()) || text.isEmpty()) {
            return cell.number();
        } else if (mark != null) {
            return mark.parse(text, true);
        }
        // A number that was stored as text has no thousands groups, so either mark is its decimal mark.
        return text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")
                ? Double.NaN
                : (text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA).parse(text, text.contains(","));
    }

    private SheetCell cell(int column) {
        return column < width() ? row.cells().get(column) : SheetCell.EMPTY;
    }

    private InputProblem noResult(int column) {
        return problem(Integer.toString(column + 1), "The cell has a formula with no stored result." + CALCULATE);
    }

    @Override
    public void beginValues() {
        strict = true;
    }

    @Override
    public Optional<InputProblem> uncalculated() {
        return Optional.ofNullable(uncalculated);
    }

    @Override
    public void checkEnding(Findings findings) {
        if (tookFormula && !anyResult && !book.wasCalculated()) {
            throw new InvalidInputException(allZero());
        }
    }

    private InputProblem allZero() {
        return InputProblem.inFile(
                file, "Every formula of the sheet holds 0, as in a workbook that was never calculated." + CALCULATE);
    }

    @Override
    public boolean wasPercent() {
        return percent;
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public long line() {
        return row.line();
    }

    @Override
    public int width() {
        return row.cells().size();
    }
    /** A sheet does not say how long it is, but has at most 2^20 rows. */
    @Override
    public double shareRead() {
        return (double) line() / (1 << 20);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(book);
    }
}

package io.scengen.format.table;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Rows in which the user's codes for a missing value read as empty cells. */
final class MissingCodeRows implements Rows {
    private final Rows rows;
    private final Set<String> texts = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final double[] numbers;

    MissingCodeRows(Rows rows, List<String> codes) {
        this.rows = rows;
        texts.addAll(codes);
        // Adding 0 makes -0 and 0 the same code.
        numbers = codes.stream()
                .mapToDouble(code -> DecimalMark.POINT.parse(code, false) + 0.0)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    @Override
    public String text(int column) {
        return texts.contains(rows.text(column)) ? "" : rows.text(column);
    }

    @Override
    public double number(int column) {
        double number = rows.number(column);
        return Arrays.binarySearch(numbers, number + 0.0) >= 0 ? Double.NaN : number;
    }

    @Override
    public boolean isMissing(int column) {
        return Cells.isMissing(text(column)) || Arrays.binarySearch(numbers, rows.number(column) + 0.0) >= 0;
    }

    @Override
    public InputProblem notANumber(int column, String heading) {
        return isMissing(column)
                ? problem(heading, "The value is missing, and a number is needed.")
                : rows.notANumber(column, heading);
    }

    @Override
    public Rows plain() {
        return rows;
    }

    @Override
    public boolean next() {
        return rows.next();
    }

    @Override
    public String file() {
        return rows.file();
    }

    @Override
    public long line() {
        return rows.line();
    }

    @Override
    public int width() {
        return rows.width();
    }

    @Override
    public boolean wasPercent() {
        return rows.wasPercent();
    }

    @Override
    public boolean isTyped() {
        return rows.isTyped();
    }

    @Override
    public double shareRead() {
        return rows.shareRead();
    }

    @Override
    public void beginValues() {
        rows.beginValues();
    }

    @Override
    public void checkEnding(Findings findings) {
        rows.checkEnding(findings);
    }

    @Override
    public void close() {
        rows.close();
    }
}

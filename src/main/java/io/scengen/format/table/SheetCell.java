package io.scengen.format.table;

import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Pattern;

/** A cell of a workbook of either kind. Its number is NaN if it holds text or a date. */
record SheetCell(String text, double number, boolean percent, Formula formula) {
    static final SheetCell EMPTY = new SheetCell("", Double.NaN, false, Formula.NONE);
    /** It counts as a number while the table is sought, so that it is the cell that is refused, and not the table. */
    static final SheetCell UNCALCULATED = new SheetCell("0", 0, false, Formula.UNCALCULATED);

    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22);
    private static final Set<Integer> BUILT_IN_PERCENTS = Set.of(9, 10);
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    enum Formula {
        NONE,
        STORED,
        UNCALCULATED
    }

    enum Shown {
        NUMBER,
        PERCENT,
        /** The format only adds the sign, so 4.2 shows as 4.2%. */
        WITH_PERCENT_SIGN,
        DATE;
        /** Quoted text, what stands in brackets, such as [Red], and the padding after _ or * do not scale the number. */
        static Shown of(int formatId, String format) {
            String signs = LITERAL.matcher(format).replaceAll("");
            return BUILT_IN_DATES.contains(formatId) || signs.matches("(?i).*(yy|d|mmm).*")
                    ? DATE
                    : BUILT_IN_PERCENTS.contains(formatId) || signs.contains("%")
                            ? PERCENT
                            : LITERAL.matcher(format)
                                            .results()
                                            .anyMatch(literal -> literal.group().matches("\\\\%|\" *%[^\"]*\""))
                                    ? WITH_PERCENT_SIGN
                                    : NUMBER;
        }
    }

    static SheetCell ofText(String text, Formula formula) {
        return new SheetCell(Cells.tidy(text), Double.NaN, false, formula);
    }

    static SheetCell ofNumber(double value, Shown shown, boolean from1904, Formula formula) {
        if (shown == Shown.DATE && Math.abs(value) < 1e6) {
            // Day 0 is 1899-12-30, as Excel counts a 29 February 1900 that never was.
            return ofText(
                    (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                            .plusDays((long) value)
                            .toString(),
                    formula);
        }
        return Double.isFinite(value)
                ? new SheetCell(
                        "",
                        shown == Shown.WITH_PERCENT_SIGN ? Cells.fromPercent(value) : value,
                        shown == Shown.PERCENT || shown == Shown.WITH_PERCENT_SIGN,
                        formula)
                : ofText(Double.toString(value), formula);
    }

    String spelled() {
        return Double.isNaN(number) ? text : Words.number(number);
    }
}

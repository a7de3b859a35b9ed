package io.scengen.history;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The level to which the 20-year yield reverts. The value is rounded to 0.25%. */
public record MeanReversionPoint(double value, double unrounded, List<String> warnings) {
    // The Treasury published no 20-year yield in these months.
    private static final YearMonth GAP_START = YearMonth.of(1987, 1);
    private static final YearMonth GAP_END = YearMonth.of(1993, 9);

    /** The point for a year, with the published gap filled. Any other gap is a fault at {@code place}. */
    public static MeanReversionPoint from(History history, int year, MeanReversionFormula formula, String place) {
        Map<YearMonth, Double> yields = history.monthEnds(Tenor.Y20);
        Map<YearMonth, Double> tens = history.monthEnds(Tenor.Y10);
        Map<YearMonth, Double> thirties = history.monthEnds(Tenor.Y30);
        List<String> warnings = new ArrayList<>();
        List<YearMonth> filled = new ArrayList<>();
        for (YearMonth month : missing(yields, year)) {
            Double ten = tens.get(month);
            Double thirty = thirties.get(month);
            if (!month.isBefore(GAP_START) && !month.isAfter(GAP_END) && ten != null && thirty != null) {
                yields.put(month, (ten + thirty) / 2);
                filled.add(month);
            }
        }
        List<YearMonth> missing = missing(yields, year);
        if (!missing.isEmpty()) {
            throw new InvalidInputException(
                    place,
                    "The mean reversion point for " + year + " needs the 20-year yield at each month-end from "
                            + ranges(window(year)) + ". The dataset lacks " + ranges(missing)
                            + ". Add those months, or give the point itself.");
        }
        if (!filled.isEmpty()) {
            warnings.add(
                    "The 20-year yield was not published from " + ranges(filled)
                            + ". The mean of the 10-year and 30-year stands in for it, which can move the rounded mean reversion point by a step of 0.25%.");
        }
        if (usesAverages(history, year)) {
            warnings.add(
                    "The 20-year yields are monthly averages. The formula takes month-ends, which give a slightly different mean reversion point.");
        }
        double unrounded = formula.unrounded(window(year).stream()
                .mapToDouble(month -> requireNonNull(yields.get(month)))
                .toArray());
        // The nudge rounds an exact half up, as Excel does, whatever the binary error of the sum.
        return new MeanReversionPoint((double) Math.round(unrounded * 400 + 1e-9) / 400, unrounded, warnings);
    }

    /**
     * The point for a valuation year: from a history that has all 600 months, else from the table, else from a history
     * with the published gap filled. Empty if there is neither a history nor a line in the table.
     */
    public static OptionalDouble find(
            int year, @Nullable History history, MeanReversionFormula formula, String place, Findings findings) {
        OptionalDouble tabulated = formula.tabulated(year);
        String subject = "The mean reversion point for " + year + " by the " + formula.label() + " formula, ";
        List<YearMonth> missing = history == null ? List.of() : missing(history.monthEnds(Tenor.Y20), year);
        if (history != null && (missing.isEmpty() || tabulated.isEmpty())) {
            MeanReversionPoint point = from(history, year, formula, place);
            point.warnings().forEach(findings::warn);
            findings.assume(subject + Words.number(point.value() * 100) + "%, comes from the history.");
            return OptionalDouble.of(point.value());
        }
        tabulated.ifPresent(value -> findings.warn(subject + Words.number(value * 100)
                + "%, comes from a table that we computed and have not checked against an official list after 2014."
                + (missing.isEmpty() ? "" : " The history lacks the 20-year yield for " + ranges(missing) + ".")));
        return tabulated;
    }

    /** Whether some month of the window has no value but an average. */
    private static boolean usesAverages(History history, int year) {
        Map<YearMonth, Double> exact = new History(history.columnsOf(Tenor.Y20).stream()
                        .filter(column -> !column.averages())
                        .toList())
                .monthEnds(Tenor.Y20);
        return missing(exact, year).size()
                > missing(history.monthEnds(Tenor.Y20), year).size();
    }

    private static List<YearMonth> window(int year) {
        YearMonth first = YearMonth.of(year, 1).minusMonths(MeanReversionFormula.MONTHS);
        return IntStream.range(0, MeanReversionFormula.MONTHS)
                .mapToObj(first::plusMonths)
                .toList();
    }

    private static List<YearMonth> missing(Map<YearMonth, Double> yields, int year) {
        return window(year).stream().filter(month -> !yields.containsKey(month)).toList();
    }

    /** Ascending months as "1987-01 to 1993-09, 2001-05". */
    public static String ranges(List<YearMonth> months) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= months.size(); i++) {
            if (i == months.size() || !months.get(i).equals(months.get(i - 1).plusMonths(1))) {
                ranges.add(months.get(start) + (start == i - 1 ? "" : " to " + months.get(i - 1)));
                start = i;
            }
        }
        return Words.list(ranges);
    }
}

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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The level to which the 20-year yield reverts. The value is rounded to 0.25%. */
public record MeanReversionPoint(double value, double unrounded, List<String> warnings) {
    // The Treasury published no 20-year yield in these months.
    private static final YearMonth GAP_START = YearMonth.of(1987, 1);
    private static final YearMonth GAP_END = YearMonth.of(1993, 9);

    private static final double BASIS_POINT = 1e-4;

    /** The point for a year, with the published gap filled. Any other gap is a fault at {@code place}. */
    public static MeanReversionPoint from(History history, int year, MeanReversionFormula formula, String place) {
        Map<YearMonth, Double> yields = gapFilled(history);
        List<String> warnings = new ArrayList<>();
        List<YearMonth> filled = missing(history.monthEnds(Tenor.Y20), year);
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
        nearBoundary(unrounded).ifPresent(warnings::add);
        return new MeanReversionPoint(MeanReversionFormula.rounded(unrounded), unrounded, warnings);
    }

    /** As {@link #from}, and says so if a set made from this history would take another value. */
    public static MeanReversionPoint explained(
            History history, YearMonth month, MeanReversionFormula formula, String place) {
        int year = month.getYear();
        Map<YearMonth, Double> yields = gapFilled(history);
        OptionalDouble listed = MeanReversionFormula.listed(month);
        List<YearMonth> missing = missing(yields, year);
        if (formula.tabulated(year).isEmpty() && listed.isPresent() && !missing.isEmpty()) {
            return new MeanReversionPoint(
                    listed.getAsDouble(),
                    listed.getAsDouble(),
                    List.of(
                            "The dataset lacks the 20-year yield for " + ranges(missing)
                                    + ", so this is the point that the Academy's report of 2008 lists for " + month
                                    + ", by that report's formula. Its unrounded value is not known, so the rounded one stands in."));
        }
        MeanReversionPoint point = from(history, year, formula, place);
        double ofSet = find(month, history, formula, place, new Findings()).orElseThrow();
        if (ofSet == point.value) {
            return point;
        }
        List<String> warnings = new ArrayList<>(point.warnings);
        warnings.add(
                "A set made from this dataset takes " + Words.percent(ofSet) + ", not " + Words.percent(point.value)
                        + ": where a history has a gap, a set prefers our table, which was computed from a history without one. Give parameters.meanReversionPoint to choose.");
        return new MeanReversionPoint(point.value, point.unrounded, warnings);
    }

    /** The point for January of a valuation year. */
    public static OptionalDouble find(
            int year, @Nullable History history, MeanReversionFormula formula, String place, Findings findings) {
        return find(YearMonth.of(year, 1), history, formula, place, findings);
    }

    /**
     * The point for a valuation month: from a history that has all 600 months; else from our table; else from a history
     * with the published gap filled; else from the 2008 report's list. Empty if there is no history, and neither has it.
     */
    public static OptionalDouble find(
            YearMonth month, @Nullable History history, MeanReversionFormula formula, String place, Findings findings) {
        int year = month.getYear();
        OptionalDouble tabulated = formula.tabulatedUnrounded(year);
        OptionalDouble listed = MeanReversionFormula.listed(month);
        List<YearMonth> missing = history == null ? List.of() : missing(history.monthEnds(Tenor.Y20), year);
        History fillable = history != null && missing(gapFilled(history), year).isEmpty() ? history : null;
        if (history != null && (missing.isEmpty() || (tabulated.isEmpty() && (fillable != null || listed.isEmpty())))) {
            MeanReversionPoint point = from(history, year, formula, place);
            point.warnings().forEach(findings::warn);
            findings.assume(subject(year, formula, point.unrounded) + "comes from the history.");
            if (tabulated.isEmpty() && listed.isPresent() && listed.getAsDouble() != point.value) {
                findings.warn("The history gives a mean reversion point of " + Words.percent(point.value)
                        + ", for the whole year. The Academy's report of 2008 lists "
                        + Words.percent(listed.getAsDouble()) + " for " + month
                        + ", which a set without a history takes. Give parameters.meanReversionPoint to choose.");
            }
            return OptionalDouble.of(point.value());
        }
        String lack = missing.isEmpty() ? "" : " The history lacks the 20-year yield for " + ranges(missing) + ".";
        if (tabulated.isEmpty()) {
            listed.ifPresent(value -> findings.warn("The mean reversion point, " + Words.percent(value)
                    + ", is the one that the Academy's report of 2008 lists for " + month + "."
                    + (formula == MeanReversionFormula.NAIC
                            ? " It follows that report's formula, not the NAIC's later one."
                            : "")
                    + lack));
            return listed;
        }
        double value = MeanReversionFormula.rounded(tabulated.getAsDouble());
        MeanReversionPoint filled = fillable == null ? null : from(fillable, year, formula, place);
        findings.warn(subject(year, formula, tabulated.getAsDouble())
                + "comes from a table that we computed and have not checked against an official list after 2014." + lack
                + (filled == null || filled.value == value
                        ? ""
                        : " The dataset's own /mean-reversion-point fills that gap with the mean of the 10-year and 30-year, and gives "
                                + Words.percent(filled.value) + " (" + Words.percent(filled.unrounded)
                                + " unrounded). Give parameters.meanReversionPoint to choose."));
        nearBoundary(tabulated.getAsDouble()).ifPresent(findings::warn);
        return OptionalDouble.of(value);
    }

    private static String subject(int year, MeanReversionFormula formula, double unrounded) {
        return "The mean reversion point for " + year + " by the " + formula.label() + " formula, "
                + Words.percent(MeanReversionFormula.rounded(unrounded)) + " (" + Words.percent(unrounded)
                + " unrounded), ";
    }

    private static Optional<String> nearBoundary(double unrounded) {
        double below = MeanReversionFormula.rounded(unrounded - BASIS_POINT);
        double above = MeanReversionFormula.rounded(unrounded + BASIS_POINT);
        return below == above
                ? Optional.empty()
                : Optional.of(
                        "The unrounded mean reversion point, " + Words.percent(unrounded)
                                + ", is within 1 bp of the boundary between " + Words.percent(below) + " and "
                                + Words.percent(above)
                                + ". Another source of yields may round it the other way, so check it against the official value.");
    }

    /** The 20-year's month-ends, with the mean of the 10-year and 30-year where none was published. */
    private static Map<YearMonth, Double> gapFilled(History history) {
        Map<YearMonth, Double> yields = history.monthEnds(Tenor.Y20);
        Map<YearMonth, Double> thirties = history.monthEnds(Tenor.Y30);
        history.monthEnds(Tenor.Y10).subMap(GAP_START, true, GAP_END, true).forEach((month, ten) -> {
            Double thirty = thirties.get(month);
            if (thirty != null) {
                yields.putIfAbsent(month, (ten + thirty) / 2);
            }
        });
        return yields;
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

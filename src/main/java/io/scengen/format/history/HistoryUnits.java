package io.scengen.format.history;

import static java.util.Objects.requireNonNull;

import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.UnitCheck;
import io.scengen.format.table.RateUnits;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Proposes the units of a table's columns from marks and values. A name only breaks a tie, and then with a warning. */
final class HistoryUnits {
    static final String TREASURY = "treasury-download";
    /** Kenneth French's files of factor returns, which are in percent. */
    static final String FACTORS = "french-factors";

    /** Short yields between this and 0.5 were seen both as percentages and as decimals. */
    private static final double DOUBTFUL_YIELD = 0.03;
    /** No long yield in percent is below this, and none in decimals above it. */
    private static final double SMALL = 0.2;

    private final String file;
    private final DateColumn dates;
    private final @Nullable String knownAs;
    private final @Nullable RateUnits given;
    private final Findings findings;
    private final boolean anyRate;
    private final boolean anyLargeRate;
    private final SeriesOverrides naming;
    private final boolean factorsInPercent;
    private final DatedSeries.@Nullable Units yieldUnits;

    HistoryUnits(
            String file,
            HistoryTable table,
            @Nullable String knownAs,
            @Nullable RateUnits given,
            SeriesOverrides naming,
            Findings findings) {
        this.naming = naming;
        this.file = file;
        this.knownAs = knownAs;
        this.given = given;
        this.findings = findings;
        dates = table.dates();
        factorsInPercent = FACTORS.equals(knownAs)
                && table.columns().stream()
                        .anyMatch(column -> !column.isPlainLevel() && column.typical() >= 0.25 && column.least() < 0);
        anyRate = table.columns().stream().anyMatch(RawColumn::isRate);
        anyLargeRate = table.columns().stream()
                .anyMatch(column -> column.isRate() && !isStated(column) && column.largest() >= Curve.LEAST_PERCENT);
        List<RawColumn> yields = table.columns().stream()
                .filter(column -> column.isYield() && !isStated(column))
                .toList();
        yieldUnits = yields.isEmpty() ? null : ofYields(yields);
    }

    private boolean isStated(RawColumn column) {
        return naming.statedUnits(column.name()).isPresent();
    }

    /** Warns of each column that looks wrong for its kind, or beside the others, in the units that were settled. */
    void check(Map<RawColumn, DatedSeries.Units> units) {
        Map<String, Double> rates = new LinkedHashMap<>();
        boolean anyPercent = units.entrySet().stream()
                .anyMatch(each -> each.getKey().isRate()
                        && each.getValue() == DatedSeries.Units.PERCENT
                        && each.getKey().largest(each.getValue()) > 0);
        units.forEach((column, own) -> {
            if (column.isRate()) {
                rates.put(column.name(), column.largest(own));
                if (own == DatedSeries.Units.PERCENT && !isStated(column)) {
                    UnitCheck.checkNoLevel(column.name(), column.least(), findings);
                }
                if (column.largest() == 0 && column.largest(own) > 1) {
                    findings.warnOfEach(
                            Words.quote(column.name()),
                            " shows a rate of over 100%. If its cells hold percentages, and have the percent format too, remove that format.");
                }
            }
            if (given == null
                    && !isStated(column)
                    && !column.isYield()
                    && (column.isRate() || column.isReturn())
                    && column.movesOneWayFromOne()) {
                UnitCheck.startsAtOne(column.name(), findings);
            } else if (anyPercent
                    && own == DatedSeries.Units.AS_GIVEN
                    && column.series().kind() == null
                    && !column.isPlainLevel()
                    && column.largest() > 0
                    && column.largest() < UnitCheck.HIGHEST_PERCENT) {
                UnitCheck.leftAsItIs(column.name(), findings);
            }
        });
        UnitCheck.compare(rates, findings);
    }

    /** Small numbers allow both readings, so each such column is named. */
    private DatedSeries.Units guessed(List<RawColumn> columns, boolean percent) {
        columns.stream()
                .filter(column ->
                        given == null && column.largest() >= (percent ? Double.MIN_VALUE : UnitCheck.LEAST_DOUBTFUL))
                .forEach(column ->
                        UnitCheck.guessed(column.name(), percent ? RateUnits.PERCENT : RateUnits.DECIMAL, findings));
        return percent ? DatedSeries.Units.PERCENT : DatedSeries.Units.DECIMAL;
    }

    DatedSeries.Units of(RawColumn column) {
        if (isStated(column)) {
            return DatedSeries.Units.valueOf(
                    naming.statedUnits(column.name()).orElseThrow().name());
        } else if (column.isYield()) {
            return requireNonNull(yieldUnits);
        } else if (column.isMarkedPercent()
                && (given != RateUnits.DECIMAL || yieldUnits != null || column.largest() == 0)) {
            return guessed(column.largest() < SMALL ? List.of(column) : List.of(), true);
        } else if (column.isRate()
                || (yieldUnits != null && column.namesMaturity() && column.typical() >= SMALL && column.least() > -1)) {
            return ofRate(column);
        } else if (column.isPlainLevel()
                || column.series().kind() == Series.Kind.OTHER
                || (given == RateUnits.DECIMAL && !anyRate)) {
            return DatedSeries.Units.AS_GIVEN;
        } else if (given == RateUnits.PERCENT && (!anyRate || column.isReturn())) {
            return DatedSeries.Units.PERCENT;
        } else if (column.typical() >= 0.25
                && column.isReturn()
                && (column.least() < -1 || column.typical() >= 0.5)
                && (column.least() < 0 || column.typical() > 1.5)) {
            return assumedPercent(column);
        } else if (factorsInPercent) {
            return assumedPercent(column);
        }
        if ((column.least() < -1 && column.largest() < 100) || given == RateUnits.PERCENT) {
            findings.warn(file + ": " + Words.quote(column.name()) + " is left as it is. If it holds percentages, add "
                    + (anyRate ? "kinds=" + column.name() + ":return and " : "") + "units=percent.");
        }
        return DatedSeries.Units.AS_GIVEN;
    }

    private DatedSeries.Units assumedPercent(RawColumn column) {
        findings.warnOfEach(
                Words.quote(column.name()),
                " has returns that are too large for decimals, and are read as percentages. If they are not, add units=decimal.");
        return DatedSeries.Units.PERCENT;
    }

    private DatedSeries.Units ofRate(RawColumn column) {
        if (given == RateUnits.DECIMAL && yieldUnits == null) {
            return DatedSeries.Units.DECIMAL;
        }
        if (given == null && !column.isPublishedRate()) {
            refuseStrays(List.of(column), false);
        }
        if (given == null
                && yieldUnits == DatedSeries.Units.PERCENT
                && !column.isPublishedRate()
                && column.largest() < SMALL
                && column.isFinerThanHundredths()) {
            findings.warn(
                    file + ": " + Words.quote(column.name())
                            + " looks like decimals, and is read so, though the yields are in percent. If it is in percent too, add units=percent.");
            return DatedSeries.Units.DECIMAL;
        }
        if (column.largest() >= Curve.LEAST_PERCENT || given != null) {
            return column.largest() >= Curve.LEAST_PERCENT || given == RateUnits.PERCENT
                    ? DatedSeries.Units.PERCENT
                    : DatedSeries.Units.DECIMAL;
        }
        boolean published = column.isPublishedRate();
        return guessed(
                yieldUnits == DatedSeries.Units.PERCENT && column.largest() >= SMALL ? List.of() : List.of(column),
                yieldUnits != null
                        ? yieldUnits == DatedSeries.Units.PERCENT
                        : looksConverted(column) ? published && anyLargeRate : published || anyLargeRate);
    }

    /** Publishers give percentages in hundredths. Dividing them by 100 leaves small numbers with two more digits. */
    private static boolean looksConverted(RawColumn column) {
        return column.largest() < SMALL && column.isFinerThanHundredths();
    }

    /** One decision for all of a file's yields. */
    private DatedSeries.Units ofYields(List<RawColumn> yields) {
        RawColumn highest = Collections.max(yields, Comparator.comparingDouble(RawColumn::largest));
        double largest = highest.largest();
        double longest = yields.stream().mapToDouble(RawColumn::years).max().orElseThrow();
        boolean large = largest >= Curve.LEAST_PERCENT;
        if (largest >= 100 * Curve.LEAST_PERCENT) {
            throw findings.fatal(
                    at(
                            highest,
                            highest.rowOfLargest(),
                            "is neither a percentage nor a decimal. Divide basis points by 100, and name a code for a missing value with the option missing."));
        } else if (given == RateUnits.DECIMAL && large) {
            throw findings.fatal(
                    at(highest, highest.rowOfLargest(), "cannot be a decimal. Leave units out, or correct the cell."));
        }
        yields.forEach(this::refuseJumps);
        if (given != null) {
            return given == RateUnits.PERCENT ? DatedSeries.Units.PERCENT : DatedSeries.Units.DECIMAL;
        }
        // No published 10-year yield has been below 0.5%, so such a file was converted, whatever its headings.
        boolean published = longest < 10
                && (large || yields.stream().noneMatch(HistoryUnits::looksConverted) || largest >= SMALL)
                && (TREASURY.equals(knownAs)
                        || yields.stream().anyMatch(column -> column.published().isPresent()));
        boolean marked =
                yields.stream().anyMatch(column -> column.isMarkedPercent() && (column.largest() > 0 || largest == 0));
        if (!published && !marked) {
            refuseStrays(yields, longest >= 5);
        }
        if (large || published || marked) {
            seemingDecimals(yields)
                    .forEach(column -> findings.warn(file + ": " + Words.quote(column.name())
                            + " is read in percent like the other yields, but looks like decimals. Check it."));
            return guessed(large || (marked && largest >= SMALL) ? List.of() : yields, true);
        }
        if (longest < 2 && largest > DOUBTFUL_YIELD) {
            throw findings.fatal(
                    "units",
                    file + " has only short yields, "
                            + Words.list(yields.stream()
                                    .map(column -> Words.quote(column.name()))
                                    .toList()) + ", up to " + Words.number(largest)
                            + ", which may be percentages or decimals. Add units=percent or units=decimal.");
        }
        return guessed(yields, false);
    }

    /** A few large cells, far above all the rest, must not turn the rest into percentages. */
    private void refuseStrays(List<RawColumn> columns, boolean anyLong) {
        DoubleSummaryStatistics small = new DoubleSummaryStatistics();
        DoubleSummaryStatistics large = new DoubleSummaryStatistics();
        columns.forEach(column -> column.bareRows()
                .mapToDouble(column::size)
                .forEach(size -> (size < Curve.LEAST_PERCENT ? small : large).accept(size)));
        if (large.getCount() > 0
                && 2 * large.getCount() <= small.getCount()
                && (anyLong
                        ? small.getMax() < SMALL
                        : large.getMin() > 10 * small.getMax() || (large.getCount() == 1 && small.getCount() >= 20))) {
            columns.forEach(
                    column -> column.bareRows()
                            .filter(row -> column.size(row) >= Curve.LEAST_PERCENT)
                            .forEach(
                                    row -> findings.problem(
                                            at(
                                                    column,
                                                    row,
                                                    "looks like a percentage, while the rest look like decimals. Correct the cell, or say how all are written with units=percent or units=decimal."))));
            findings.throwIfAny();
        }
    }

    /** A long yield does not move twentyfold from one row to the next, unless its units change. */
    private void refuseJumps(RawColumn column) {
        int[] rows = column.years() >= 5 && column.tenor().isPresent()
                ? column.bareRows().toArray()
                : new int[0];
        for (int i = 1; i < rows.length; i++) {
            double low = Math.min(column.size(rows[i - 1]), column.size(rows[i]));
            double high = Math.max(column.size(rows[i - 1]), column.size(rows[i]));
            if (low < SMALL && high > Math.max(1, 20 * low)) {
                boolean firstIsOdd =
                        i == 1 && rows.length > 2 && (column.size(rows[1]) < SMALL) == (column.size(rows[2]) < SMALL);
                throw findings.fatal(at(
                        column,
                        rows[firstIsOdd ? 0 : i],
                        "stands next to one of " + Words.number(column.size(rows[firstIsOdd ? 1 : i - 1]))
                                + ", so percentages and decimals are mixed. Write them all alike."));
            }
        }
    }

    private InputProblem at(RawColumn column, int row, String fault) {
        return InputProblem.inFile(
                file,
                dates.line(row),
                column.series().heading(),
                (column.isYield() ? "A Treasury yield of " : "A rate of ")
                        + Words.number(column.value(row, DatedSeries.Units.AS_GIVEN)) + " " + fault);
    }

    /**
     * Beside yields above 1%, no long yield stays below 0.2%. A short one may, so it is doubted only if it also has the two further
     * digits that dividing by 100 leaves.
     */
    private static List<RawColumn> seemingDecimals(List<RawColumn> yields) {
        List<RawColumn> percentages =
                yields.stream().filter(each -> each.largest() > 1).toList();
        boolean inHundredths = percentages.stream().noneMatch(RawColumn::isFinerThanHundredths);
        return yields.stream()
                .filter(column -> !percentages.isEmpty() && column.largest() > 0 && column.largest() < SMALL)
                .filter(column -> column.years() >= 10 || (inHundredths && column.isFinerThanHundredths()))
                .toList();
    }
}

package io.scengen.format.imports;

import io.scengen.format.reading.SeriesOverrides;
import io.scengen.format.reading.UnitCheck;
import io.scengen.format.table.RateUnits;
import io.scengen.format.table.YieldHeading;
import io.scengen.history.DatedSeries;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Series;
import io.scengen.scenario.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Proposes whether an import's rates are in percent. One decision holds for all of them. */
final class RateUnitsProposer {
    /** A decimal set can stray past 50% in a rare scenario; one in percent is there much of the time. */
    private static final double PERCENT_SHARE = 0.01;

    private static final double DOUBTFUL_MEAN = 0.12;
    /** A rate that never reaches this many percent is more likely in decimals. */
    private static final double SMALL_PERCENT = 0.2;

    /** So many values in percent would not all stay below 0.5. */
    private static final int EVIDENT_COUNT = 10_000;

    private RateUnitsProposer() {}

    /** Of the rates that have no percent signs, of which there is at least one. */
    static RateUnits of(List<ImportedColumn> bare, @Nullable RateUnits given, Findings findings) {
        // Treasury yields decide for all rates, where there are any.
        List<ImportedColumn> treasury = bare.stream()
                .filter(column -> SeriesNames.isYield(column.name()))
                .toList();
        List<ImportedColumn> yields = treasury.isEmpty() ? bare : treasury;
        double large = yields.stream()
                .mapToDouble(column -> column.profile().largeShare())
                .average()
                .orElseThrow();
        boolean marked = yields.stream()
                .anyMatch(column -> column.series().units() == DatedSeries.Units.PERCENT
                        && column.profile().largest() >= SMALL_PERCENT);
        RateUnits units =
                given != null ? given : large > PERCENT_SHARE || marked ? RateUnits.PERCENT : RateUnits.DECIMAL;
        if (given == null
                && units == RateUnits.DECIMAL
                && yields.stream()
                        .allMatch(column -> column.profile().mean() > DOUBTFUL_MEAN
                                && YieldHeading.of(column.name())
                                        .filter(heading -> heading.years() < 2)
                                        .isPresent())) {
            throw findings.fatal(
                    "units",
                    "The yields " + names(yields)
                            + " are all short and may be low percentages or high decimals. Add units=percent or units=decimal.");
        } else if (given == null
                && !marked
                && units == RateUnits.PERCENT
                && yields.stream()
                        .allMatch(column -> column.profile().largeShare() < 0.5
                                && column.profile().start() > 0
                                && column.profile().start() < SMALL_PERCENT)
                && yields.stream()
                        .anyMatch(column -> YieldHeading.of(column.name())
                                .filter(heading -> heading.years() < 5)
                                .isEmpty())) {
            throw findings.fatal(
                    "units",
                    "The rates " + names(yields) + " start like decimals, but some reach "
                            + Words.roughly(yields.stream()
                                    .mapToDouble(column -> column.profile().largest())
                                    .max()
                                    .orElseThrow())
                            + ". Correct those cells, or add units=percent or units=decimal.");
        }
        if (given == RateUnits.PERCENT
                && yields.stream().allMatch(column -> column.profile().largest() < SMALL_PERCENT)) {
            findings.warn(
                    "As units=percent says, the rates are divided by 100, and none then reaches 0.2%. If they were decimals already, leave units out.");
        } else if (units == RateUnits.PERCENT) {
            bare.stream()
                    .filter(column -> given == null
                            && column.profile().largest() > 0
                            && column.profile().largest() < SMALL_PERCENT)
                    .forEach(
                            column -> findings.warn(
                                    Words.quote(column.name())
                                            + " is read in percent like the other rates, but looks like decimals. If it is, say so with units, as name:decimal."));
        } else if (bare.stream().anyMatch(column -> column.profile().largeShare() > 0)) {
            findings.warn(
                    "The rates are taken as decimals, though some of "
                            + names(bare.stream()
                                    .filter(column -> column.profile().largeShare() > 0)
                                    .toList())
                            + " are 0.5 or more. If they are percentages, import again with units=percent, or with units by column, as name:percent.");
        }
        bare.stream()
                .filter(column -> given == null
                        && units == RateUnits.DECIMAL
                        && column.profile().largest() >= UnitCheck.LEAST_DOUBTFUL
                        && column.profile().largeShare() == 0
                        && column.profile().count() < EVIDENT_COUNT)
                .forEach(column -> UnitCheck.guessed(column.name(), units, findings));
        return units;
    }

    private static String names(List<ImportedColumn> columns) {
        return Words.list(
                columns.stream().map(column -> Words.quote(column.name())).toList());
    }

    /** Warns of each series that looks wrong for its kind, or beside the others, once it has been read. */
    static void check(List<UnitConversion> conversions, SeriesOverrides naming, Findings findings) {
        Map<String, Double> rates = new LinkedHashMap<>();
        boolean anyPercent = conversions.stream()
                .anyMatch(each -> each.percent() && each.series().kind() == Series.Kind.RATE);
        for (UnitConversion each : conversions) {
            ColumnProfile profile = each.column().profile();
            String name = each.series().name();
            Series.Kind kind = each.series().kind();
            boolean guessed = !naming.isStated(name) && naming.statedUnits(name).isEmpty();
            if (kind == Series.Kind.RATE) {
                rates.put(name, profile.largest() / (each.percent() ? 100 : 1));
                if (guessed && each.percent()) {
                    UnitCheck.checkNoLevel(name, profile.least(), findings);
                }
            }
            if (profile.start() == 1
                    && profile.least() > 0
                    && (each.values() == ImportOptions.Values.RETURNS
                            || (guessed && kind == Series.Kind.RETURN)
                            || (guessed && kind == Series.Kind.RATE && !SeriesNames.isYield(name)))) {
                UnitCheck.startsAtOne(name, findings);
            } else if (guessed
                    && kind == Series.Kind.INDEX
                    && SeriesNames.guess(each.column()).kind() == Series.Kind.RATE) {
                findings.warnOfEach(
                        Words.quote(name),
                        " is named as a rate, but falls from exactly 1, and so is kept as a discount factor. If it is a rate, say so with kinds, as name:rate.");
            } else if (guessed
                    && anyPercent
                    && kind != Series.Kind.RATE
                    && !each.percent()
                    && !profile.hasPercentSigns()
                    && each.values() == ImportOptions.Values.CUMULATIVE
                    && profile.start() != 1
                    && profile.largest() < UnitCheck.HIGHEST_PERCENT
                    && !SeriesNames.isBondPrice(name)) {
                UnitCheck.leftAsItIs(name, findings);
            }
        }
        UnitCheck.compare(rates, findings);
    }
}

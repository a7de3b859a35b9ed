package io.scengen.format.reading;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.table.RateUnits;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** What history and scenarios both say of units that the values leave in doubt, or that look wrong once they are read. */
@API(status = INTERNAL)
public final class UnitCheck {
    /** Numbers below this could be percentages only of rates that stay under 2 bp. */
    public static final double LEAST_DOUBTFUL = 0.02;

    /** No rate in percent stays above this. */
    public static final double HIGHEST_PERCENT = 25;

    /** Real curves near zero have been almost this steep, as 0.07% beside 1.45% in 2021. */
    private static final double MOST_RATIO = 24;

    private UnitCheck() {}

    public static void guessed(String column, RateUnits units, Findings findings) {
        findings.warnOfEach(
                Words.quote(column),
                units == RateUnits.DECIMAL
                        ? " is read as decimals, so 0.04 is 4%. If it is in percent, add units=percent; units=decimal confirms the reading."
                        : " is read in percent, though its numbers are small enough for decimals. If they are decimals, say so with units, as name:decimal.");
    }

    public static void leftAsItIs(String column, Findings findings) {
        findings.warnOfEach(
                Words.quote(column),
                " is left as it is, beside rates in percent. If it is in percent too, say so with units, as name:percent.");
    }

    public static void startsAtOne(String column, Findings findings) {
        findings.warnOfEach(
                Words.quote(column),
                " starts at exactly 1, as a discount factor or wealth does, and is read as a rate or a return. If it is not one, give its kind with kinds, as name:index.");
    }

    /** Of a rate that is read in percent, with the least of its numbers. */
    public static void checkNoLevel(String column, double least, Findings findings) {
        if (least > HIGHEST_PERCENT) {
            findings.warnOfEach(
                    Words.quote(column),
                    " is read as a rate in percent, and never falls below " + Words.number(HIGHEST_PERCENT)
                            + "%. If it is a level, give its kind with kinds, as name:index.");
        }
    }

    /** Of the largest size that each rate reaches, as a decimal. */
    public static void compare(Map<String, Double> rates, Findings findings) {
        List<Map.Entry<String, Double>> sorted = rates.entrySet().stream()
                .filter(rate -> rate.getValue() > 0)
                .sorted(Map.Entry.comparingByValue())
                .toList();
        if (sorted.size() > 1) {
            Map.Entry<String, Double> highest = sorted.get(sorted.size() - 1);
            sorted.stream()
                    .filter(rate -> MOST_RATIO * rate.getValue() < highest.getValue())
                    .forEach(rate -> findings.warnOfEach(
                            Words.quote(rate.getKey()),
                            " stays far below " + Words.quote(highest.getKey()) + ", which reaches "
                                    + Words.roughly(100 * highest.getValue())
                                    + "%. Check that both are read in the right units."));
        }
    }
}

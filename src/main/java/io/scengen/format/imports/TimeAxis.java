package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;

import io.scengen.format.history.DateOrder;
import io.scengen.format.history.SpelledDate;
import io.scengen.format.reading.TableReading;
import io.scengen.format.reading.TableReading.Unit;
import io.scengen.format.table.Rows;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Turns a table's times into months from the start, as its reading says. */
final class TimeAxis {
    private static final double DAYS_A_MONTH = 365.2425 / 12;
    /** A month's last working day, or the 28th of February for the 31st, lies within this share of a month. */
    private static final double DATE_SLACK = 0.2;
    /** Years with two decimals, such as 0.08, are this far from a whole month. */
    private static final double YEAR_SLACK = 0.061;

    private static final int MOST_DATES_KEPT = 10_000;

    private final TableReading.Time time;
    private final int longest;
    private final Findings findings;
    private final Map<String, Integer> dates = new HashMap<>();
    private final int monthsPerUnit;
    private final double origin;

    TimeAxis(TableReading.Time time, ImportContext context) {
        this.time = time;
        longest = context.limits().months();
        findings = context.findings();
        origin = time.unit() == Unit.DATE ? 0 : Double.parseDouble(requireNonNull(time.origin()));
        monthsPerUnit = switch (time.unit()) {
            case DATE -> 1;
            case POSITION -> Objects.requireNonNullElse(time.step(), Step.MONTH).months();
            default -> Step.valueOf(time.unit().name()).months();
        };
    }

    /** Negative unless the second is a whole number of months after the first. */
    static int monthsBetween(LocalDate from, LocalDate to) {
        double months = (double) ChronoUnit.DAYS.between(from, to) / DAYS_A_MONTH;
        return Math.abs(months - Math.rint(months)) < DATE_SLACK && (Math.rint(months) > 0 || from.equals(to))
                ? (int) Math.rint(months)
                : -1;
    }

    /** The month of a cell, or -1 after reporting its fault. */
    int month(Rows rows, int cell, String heading) {
        double count = time.unit() == Unit.DATE ? Double.NaN : rows.number(cell);
        int month = Double.isNaN(count) ? -1 : ofCount(count);
        return month >= 0 && month <= longest ? month : month(rows.text(cell), rows, heading);
    }

    /** The month of a time that is spelled out, or -1 after reporting its fault. */
    int month(String text, Rows rows, String heading) {
        if (dates.size() > MOST_DATES_KEPT) {
            dates.clear();
        }
        int month = time.unit() == Unit.DATE
                ? dates.computeIfAbsent(text, this::ofDate)
                : ofCount(TimeProposer.count(text));
        if (month > longest) {
            throw findings.fatal(rows.problem(heading, tooLong(month, longest)));
        } else if (month < 0) {
            findings.problem(rows.problem(
                    heading,
                    Words.quote(text)
                            + (time.unit() == Unit.DATE
                                    ? " is no date that lies a whole number of months after " + time.origin()
                                            + ". If the scenarios start earlier, give that day as valuationDate."
                                    : " is no time from the start in whole months, when taken to count "
                                            + time.unit().label()
                                            + "s. Correct it, or say what the times count with timeUnit.")));
        }
        return month;
    }

    static String tooLong(int months, int longest) {
        return "The horizon reaches " + Words.count(months) + " months, and the limit is " + Words.count(longest)
                + ". Cut the scenarios, check timeUnit and step, or have the setting scengen.max-months raised.";
    }

    private int ofCount(double count) {
        double month = (count - origin) * monthsPerUnit;
        return Math.abs(month - Math.rint(month)) < (monthsPerUnit == 12 ? YEAR_SLACK : 0.01) && month > -0.5
                ? (int) Math.rint(month)
                : -1;
    }

    private int ofDate(String text) {
        DateOrder order = DateOrder.DMY.label().equals(time.dateOrder()) ? DateOrder.DMY : DateOrder.MDY;
        LocalDate first = SpelledDate.parse(requireNonNull(time.origin()))
                .flatMap(date -> date.in(order))
                .orElseThrow();
        return SpelledDate.parse(text)
                .flatMap(date -> date.from(first, order))
                .map(date -> monthsBetween(first, date))
                .orElse(-1);
    }

    boolean isDated() {
        return time.unit() == Unit.DATE;
    }
}

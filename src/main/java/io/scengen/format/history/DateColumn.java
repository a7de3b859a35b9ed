package io.scengen.format.history;

import io.scengen.history.DatedSeries;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The dates of a table's rows. Whether the month or the day comes first is decided once, from all of them. */
final class DateColumn {
    private final String file;
    private List<SpelledDate> dates = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();
    private boolean dotted = true;
    private @Nullable DateOrder taken;

    DateColumn(String file) {
        this.file = file;
    }

    void add(SpelledDate date, String text, long line) {
        dates.add(date);
        texts.add(text);
        lines.add(line);
        dotted &= !date.open() || text.contains(".");
    }

    int size() {
        return dates.size();
    }

    long line(int row) {
        return lines.get(row);
    }

    /** The frequency that the spelling alone shows, for a column with a single value. */
    DatedSeries.Frequency spelledFrequency() {
        SpelledDate first = dates.get(0);
        return first.day() != 0
                ? DatedSeries.Frequency.DAILY
                : first.month() != 0 ? DatedSeries.Frequency.MONTHLY : DatedSeries.Frequency.YEARLY;
    }

    /** Each row's day, counted from 1970-01-01. */
    int[] days(@Nullable DateOrder given, boolean american, Findings findings) {
        dates = DateRepairs.ofNumbers(texts, dates);
        DateOrder order = given != null ? given : decide(american, findings);
        taken = dates.stream().anyMatch(SpelledDate::open) ? order : null;
        LocalDate[] days = new LocalDate[dates.size()];
        for (int row = 0; row < days.length; row++) {
            SpelledDate date = dates.get(row);
            Optional.ofNullable(date.guess()).ifPresent(guess -> findings.warnOfEach(file, ": " + guess));
            Optional<LocalDate> day = date.in(order);
            if (day.isEmpty()) {
                findings.problem(new InputProblem(
                        null,
                        "dateOrder",
                        file,
                        line(row),
                        null,
                        spelling(date) + " is no date in the order " + order.label()
                                + ", which holds for the rest of the file. Correct it, or change dateOrder."));
            } else {
                days[row] = day.get();
            }
        }
        findings.throwIfAny();
        DateRepairs.keepInOrder(dates, days);
        if (DateRepairs.swapBack(dates, days)) {
            findings.warnOfEach(
                    file,
                    ": Excel seems to have swapped day and month wherever it could, and left the other dates as text. They are swapped back, which puts them in order.");
        }
        return Arrays.stream(days).mapToInt(day -> (int) day.toEpochDay()).toArray();
    }

    /** The order that {@link #days} took, if any date could be read both ways. */
    @Nullable
    DateOrder order() {
        return taken;
    }

    private DateOrder decide(boolean american, Findings findings) {
        List<SpelledDate> open = dates.stream()
                .filter(date -> date.open() && date.month() != date.day())
                .toList();
        long dayFirst = open.stream().filter(date -> date.month() > 12).count();
        long monthFirst = open.stream().filter(date -> date.day() > 12).count();
        if (open.isEmpty() || dayFirst + monthFirst > 0) {
            return dayFirst > monthFirst ? DateOrder.DMY : DateOrder.MDY;
        }
        // Over several years, a part that is always 1 while the other runs from 1 to 12 is the first of each month.
        if (open.stream().map(SpelledDate::year).distinct().count() > 1 && open.size() >= 11) {
            if (open.stream().allMatch(date -> date.day() == 1)) {
                return DateOrder.MDY;
            } else if (open.stream().allMatch(date -> date.month() == 1)) {
                return DateOrder.DMY;
            }
        }
        if (dotted || american) {
            findings.warn(file + ": no date shows whether the day or the month comes first. "
                    + (dotted ? "With dots, the day" : "As in Treasury's files, the month")
                    + " is taken to. If not, give dateOrder.");
            return dotted ? DateOrder.DMY : DateOrder.MDY;
        }
        throw findings.fatal(
                new InputProblem(
                        null,
                        "dateOrder",
                        file,
                        line(dates.indexOf(open.get(0))),
                        null,
                        spelling(open.get(0))
                                + " may have the month or the day first, and no other date settles it. Add dateOrder=mdy or dateOrder=dmy."));
    }

    private static String spelling(SpelledDate date) {
        return date.month() + "/" + date.day() + "/" + date.year();
    }
}

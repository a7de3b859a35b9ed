package io.scengen.history;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The dates of history that an analysis takes. Each end is a year, a month or a day, and is included. */
public record Window(
        @Meaning("The first year, month or day of history, as 1953, 1953-04 or 1953-04-30") @Nullable
        String from,

        @Meaning("The last year, month or day of history") @Nullable
        String to) {

    public static final Window ALL = new Window(null, null);

    /** The part of a column inside the window. A monthly value counts if any day of its month does. Faults are at {@code prefix} + the field. */
    public DatedSeries cut(DatedSeries column, String prefix) {
        LocalDate first = from == null ? column.date(0) : parse(from, false, prefix + "from");
        LocalDate last = to == null ? column.date(column.days().length - 1) : parse(to, true, prefix + "to");
        if (from != null && to != null && first.isAfter(last)) {
            throw new InvalidInputException(prefix + "from", "The window ends before it begins. Swap from and to.");
        }
        if (column.frequency() != DatedSeries.Frequency.DAILY) {
            first = first.withDayOfMonth(1);
            last = YearMonth.from(last).atEndOfMonth();
        }
        int start = column.lastUpTo(first.minusDays(1)) + 1;
        int end = Math.max(start, column.lastUpTo(last) + 1);
        return new DatedSeries(
                column.name(),
                column.tenor(),
                column.units(),
                column.frequency(),
                column.averages(),
                Arrays.copyOfRange(column.days(), start, end),
                Arrays.copyOfRange(column.values(), start, end));
    }

    /** As {@link #cut}, but a window with no values is a fault. */
    public DatedSeries cutNonEmpty(DatedSeries column, String prefix) {
        DatedSeries part = cut(column, prefix);
        if (part.days().length == 0) {
            throw new InvalidInputException(
                    prefix + "from",
                    Words.quote(column.name()) + " has no values in this window. It runs from " + column.date(0)
                            + " to " + column.date(column.days().length - 1) + ".");
        }
        return part;
    }

    private static LocalDate parse(String text, boolean end, String place) {
        try {
            if (text.matches("\\d{4}")) {
                return end ? LocalDate.of(Integer.parseInt(text), 12, 31) : LocalDate.of(Integer.parseInt(text), 1, 1);
            } else if (text.matches("\\d{4}-\\d\\d")) {
                return end
                        ? YearMonth.parse(text).atEndOfMonth()
                        : YearMonth.parse(text).atDay(1);
            }
            return LocalDate.parse(text.length() == 10 ? text : "");
        } catch (DateTimeException unreadable) {
            throw new InvalidInputException(
                            place, Words.quote(text) + " is no date. Write it as 1953, 1953-04 or 1953-04-30.")
                    .causedBy(unreadable);
        }
    }
}

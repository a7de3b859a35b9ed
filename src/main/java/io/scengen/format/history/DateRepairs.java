package io.scengen.format.history;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Readings of a column's dates that no single cell shows. */
final class DateRepairs {
    /** Neighbouring rows of a table are at most so many years apart. */
    private static final int NEAR_YEARS = 10;

    private DateRepairs() {}

    /** Numbers of five digits count days, unless all of the column spell quarters, months, or dates of two-digit years. */
    static List<SpelledDate> ofNumbers(List<String> texts, List<SpelledDate> dates) {
        if (texts.size() < 2 || texts.stream().noneMatch(text -> text.matches("\\d{5}"))) {
            return dates;
        }
        boolean quarters = texts.stream().allMatch(text -> text.matches("(19|20)\\d\\d[1-4]"));
        boolean months = texts.stream().allMatch(text -> text.matches("(19|20)\\d\\d([1-9]|1[0-2])"))
                && texts.stream().anyMatch(text -> text.length() == 6);
        boolean shortYears =
                texts.stream().allMatch(text -> text.matches("[5-9](0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])"));
        if (!quarters && !months && !shortYears) {
            return dates;
        }
        String guess = "Dates are plain numbers. They are taken as "
                + (shortYears
                        ? "a year of this century, a month and a day."
                        : "a year and its " + (quarters ? "quarter." : "month."));
        return texts.stream()
                .map(text -> {
                    int number = Integer.parseInt(text);
                    return shortYears
                            ? new SpelledDate(2000 + number / 10_000, number / 100 % 100, number % 100, false, guess)
                            : new SpelledDate(
                                    Integer.parseInt(text.substring(0, 4)),
                                    (quarters ? 3 : 1) * Integer.parseInt(text.substring(4)),
                                    0,
                                    false,
                                    guess);
                })
                .toList();
    }

    /** A run of two-digit years goes on across a turn of the century. Most of its rows keep the century that they have alone. */
    static void keepInOrder(List<SpelledDate> dates, LocalDate[] days) {
        int[] centuries = new int[days.length];
        int start = 0;
        for (int row = 1; row <= days.length; row++) {
            int gap = row < days.length
                            && dates.get(row).hasShortYear()
                            && dates.get(row - 1).hasShortYear()
                    ? days[row].getYear() - days[row - 1].getYear()
                    : 50;
            int turns = Math.round(gap / 100f);
            if (Math.abs(gap - 100 * turns) <= NEAR_YEARS) {
                centuries[row] = centuries[row - 1] - turns;
                continue;
            }
            int usual = Arrays.stream(centuries, start, row)
                    .boxed()
                    .collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                    .orElseThrow()
                    .getKey();
            IntStream.range(start, row)
                    .forEach(each -> days[each] = days[each].plusYears(100L * (centuries[each] - usual)));
            start = row;
        }
    }

    /**
     * Excel, set to another country, swaps day and month where it can and leaves the other dates as text. Such dates are swapped back,
     * if that puts more of them in order. Says whether they were.
     */
    static boolean swapBack(List<SpelledDate> dates, LocalDate[] days) {
        if (dates.stream().noneMatch(SpelledDate::open)
                || !dates.stream()
                        .allMatch(date ->
                                date.parts() == 3 && date.open() == (Math.max(date.day(), date.month()) > 12))) {
            return false;
        }
        LocalDate[] swapped = IntStream.range(0, days.length)
                .mapToObj(row -> dates.get(row).open()
                        ? days[row]
                        : LocalDate.of(days[row].getYear(), days[row].getDayOfMonth(), days[row].getMonthValue()))
                .toArray(LocalDate[]::new);
        boolean better = disorder(swapped) < disorder(days);
        System.arraycopy(better ? swapped : days, 0, days, 0, days.length);
        return better;
    }

    /** The steps that go against the table's direction. */
    private static long disorder(LocalDate[] days) {
        return Math.min(
                IntStream.range(1, days.length)
                        .filter(row -> days[row].isAfter(days[row - 1]))
                        .count(),
                IntStream.range(1, days.length)
                        .filter(row -> days[row].isBefore(days[row - 1]))
                        .count());
    }
}

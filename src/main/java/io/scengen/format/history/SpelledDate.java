package io.scengen.format.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.table.Cells;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A date as a cell spells it. Month and day are 0 where it has none.
 *
 * @param open whether month and day may be the other way round, as in 01/02/2024
 * @param guess what had to be assumed to read it, if anything
 */
@API(status = INTERNAL)
public record SpelledDate(
        int year,
        int month,
        int day,
        boolean open,
        @Nullable String guess) {
    private static final Pattern TIME =
            Pattern.compile("(?i)[ T,]+\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)? ?([ap]m)? ?(z|utc|[-+]\\d\\d:?\\d\\d)?$");
    private static final Pattern LATE_IN_UTC = Pattern.compile("(?i).*[ T](1[2-9]|2[0-3]):[\\d:.]+ ?(z|utc|\\+00:?00)");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*");
    private static final Pattern QUARTER = Pattern.compile("(\\d{4})[- ]?q([1-4])|q([1-4])[- /]?(\\d{4})");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final List<String> MONTH_NAMES = Arrays.stream(Month.values())
            .map(month -> month.name().toLowerCase(Locale.ROOT))
            .toList();
    private static final String SHORT_YEARS =
            "Years have two digits. They are taken as the latest that are not in the future, as far as that keeps them in order.";

    private static final String UTC_DAYS =
            "Times are in UTC, and their day in UTC is taken. If they stand for midnights east of Greenwich, each date is a day early: write plain dates.";

    public static Optional<SpelledDate> parse(String cell) {
        return cell.length() > 60
                ? Optional.empty()
                : withoutTime(cell)
                        .map(date -> LATE_IN_UTC.matcher(cell).matches()
                                ? new SpelledDate(date.year, date.month, date.day, date.open, UTC_DAYS)
                                : date);
    }

    private static Optional<SpelledDate> withoutTime(String cell) {
        String text = WEEKDAY.matcher(TIME.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT))
                .replaceFirst("")
                .replaceAll("(?<=\\d)(st|nd|rd|th)\\b", "");
        Matcher quarter = QUARTER.matcher(text);
        if (quarter.matches()) {
            boolean yearFirst = quarter.group(1) != null;
            return checked(
                    Integer.parseInt(quarter.group(yearFirst ? 1 : 4)),
                    3 * Integer.parseInt(quarter.group(yearFirst ? 2 : 3)),
                    0,
                    false,
                    null);
        }
        if (text.matches("\\d{4}\\.[2-9]|-.*")) {
            // 2020.5 may be May, or the middle of the year.
            return Optional.empty();
        } else if (text.matches("\\d{4}\\.1")) {
            // Shiller's 1871.10, after a spreadsheet has dropped its zero.
            text += "0";
        }
        List<String> numbers = new ArrayList<>();
        int named = 0;
        for (String token : TOKEN.matcher(
                        text.replaceFirst("^(\\d{4})m(?=\\d)", "$1-").replaceFirst("^(\\d{4,8})[.,]0$", "$1"))
                .results()
                .map(MatchResult::group)
                .toList()) {
            int month = IntStream.range(0, 12)
                            .filter(i ->
                                    token.length() >= 3 && MONTH_NAMES.get(i).startsWith(token))
                            .findFirst()
                            .orElse(-1)
                    + 1;
            if (token.matches("\\d{1,8}")) {
                numbers.add(token);
            } else if (month == 0 || named != 0) {
                return Optional.empty();
            } else {
                named = month;
            }
        }
        String shape = numbers.stream()
                .map(number -> number.length() <= 2 ? "n" : Integer.toString(number.length()))
                .collect(Collectors.joining());
        int[] parts = numbers.stream().mapToInt(Integer::parseInt).toArray();
        return named == 0 ? numeric(shape, parts) : withMonthName(shape, parts, named);
    }

    private static Optional<SpelledDate> numeric(String shape, int[] parts) {
        return switch (shape) {
            case "4" -> checked(parts[0], 0, 0, false, null);
            case "5" -> {
                LocalDate serial = LocalDate.of(1899, 12, 30).plusDays(parts[0]);
                yield checked(
                        serial.getYear(),
                        serial.getMonthValue(),
                        serial.getDayOfMonth(),
                        false,
                        "Dates are plain numbers. They are taken as Excel's count of days from 1900.");
            }
            case "6" ->
                parts[0] % 100 == 0 ? Optional.empty() : checked(parts[0] / 100, parts[0] % 100, 0, false, null);
            case "8" ->
                parts[0] % 100 == 0
                        ? Optional.empty()
                        : checked(parts[0] / 10_000, parts[0] / 100 % 100, parts[0] % 100, false, null);
            case "4n" -> parts[1] == 0 ? Optional.empty() : checked(parts[0], parts[1], 0, false, null);
            case "n4" -> parts[0] == 0 ? Optional.empty() : checked(parts[1], parts[0], 0, false, null);
            case "4nn" -> parts[2] == 0 ? Optional.empty() : checked(parts[0], parts[1], parts[2], false, null);
            case "nn4" -> checked(parts[2], parts[0], parts[1], true, null);
            case "nnn" -> checked(century(parts[2]), parts[0], parts[1], true, SHORT_YEARS);
            default -> Optional.empty();
        };
    }

    private static Optional<SpelledDate> withMonthName(String shape, int[] parts, int month) {
        return switch (shape) {
            case "4" -> checked(parts[0], month, 0, false, null);
            case "n" -> checked(century(parts[0]), month, 0, false, SHORT_YEARS);
            case "n4" -> checked(parts[1], month, parts[0], false, null);
            case "4n" -> checked(parts[0], month, parts[1], false, null);
            case "nn" -> checked(century(parts[1]), month, parts[0], false, SHORT_YEARS);
            default -> Optional.empty();
        };
    }

    private static int century(int twoDigits) {
        return 2000 + twoDigits <= Year.now(ZoneOffset.UTC).getValue() ? 2000 + twoDigits : 1900 + twoDigits;
    }

    private static Optional<SpelledDate> checked(int year, int month, int day, boolean open, @Nullable String guess) {
        SpelledDate date = new SpelledDate(year, month, day, open, guess);
        boolean exists = year >= 1600
                && year <= 2200
                && (date.in(DateOrder.MDY).isPresent() || date.in(DateOrder.DMY).isPresent());
        return exists ? Optional.of(date) : Optional.empty();
    }

    /** The day, or the last day of the month or year; empty if there is no such date in this order. */
    public Optional<LocalDate> in(DateOrder order) {
        boolean swapped = open && order == DateOrder.DMY;
        boolean toEnd = day == 0 && !open;
        int monthOfYear = swapped ? day : toEnd && month == 0 ? 12 : month;
        if (monthOfYear < 1 || monthOfYear > 12) {
            return Optional.empty();
        }
        YearMonth whole = YearMonth.of(year, monthOfYear);
        int dayOfMonth = toEnd ? whole.lengthOfMonth() : swapped ? month : day;
        return whole.isValidDay(dayOfMonth) ? Optional.of(whole.atDay(dayOfMonth)) : Optional.empty();
    }

    boolean hasShortYear() {
        return SHORT_YEARS.equals(guess);
    }

    /** As {@link #in}. A year of two digits takes the first century in which the date is not before a start. */
    public Optional<LocalDate> from(LocalDate start, DateOrder order) {
        return in(order)
                .map(date -> hasShortYear()
                        ? date.plusYears(Math.floorMod(date.getYear() - start.getYear(), 100)
                                + start.getYear()
                                - (long) date.getYear())
                        : date);
    }

    /** How many of year, month and day it has. */
    int parts() {
        return day != 0 ? 3 : month != 0 ? 2 : 1;
    }

    /** The month that a heading names, or the last of the quarter that it names; else 0. */
    static int monthOf(String heading) {
        String word = Cells.words(heading).replace(".", "");
        if (word.matches("0?[1-9]|1[0-2]")) {
            return Integer.parseInt(word);
        } else if (word.matches("(q|qtr ?)[1-4]")) {
            return 3 * (word.charAt(word.length() - 1) - '0');
        }
        return 1
                + IntStream.range(0, 12)
                        .filter(i -> word.length() >= 3 && MONTH_NAMES.get(i).startsWith(word))
                        .findFirst()
                        .orElse(-1);
    }
}

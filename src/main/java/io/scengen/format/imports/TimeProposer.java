package io.scengen.format.imports;

import io.scengen.format.history.DateOrder;
import io.scengen.format.history.SpelledDate;
import io.scengen.format.reading.TableReading.Time;
import io.scengen.format.reading.TableReading.Unit;
import io.scengen.format.table.Cells;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Proposes what a table's times count, from their heading, the first of them and the options. */
final class TimeProposer {
    private static final Pattern HEADING = Pattern.compile(
            "((projection|proj|policy|elapsed|calendar|cal) )?((t|time) (in )?)?(months?|mths?|time|time ?steps?|steps?|periods?|t|years?|yrs?|quarters?|qtr|half ?years?|semi ?annual|semesters?)( (no|number|index))?");
    private static final Pattern DATES =
            Pattern.compile("((projection|proj|calendar|period|end) )?(dates?|date ?time|timestamp)");
    /** A time as a heading: 12, t12, Month 12, 12m, X0.25, or V1 for a position. */
    private static final Pattern COUNT = Pattern.compile(
            "(?i)(|x|v|t|m|y|q|time|step|period|months?|years?|yr|quarter|col|column)[ _.=]?(\\d{0,6}(?:[.,]\\d{1,18})?)\\s?(|m|y|months?|years?)");

    private final String file;
    private final ImportOptions options;
    private final Findings findings;

    TimeProposer(String file, ImportOptions options, Findings findings) {
        this.file = file;
        this.options = options;
        this.findings = findings;
    }

    static boolean isTimeHeading(String heading) {
        return HEADING.matcher(Cells.camelWords(heading)).matches();
    }

    static boolean isTimeOrDateHeading(String heading) {
        return isTimeHeading(heading) || isDateHeading(heading);
    }

    static boolean isDateHeading(String heading) {
        return DATES.matcher(Cells.camelWords(heading)).matches();
    }

    /** The number in a time that is spelled as a heading, or NaN. */
    static double count(String text) {
        Matcher count = COUNT.matcher(text);
        return count.matches() && !count.group(2).isEmpty() && !text.startsWith(".")
                ? Double.parseDouble(count.group(2).replace(',', '.'))
                : text.matches("\\.\\d{1,18}") ? Double.parseDouble(text) : Double.NaN;
    }

    static boolean isTime(String text) {
        return !Double.isNaN(count(text)) || SpelledDate.parse(text).isPresent();
    }

    /** For a table that gives no times. */
    Time positions(int first) {
        if (options.timeUnit() != null && options.timeUnit() != ImportOptions.TimeUnit.STEP) {
            Step unit = options.timeUnit() == ImportOptions.TimeUnit.YEAR ? Step.YEAR : Step.MONTH;
            if (options.step() != null && options.step() != unit) {
                throw findings.fatal(
                        "timeUnit", file + " gives no times, so its step is its unit of time. Give only step.");
            }
            return new Time(Unit.POSITION, Integer.toString(first), unit, null);
        }
        return new Time(Unit.POSITION, Integer.toString(first), options.step(), null);
    }

    /** The heading may be empty. The months are usual where a known form counts them. */
    Time propose(String heading, List<String> spelled, boolean monthsAreUsual) {
        List<String> times =
                spelled.stream().filter(TimeProposer::isTime).distinct().toList();
        double[] counts = times.stream().mapToDouble(TimeProposer::count).toArray();
        if (!times.isEmpty()
                && times.stream().allMatch(time -> SpelledDate.parse(time).isPresent() && !(count(time) < 1800))) {
            return dates(times);
        }
        String words = Cells.camelWords(heading) + " "
                + (times.isEmpty()
                        ? ""
                        : times.get(0).replaceAll("[^\\p{L}]+", " ").toLowerCase(Locale.ROOT)) + " ";
        double least = Arrays.stream(counts).filter(Double::isFinite).min().orElse(0);
        String origin = options.startsAtFirst() ? Words.number(least) : "0";
        Optional<Unit> named = unitIn(words);
        if (options.timeUnit() == ImportOptions.TimeUnit.STEP) {
            return new Time(
                    unitOf(Optional.ofNullable(options.step())
                            .orElseThrow(() -> findings.fatal(
                                    "step", "With timeUnit=step, say how long a step is, as in step=quarter."))),
                    origin,
                    null,
                    null);
        } else if (options.timeUnit() != null) {
            return new Time(
                    options.timeUnit() == ImportOptions.TimeUnit.YEAR ? Unit.YEAR : Unit.MONTH, origin, null, null);
        } else if (named.isPresent()) {
            return new Time(named.get(), origin, null, null);
        } else if (Arrays.stream(counts).anyMatch(count -> count != Math.rint(count) && Double.isFinite(count))) {
            findings.assume("The times of " + file + " have fractions, so they are taken as years.");
            return new Time(Unit.YEAR, origin, null, null);
        } else if (words.matches("(.* )?(v|col|column) .*")) {
            return positions((int) least);
        }
        int gap = Arrays.stream(counts)
                .filter(Double::isFinite)
                .mapToInt(count -> (int) (count - least))
                .reduce(0, ArithmeticUtils::gcd);
        if (options.step() != null) {
            return new Time(
                    gap > 1 && gap == options.step().months() ? Unit.MONTH : unitOf(options.step()),
                    origin,
                    null,
                    null);
        }
        if (!monthsAreUsual) {
            findings.warn(file + ": " + (heading.isEmpty() ? "the time axis" : "column " + Words.quote(heading))
                    + " is taken to count months. If it counts years, import again with timeUnit=year.");
        }
        return new Time(Unit.MONTH, origin, null, null);
    }

    private static Optional<Unit> unitIn(String words) {
        return Stream.of(
                        Map.entry("half ?years?|semi ?annual|semesters?", Unit.HALF_YEAR),
                        Map.entry("years?|yrs?|y", Unit.YEAR),
                        Map.entry("quarters?|qtr|q", Unit.QUARTER),
                        Map.entry("months?|mths?|m", Unit.MONTH))
                .filter(unit -> words.matches("(.* )?(" + unit.getKey() + ") .*"))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Years of two digits run on from the one that follows the longest gap among them. */
    private static List<LocalDate> inOrder(List<SpelledDate> dates, DateOrder order) {
        List<Integer> years = dates.stream().map(SpelledDate::year).distinct().toList();
        int first = Collections.min(
                years,
                Comparator.comparingInt(start -> years.stream()
                        .mapToInt(year -> Math.floorMod(year - start, 100))
                        .max()
                        .orElseThrow()));
        return dates.stream()
                .flatMap(date -> date.from(LocalDate.of(first, 1, 1), order).stream())
                .sorted()
                .toList();
    }

    private static Unit unitOf(Step step) {
        return Unit.valueOf(step.name());
    }

    /** Where day and month could be swapped, the right order is the one that puts the dates whole months apart. */
    private Time dates(List<String> times) {
        if (options.timeUnit() != null) {
            throw findings.fatal(
                    "timeUnit", "The times of " + file + " are dates, which count nothing. Leave timeUnit out.");
        }
        List<SpelledDate> spelled = times.stream()
                .map(time -> SpelledDate.parse(time).orElseThrow())
                .toList();
        spelled.stream()
                .map(SpelledDate::guess)
                .filter(Objects::nonNull)
                .forEach(guess -> findings.warn(file + ": " + guess));
        Function<DateOrder, List<LocalDate>> inOrder = order -> inOrder(spelled, order);
        List<DateOrder> fitting = Arrays.stream(DateOrder.values())
                .filter(order -> options.dateOrder() == null || order == options.dateOrder())
                .filter(order -> {
                    List<LocalDate> dates = inOrder.apply(order);
                    return dates.size() == spelled.size()
                            && dates.stream().allMatch(date -> TimeAxis.monthsBetween(dates.get(0), date) >= 0);
                })
                .toList();
        if (fitting.isEmpty()) {
            throw findings.fatal(new InputProblem(
                    null,
                    "dateOrder",
                    file,
                    null,
                    null,
                    "The dates must be whole months apart, and are "
                            + Words.list(times.stream().limit(4).toList())
                            + ". Keep one date a month, or check dateOrder."));
        } else if (fitting.size() == 2 && !inOrder.apply(DateOrder.MDY).equals(inOrder.apply(DateOrder.DMY))) {
            throw findings.fatal(new InputProblem(
                    null,
                    "dateOrder",
                    file,
                    null,
                    null,
                    Words.quote(times.get(0))
                            + " may have the month or the day first. Add dateOrder=mdy or dateOrder=dmy."));
        }
        LocalDate first = inOrder.apply(fitting.get(0)).get(0);
        LocalDate given = options.valuationDate();
        boolean yearsOnly = spelled.get(0).month() == 0;
        if (given != null
                && !(yearsOnly && given.getYear() == first.getYear())
                && !YearMonth.from(given).equals(YearMonth.from(first))) {
            if (TimeAxis.monthsBetween(given, first) < 0) {
                throw findings.fatal(
                        "valuationDate",
                        "The dates of " + file + " begin on " + first + ", which is no whole number of months after "
                                + given + ". Leave valuationDate out.");
            }
            first = given;
        }
        return new Time(
                Unit.DATE,
                yearsOnly && !first.equals(given) ? Integer.toString(first.getYear()) : first.toString(),
                null,
                spelled.stream().anyMatch(SpelledDate::open) ? fitting.get(0).label() : null);
    }
}

package io.scengen.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.curve.PublishedCurve;
import io.scengen.scenario.Curve;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The columns of a dataset, or EIOPA's curves. */
public record History(
        List<DatedSeries> columns,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<PublishedCurve> curves) {
    public History {
        columns = List.copyOf(columns);
        curves = Objects.requireNonNullElse(curves, List.of());
    }

    public History(List<DatedSeries> columns) {
        this(columns, List.of());
    }

    /** The tenors that were quoted on a day. */
    public record DatedCurve(LocalDate date, Map<Tenor, Double> curve) {}

    /** A tenor's column. Where there are several, the most frequent that holds no averages. */
    public Optional<DatedSeries> tenor(Tenor tenor) {
        return columnsOf(tenor).stream().findFirst();
    }

    /** A tenor's month-ends from all its columns, such as a long monthly history and this year's daily file. */
    public NavigableMap<YearMonth, Double> monthEnds(Tenor tenor) {
        NavigableMap<YearMonth, Double> ends = new TreeMap<>();
        columnsOf(tenor).forEach(column -> column.monthEnds().forEach(ends::putIfAbsent));
        return ends;
    }

    /** The best first. */
    List<DatedSeries> columnsOf(Tenor tenor) {
        return columns.stream()
                .filter(column -> column.tenor() == tenor)
                .sorted(Comparator.comparing(DatedSeries::averages).thenComparing(DatedSeries::frequency))
                .toList();
    }

    /** A column by its heading in any letter case, or by its series name, such as {@code rate_10y}. */
    public DatedSeries column(String name, String place) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> Tenor.ofSeries(name).flatMap(this::tenor))
                .or(() -> name.equals(Series.SPREAD) ? spread() : Optional.empty())
                .orElseThrow(() -> new InvalidInputException(
                        place,
                        Words.unknown(
                                "column",
                                name,
                                columns.stream().map(DatedSeries::name).toList())));
    }

    /** The column named, or the only one that there is. */
    public DatedSeries columnOrOnly(@Nullable String name, String place) {
        if (columns.isEmpty()) {
            throw new InvalidInputException(place, "The dataset holds EIOPA's curves, and no history. Take another.");
        }
        if (name == null && columns.size() > 1) {
            throw new InvalidInputException(
                    place,
                    "Name one of the dataset's columns: "
                            + Words.list(columns.stream().map(DatedSeries::name).toList()) + ".");
        }
        return name == null ? columns.get(0) : column(name, place);
    }

    /** The 20-year less the 1-year, on the days that have both. */
    public Optional<DatedSeries> spread() {
        return tenor(Tenor.Y20)
                .flatMap(longs -> tenor(Tenor.Y1)
                        .filter(shorts -> shorts.frequency() == longs.frequency())
                        .map(shorts -> difference(longs, shorts)))
                .filter(spread -> spread.days().length > 0);
    }

    private static DatedSeries difference(DatedSeries longs, DatedSeries shorts) {
        int[] days = Arrays.stream(longs.days())
                .filter(day -> Arrays.binarySearch(shorts.days(), day) >= 0)
                .toArray();
        double[] values = Arrays.stream(days)
                .mapToDouble(day -> longs.values()[Arrays.binarySearch(longs.days(), day)]
                        - shorts.values()[Arrays.binarySearch(shorts.days(), day)])
                .toArray();
        return new DatedSeries(Series.SPREAD, null, longs.units(), longs.frequency(), longs.averages(), days, values);
    }

    /** The last curve on or before the date, at most 7 days earlier; in monthly data, that month's. */
    public DatedCurve curveOn(LocalDate date, String place) {
        List<DatedSeries> yields =
                Tenor.ALL.stream().flatMap(tenor -> columnsOf(tenor).stream()).toList();
        if (yields.isEmpty()) {
            throw new InvalidInputException(
                    place,
                    "The dataset has no Treasury yields. Name its columns by tenor, such as '3 Mo', '10y' or 'DGS20'.");
        }
        NavigableMap<LocalDate, Map<Tenor, Double>> daily = new TreeMap<>();
        Map<Tenor, Double> monthly = new EnumMap<>(Tenor.class);
        YearMonth month = YearMonth.from(date);
        for (DatedSeries column : yields) {
            boolean isDaily = column.frequency() == DatedSeries.Frequency.DAILY;
            int last = column.lastUpTo(isDaily ? date : month.atEndOfMonth());
            if (last >= 0
                    && !column.date(last).isBefore(isDaily ? date.minusDays(DatedSeries.FRESH_DAYS) : month.atDay(1))) {
                Map<Tenor, Double> curve =
                        isDaily ? daily.computeIfAbsent(column.date(last), day -> new EnumMap<>(Tenor.class)) : monthly;
                curve.putIfAbsent(requireNonNull(column.tenor()), column.values()[last]);
            }
        }
        if (!daily.isEmpty()) {
            monthly.putAll(daily.lastEntry().getValue());
            return new DatedCurve(daily.lastKey(), monthly);
        }
        if (monthly.isEmpty()) {
            throw new InvalidInputException(
                    place,
                    "The dataset has no curve on " + date + " or in the 7 days before. Its yields run from "
                            + yields.stream()
                                    .map(column -> column.date(0))
                                    .min(Comparator.naturalOrder())
                                    .orElseThrow() + " to "
                            + yields.stream()
                                    .map(column -> column.date(column.days().length - 1))
                                    .max(Comparator.naturalOrder())
                                    .orElseThrow()
                            + ".");
        }
        return new DatedCurve(month.atEndOfMonth(), monthly);
    }

    /** The month-end curves up to a date that have all ten tenors above zero, oldest first. */
    public List<Curve> completeMonthEnds(LocalDate upTo) {
        List<NavigableMap<YearMonth, Double>> byTenor =
                Tenor.ALL.stream().map(this::monthEnds).toList();
        List<Curve> curves = new ArrayList<>();
        for (YearMonth month : byTenor.get(0).keySet()) {
            double[] yields = byTenor.stream()
                    .mapToDouble(ends -> ends.getOrDefault(month, 0.0))
                    .toArray();
            if (Arrays.stream(yields).allMatch(value -> value > 0)
                    && !lastQuote(month).isAfter(upTo)) {
                curves.add(Curve.of(yields));
            }
        }
        return curves;
    }

    private LocalDate lastQuote(YearMonth month) {
        return tenor(Tenor.Y1)
                .filter(column -> column.frequency() == DatedSeries.Frequency.DAILY)
                .map(column -> column.date(Math.max(0, column.lastUpTo(month.atEndOfMonth()))))
                .filter(day -> YearMonth.from(day).equals(month))
                .orElse(month.atEndOfMonth());
    }
}

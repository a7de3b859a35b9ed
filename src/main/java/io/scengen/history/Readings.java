package io.scengen.history;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Month-end values on a grid that is counted back from the last. Months are counted from January of year 0. */
@API(status = INTERNAL)
public record Readings(int[] months, double[] values) {
    /** A missing value leaves a longer step, with a warning. */
    public static Readings of(DatedSeries column, int step, String place, Findings findings) {
        return of(column, column.monthEnds(), step, place, findings);
    }

    /** The same, of values that were worked out from a column. */
    public static Readings of(
            DatedSeries column, NavigableMap<YearMonth, Double> ends, int step, String place, Findings findings) {
        checkStep(column, step, place);
        Map<Boolean, List<YearMonth>> grid = Stream.iterate(
                        ends.isEmpty() ? null : ends.lastKey(),
                        month -> month != null && !month.isBefore(ends.firstKey()),
                        month -> requireNonNull(month).minusMonths(step))
                .sorted()
                .collect(Collectors.partitioningBy(ends::containsKey));
        List<YearMonth> present = requireNonNull(grid.get(true));
        List<YearMonth> missing = requireNonNull(grid.get(false));
        if (!missing.isEmpty()) {
            findings.warn(Words.quote(column.name()) + " lacks " + MeanReversionPoint.ranges(missing)
                    + ". The step across each gap is longer than the others.");
        }
        return new Readings(
                present.stream().mapToInt(Readings::count).toArray(),
                present.stream()
                        .mapToDouble(month -> requireNonNull(ends.get(month)))
                        .toArray());
    }

    public static int count(YearMonth month) {
        return 12 * month.getYear() + month.getMonthValue() - 1;
    }

    static void checkStep(DatedSeries column, int step, String place) {
        if (step % column.frequency().months() != 0) {
            throw new InvalidInputException(
                    place,
                    Words.quote(column.name()) + " is " + column.frequency().label() + ", and values " + step
                            + " month(s) apart are needed. Take a multiple of "
                            + column.frequency().months() + " months.");
        }
    }

    public int size() {
        return months.length;
    }

    /** The months from the reading before to this one. */
    public int stepTo(int reading) {
        return months[reading] - months[reading - 1];
    }

    public double last() {
        return values[values.length - 1];
    }
}

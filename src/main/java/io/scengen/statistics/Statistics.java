package io.scengen.statistics;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of statistics for each variable and month. */
public record Statistics(List<Row> rows, List<String> warnings) {
    private static final int MOST_POOLED_MONTHS = 40;
    private static final int MOMENTS = 8;

    public record Row(
            String series, int month, @JsonUnwrapped Summary summary) {}

    /** Years 1, 5, 10, 20 and 30 where the set reaches them, and its last month. */
    public static List<Integer> defaultMonths(TimeGrid grid) {
        return Stream.of(12, 60, 120, 240, 360, grid.months())
                .filter(grid::has)
                .distinct()
                .toList();
    }

    /** A pooled row covers months 1 to its month. */
    public static Statistics of(List<Variable> variables, List<Integer> months, List<Double> levels, boolean pooled) {
        if (pooled && months.size() > MOST_POOLED_MONTHS) {
            throw new InvalidInputException(
                    "months",
                    "Each pooled row reads all the months before it, so ask for at most " + MOST_POOLED_MONTHS
                            + " at once.");
        }
        TimeGrid grid = variables.get(0).grid();
        List<Row> rows = LazyRows.of(
                variables,
                months.size(),
                levels.size() + MOMENTS,
                some -> some.stream()
                        .flatMap(variable -> rows(variable, months, levels, pooled))
                        .toList());
        return new Statistics(
                rows,
                Stream.concat(
                                pooled ? poolingWarnings(grid).stream() : Stream.empty(),
                                variables.stream().flatMap(variable -> variable.warnings().stream()))
                        .distinct()
                        .toList());
    }

    private static Stream<Row> rows(Variable variable, List<Integer> months, List<Double> levels, boolean pooled) {
        List<Distribution.Span> spans = months.stream()
                .map(month -> variable.grid().pointOf(month, "months"))
                .map(point -> new Distribution.Span(pooled ? Math.max(1, variable.firstPoint()) : point, point))
                .toList();
        List<Distribution> distributions = Distribution.of(variable, spans, Summary.needed(levels));
        return IntStream.range(0, months.size())
                .mapToObj(i ->
                        new Row(variable.series().name(), months.get(i), Summary.of(distributions.get(i), levels)));
    }

    public static List<String> poolingWarnings(TimeGrid grid) {
        return grid.step() == Step.MONTH
                ? List.of()
                : List.of("The set is stored every " + grid.step().months()
                        + " months, so pooled figures cover those dates and not every month.");
    }
}

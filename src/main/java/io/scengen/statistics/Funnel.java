package io.scengen.statistics;

import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The funnel of doubt: the mean and some percentiles of a variable at every stored month. */
public record Funnel(
        String series,
        Measure measure,
        List<Integer> months,
        List<@Nullable Double> mean,
        Map<String, List<@Nullable Double>> percentiles,
        List<String> warnings) {
    public static final List<Double> DEFAULT_LEVELS = List.of(1.0, 25.0, 50.0, 75.0, 99.0);

    public Funnel(
            String series,
            Measure measure,
            List<Integer> months,
            List<@Nullable Double> mean,
            Map<String, List<@Nullable Double>> percentiles) {
        this(series, measure, months, mean, percentiles, List.of());
    }

    public static Funnel of(Variable variable, List<Double> levels) {
        TimeGrid grid = variable.grid();
        List<Distribution> byPoint = Distribution.percentilesOnly(
                variable,
                IntStream.range(0, grid.points())
                        .mapToObj(Distribution.Span::at)
                        .toList(),
                levels.stream().mapToDouble(Double::doubleValue).toArray());
        Map<String, List<@Nullable Double>> percentiles = new LinkedHashMap<>();
        levels.forEach(level ->
                percentiles.put(Words.number(level), line(byPoint, distribution -> distribution.percentile(level))));
        return new Funnel(
                variable.series().name(),
                variable.measure(),
                IntStream.range(0, grid.points()).mapToObj(grid::monthAt).toList(),
                line(byPoint, Distribution::mean),
                percentiles,
                variable.warnings());
    }

    private static List<@Nullable Double> line(List<Distribution> byPoint, ToDoubleFunction<Distribution> figure) {
        List<@Nullable Double> line = new ArrayList<>();
        byPoint.forEach(distribution -> line.add(Summary.figure(figure.applyAsDouble(distribution))));
        return line;
    }
}

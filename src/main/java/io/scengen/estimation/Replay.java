package io.scengen.estimation;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.history.Periods;
import io.scengen.history.Readings;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How to simulate histories like the real one, and the figures on which they are compared.
 *
 * @param series the model's series that stand for the data
 * @param start parameters, by their paths, that make the model start where the data do
 * @param levels the history of each series, if they are levels that should revert; else empty
 * @param figures the figures of one simulated history, from the monthly path of each series
 */
@API(status = INTERNAL)
public record Replay(
        List<String> series,
        int months,
        Map<String, Double> start,
        @Nullable Map<Tenor, Double> curve,
        Map<String, Double> history,
        Function<double[][], Map<String, Double>> figures,
        List<double[]> levels) {
    public static final String DECADES = "deviation of the ten-year mean";

    static Replay ofReturns(String series, Periods periods, Map<String, Double> start) {
        int origin = periods.ends()[0] - periods.lengths()[0];
        int[] whole = IntStream.range(0, periods.size())
                .filter(period -> periods.lengths()[period] == periods.step())
                .toArray();
        return new Replay(
                List.of(series),
                periods.ends()[periods.size() - 1] - origin,
                start,
                null,
                returnFigures(
                        Arrays.stream(whole)
                                .mapToDouble(period -> periods.logReturns()[period])
                                .toArray(),
                        periods.step()),
                paths -> returnFigures(
                        Arrays.stream(whole)
                                .map(period -> periods.ends()[period] - origin)
                                .mapToDouble(end -> FastMath.log(paths[0][end] / paths[0][end - periods.step()]))
                                .toArray(),
                        periods.step()),
                List.of());
    }

    /** Of one or more series that were read in the same months. */
    static Replay ofLevels(
            List<String> series,
            List<Readings> readings,
            Map<String, Double> start,
            @Nullable Map<Tenor, Double> curve) {
        int[] months = readings.get(0).months();
        return new Replay(
                series,
                months[months.length - 1] - months[0],
                start,
                curve,
                levelFigures(series, readings.stream().map(Readings::values).toArray(double[][]::new)),
                paths -> levelFigures(
                        series,
                        Arrays.stream(paths)
                                .map(path -> Arrays.stream(months)
                                        .mapToDouble(month -> path[month - months[0]])
                                        .toArray())
                                .toArray(double[][]::new)),
                readings.stream().map(Readings::values).toList());
    }

    private static Map<String, Double> returnFigures(double[] returns, int step) {
        Distribution all = Distribution.of(returns);
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("mean log return a year", all.mean() * 12 / step);
        figures.put("volatility a year", all.stdDev() * Math.sqrt(12.0 / step));
        figures.put("skewness", all.skewness());
        figures.put("excess kurtosis", all.kurtosis());
        figures.put(
                "correlation with the period before",
                IntStream.range(1, returns.length)
                                .mapToDouble(t -> (returns[t] - all.mean()) * (returns[t - 1] - all.mean()))
                                .sum()
                        / ((returns.length - 1) * all.stdDev() * all.stdDev()));
        int decade = 120 / step;
        if (returns.length >= 3 * decade) {
            figures.put(
                    DECADES,
                    Distribution.of(IntStream.rangeClosed(decade, returns.length)
                                    .mapToDouble(end -> Arrays.stream(returns, end - decade, end)
                                                    .sum()
                                            / 10)
                                    .toArray())
                            .stdDev());
        }
        return figures;
    }

    private static Map<String, Double> levelFigures(List<String> series, double[][] values) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            double[] path = values[i];
            Distribution all = Distribution.of(path);
            figures.put("mean of " + series.get(i), all.mean());
            figures.put("deviation of " + series.get(i), all.stdDev());
            figures.put(
                    "deviation of the changes of " + series.get(i),
                    Distribution.of(IntStream.range(1, path.length)
                                    .mapToDouble(t -> path[t] - path[t - 1])
                                    .toArray())
                            .stdDev());
        }
        if (values.length == 2) {
            double[] spread = MathArrays.ebeSubtract(values[1], values[0]);
            figures.put("mean spread", Distribution.of(spread).mean());
            figures.put(
                    "share of months inverted",
                    (double) Arrays.stream(spread).filter(value -> value < 0).count() / spread.length);
        }
        return figures;
    }
}

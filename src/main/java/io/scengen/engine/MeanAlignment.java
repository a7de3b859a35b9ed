package io.scengen.engine;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Layout;
import io.scengen.scenario.NonFiniteValueException;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The first pass of a model whose series are scaled so that their means over the whole set meet given targets. */
public final class MeanAlignment {
    private MeanAlignment() {}

    /** The factor for each aligned series and month. Sums run in scenario order, so threads do not change them. */
    public static Map<String, double[]> scales(Engine engine, Run run, int count, IntConsumer progress) {
        Map<String, double[]> targets = run.simulation().targetMeans();
        List<Series> aligned = run.simulation().series().stream()
                .filter(series -> targets.containsKey(series.name()))
                .toList();
        Layout monthly = new Layout(aligned, new TimeGrid(run.layout().grid().months(), Step.MONTH), Precision.DOUBLE);
        int points = monthly.grid().points();
        double[][] sums = new double[aligned.size()][points];
        engine.generate(
                new Run(run.simulation(), monthly, run.seed(), run.antithetic()),
                0,
                count,
                block -> {
                    double[][] paths = new double[sums.length][block.size() * points];
                    IntStream.range(0, sums.length).forEach(series -> block.read(series, paths[series]));
                    return () ->
                            IntStream.range(0, sums.length).forEach(series -> addPaths(paths[series], sums[series]));
                },
                progress);
        Map<String, double[]> scales = new LinkedHashMap<>();
        for (int series = 0; series < sums.length; series++) {
            String name = aligned.get(series).name();
            double[] scale = requireNonNull(targets.get(name)).clone();
            for (int month = 0; month < points; month++) {
                scale[month] /= sums[series][month] / count;
                if (!Double.isFinite(scale[month]) || scale[month] == 0) {
                    throw new NonFiniteValueException(name, month);
                }
            }
            scales.put(name, scale);
        }
        return scales;
    }

    /** The change of drift that the scales amount to in each month from the first: scale(t) / scale(t - 1) - 1. */
    public static double[] driftAdjustments(double[] scale) {
        return IntStream.range(1, scale.length)
                .mapToDouble(month -> scale[month] / scale[month - 1] - 1)
                .toArray();
    }

    private static void addPaths(double[] paths, double[] sums) {
        for (int start = 0; start < paths.length; start += sums.length) {
            for (int month = 0; month < sums.length; month++) {
                sums[month] += paths[start + month];
            }
        }
    }
}

package io.scengen.selection;

import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.selection.payoff.KeyPaths;
import io.scengen.selection.payoff.Payoff;
import io.scengen.selection.payoff.PayoffFamily;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Sample;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a selection compares with its parent: on percentiles, and on the CTE of generic payoffs whose terms played no part
 * in choosing it. They are of the same kinds as those that {@code tail} matches, so a product of another kind may fare worse.
 *
 * @param effectiveSize 1 / (sum of squared weights)
 * @param meanCteError the mean absolute relative error, by CTE level
 */
public record Quality(
        double effectiveSize,
        Map<String, Double> meanCteError,
        Map<String, Double> worstCteError,
        List<CteLine> cte,
        List<PercentileLine> percentiles) {
    private static final double[] CTE_LEVELS = {70, 90, 98};
    private static final double[] LEVELS = {1, 5, 50, 95, 99};
    private static final int UNSEEN_TERMS = 5000;
    private static final int MOST_PAYOFFS = 12;

    /** The error is selection / parent - 1. */
    public record CteLine(String series, String payoff, double level, double parent, double selection, double error) {}

    public record PercentileLine(String series, int month, double percentile, double parent, double selection) {}

    public static Quality of(ScenarioSet parent, Picks picks, List<String> series) {
        ScenarioSet selection = picks.of(parent);
        List<CteLine> lines = cteLines(new KeyPaths(parent, series).finer(), picks);
        Map<String, DoubleSummaryStatistics> errors = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> Words.number(line.level()),
                        TreeMap::new,
                        Collectors.summarizingDouble(line -> Math.abs(line.error()))));
        Map<String, Double> mean = new TreeMap<>();
        Map<String, Double> worst = new TreeMap<>();
        errors.forEach((level, found) -> {
            mean.put(level, found.getAverage());
            worst.put(level, found.getMax());
        });
        return new Quality(
                selection.roster().effectiveSize(),
                mean,
                worst,
                lines,
                series.stream()
                        .flatMap(name -> percentileLines(parent, selection, name).stream())
                        .toList());
    }

    private static List<CteLine> cteLines(KeyPaths paths, Picks picks) {
        int each = Math.max(1, Math.min(6, MOST_PAYOFFS / paths.variables().size()));
        List<Payoff> payoffs = new PayoffFamily(paths).payoffs(UNSEEN_TERMS, each, Math.min(4, each));
        float[][] values = new float[payoffs.size()][paths.roster().size()];
        paths.scan((position, path) -> IntStream.range(0, values.length)
                .forEach(p -> values[p][position] =
                        Points.narrow(payoffs.get(p).value().applyAsDouble(path))));
        List<CteLine> lines = new ArrayList<>();
        for (int p = 0; p < values.length; p++) {
            float[] payoff = values[p];
            Sample all = Sample.of(
                    IntStream.range(0, payoff.length)
                            .mapToDouble(position -> payoff[position])
                            .toArray(),
                    paths.roster().weights());
            Sample few = Sample.of(
                    Arrays.stream(picks.positions())
                            .mapToDouble(position -> payoff[position])
                            .toArray(),
                    picks.weights());
            for (double level : CTE_LEVELS) {
                double truth = all.upperTailMean(level);
                if (truth > 0) {
                    lines.add(new CteLine(
                            payoffs.get(p).series(),
                            payoffs.get(p).kind(),
                            level,
                            truth,
                            few.upperTailMean(level),
                            few.upperTailMean(level) / truth - 1));
                }
            }
        }
        return lines;
    }

    private static List<PercentileLine> percentileLines(ScenarioSet parent, ScenarioSet selection, String series) {
        TimeGrid grid = parent.layout().grid();
        List<Integer> months = Statistics.defaultMonths(grid);
        List<Distribution.Span> spans =
                months.stream().map(grid::pointOf).map(Distribution.Span::at).toList();
        List<Distribution> all = Distribution.of(Variable.level(parent, series, "/series"), spans, LEVELS);
        List<Distribution> few = Distribution.of(Variable.level(selection, series, "/series"), spans, LEVELS);
        return IntStream.range(0, months.size())
                .boxed()
                .flatMap(i -> Arrays.stream(LEVELS)
                        .mapToObj(level -> new PercentileLine(
                                series,
                                months.get(i),
                                level,
                                all.get(i).percentile(level),
                                few.get(i).percentile(level))))
                .toList();
    }
}

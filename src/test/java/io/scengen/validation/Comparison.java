package io.scengen.validation;

import io.scengen.scenario.Excerpt;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import io.scengen.testing.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares statistics of our set with a paper's, which came from 10,000 scenarios. They may differ by four standard
 * errors of the difference, plus the paper's rounding. A standard error comes from the statistic's spread over batches.
 */
public final class Comparison {
    private static final int PAPER_SCENARIOS = 10_000;
    private static final int BATCH = 1000;

    private final ScenarioSet set;
    private final List<ScenarioSet> batches;
    private final List<Figure> figures = new ArrayList<>();

    Comparison(String request, Object... arguments) {
        set = Sets.generate(
                Sets.resolve(
                        Sets.json(request, arguments).put("scenarios", 50_000).put("seed", 1)),
                Sets.ENGINE);
        batches = IntStream.range(0, set.roster().size() / BATCH)
                .<ScenarioSet>mapToObj(batch -> new Excerpt(
                        set,
                        set.layout(),
                        Roster.consecutive(BATCH, Roster.Design.INDEPENDENT),
                        IntStream.range(batch * BATCH, (batch + 1) * BATCH).toArray()))
                .toList();
    }

    /** The published figures are text, so that their rounding is known; names and values are separated by spaces. */
    Comparison add(String label, String names, String published, Function<ScenarioSet, double[]> statistics) {
        double[] ours = statistics.apply(set);
        List<double[]> byBatch = batches.parallelStream().map(statistics).toList();
        for (int i = 0; i < ours.length; i++) {
            int index = i;
            double spread = Distribution.of(
                            byBatch.stream().mapToDouble(each -> each[index]).toArray())
                    .stdDev();
            double error = spread
                    * Math.sqrt((double) BATCH / PAPER_SCENARIOS
                            + (double) BATCH / set.roster().size());
            BigDecimal value = new BigDecimal(published.split(" ")[i]);
            figures.add(new Figure(
                    label + ", " + names.split(" ")[i],
                    value.doubleValue(),
                    ours[i],
                    4 * error + value.ulp().doubleValue() / 2));
        }
        return this;
    }

    /** Names are percentiles such as p5, or mean, deviation and dispersion. */
    Comparison distribution(
            String label, Function<ScenarioSet, Variable> variable, int from, int to, String names, String published) {
        List<Double> levels = Stream.of(names.split(" "))
                .filter(name -> name.startsWith("p"))
                .map(name -> Double.valueOf(name.substring(1)))
                .toList();
        TimeGrid grid = set.layout().grid();
        return add(label, names, published, each -> {
            Distribution found = Distribution.of(
                            variable.apply(each),
                            List.of(new Distribution.Span(grid.pointOf(from), grid.pointOf(to))),
                            Summary.needed(levels))
                    .get(0);
            return Stream.of(names.split(" "))
                    .mapToDouble(name -> switch (name) {
                        case "mean" -> found.mean();
                        case "deviation" -> found.stdDev();
                        case "dispersion" -> found.dispersion();
                        default -> found.percentile(Double.parseDouble(name.substring(1)));
                    })
                    .toArray();
        });
    }

    Comparison level(String series, int month, String names, String published) {
        return distribution(
                "`" + series + "`, month " + month, each -> Sets.level(each, series), month, month, names, published);
    }

    Comparison firstYearReturn(String series, String published) {
        return distribution(
                "`" + series + "`, first-year return",
                each -> Sets.level(each, series).as(Measure.PERIOD_RETURN, 12, ""),
                12,
                12,
                "mean deviation p1 p99",
                published);
    }

    List<Figure> figures() {
        return figures;
    }
}

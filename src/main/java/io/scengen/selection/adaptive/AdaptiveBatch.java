package io.scengen.selection.adaptive;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.random.SystematicSampling;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.selection.Picks;
import io.scengen.selection.Selection;
import io.scengen.selection.payoff.KeyPaths;
import io.scengen.selection.payoff.PayoffPool;
import io.scengen.selection.payoff.WidePayoffs;
import io.scengen.statistics.Distribution;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apiguardian.api.API;

/** The next scenarios to run, drawn where they tell most about the CTE. */
@API(status = INTERNAL)
public record AdaptiveBatch(Picks picks, BatchDesign design) {
    /** This share of a batch is drawn without regard to the proxy, so that no scenario's chance is near 0. */
    private static final double BLIND = 0.15;

    private static final int NODES = 33;

    /** The results are losses by position in the parent. */
    public static AdaptiveBatch draw(
            Selection selection,
            ScenarioSet parent,
            NavigableMap<Integer, Double> results,
            double level,
            DoubleConsumer progress) {
        WidePayoffs payoffs = new WidePayoffs(new KeyPaths(parent, selection.series()), selection.scores());
        // Each round has random numbers of its own.
        UniformRandomProvider random =
                RandomSource.XO_RO_SHI_RO_128_PP.create(selection.seed() + 0x9E3779B97F4A7C15L * results.size());
        int[] run = results.keySet().stream().mapToInt(position -> position).toArray();
        return draw(
                new PayoffPool(payoffs, run, random, share -> progress.accept(0.4 * share)),
                results,
                selection.size(),
                level,
                random,
                progress);
    }

    static AdaptiveBatch draw(
            PayoffPool pool,
            NavigableMap<Integer, Double> results,
            int size,
            double level,
            UniformRandomProvider random,
            DoubleConsumer progress) {
        Roster roster = pool.roster();
        double[] weights = roster.weights();
        double[] open = weights.clone();
        results.keySet().forEach(position -> open[position] = 0);
        LossProxy proxy = new LossProxy(
                pool,
                results.keySet().stream()
                        .mapToInt(position -> Arrays.binarySearch(pool.positions, position))
                        .toArray(),
                results.values().stream().mapToDouble(loss -> loss).toArray(),
                () -> progress.accept(0.5));
        boolean blind = !proxy.isFitted();
        double[] keys = new double[roster.size()];
        Function<float[][], double[]> key = blind ? extremeness(pool) : proxy::guesses;
        pool.scanAll(
                (first, values) -> System.arraycopy(key.apply(values), 0, keys, first, values[0].length),
                share -> progress.accept(0.5 + 0.4 * share));
        double start =
                results.values().stream().mapToDouble(loss -> loss).average().orElse(0);
        List<PredictiveDistribution> guesses = Arrays.stream(keys)
                .mapToObj(guess -> blind
                        ? new PredictiveDistribution(start, 0)
                        : new PredictiveDistribution(guess, proxy.spread(guess)))
                .toList();
        DoubleUnaryOperator tail = value -> results.entrySet().stream()
                        .filter(run -> run.getValue() > value)
                        .mapToDouble(run -> weights[run.getKey()])
                        .sum()
                + sum(open, i -> guesses.get(i).chanceAbove(value));
        double alpha = 1 - level / 100;
        double valueAtRisk = blind ? start : valueWithTail(tail, alpha, keys, proxy);
        double[] interest = IntStream.range(0, keys.length)
                .mapToDouble(i -> blind ? keys[i] : Math.sqrt(guesses.get(i).excessVariance(valueAtRisk)))
                .toArray();
        double typical = sum(open, i -> interest[i]) / Arrays.stream(open).sum();
        double floor = blind ? 0.3 : Math.min(0.6, BLIND + (1 - proxy.explained()) / 2);
        double[] chances = SystematicSampling.chances(
                IntStream.range(0, keys.length)
                        .mapToDouble(i -> open[i] * (floor + (typical > 0 ? (1 - floor) * interest[i] / typical : 0)))
                        .toArray(),
                size);
        int[] drawn = SystematicSampling.draw(chances, keys, random);
        double[] nodes = blind
                ? new double[] {start}
                : nodes(
                        valueWithTail(tail, Math.min(0.95, 3 * alpha), keys, proxy),
                        valueAtRisk,
                        valueWithTail(tail, alpha / 5, keys, proxy));
        BatchDesign design = new BatchDesign(
                level,
                roster.size(),
                results.entrySet().stream()
                        .map(run ->
                                new BatchDesign.Run(roster.number(run.getKey()), weights[run.getKey()], run.getValue()))
                        .toList(),
                Arrays.stream(drawn)
                        .mapToObj(i -> new BatchDesign.Drawn(
                                roster.number(i),
                                weights[i],
                                chances[i],
                                guesses.get(i).mean(),
                                guesses.get(i).spread()))
                        .toList(),
                valueAtRisk,
                nodes,
                at(nodes, open, (i, node) -> guesses.get(i).excess(node)),
                at(nodes, open, (i, node) -> guesses.get(i).chanceAbove(node)),
                at(
                        nodes,
                        open,
                        (i, node) ->
                                open[i] * (1 / chances[i] - 1) * guesses.get(i).excessVariance(node)),
                sum(open, i -> open[i] * (1 / chances[i] - 1)),
                proxy.worstSurprise(valueAtRisk),
                new BatchDesign.Fit(results.size(), proxy.explained()));
        return new AdaptiveBatch(Picks.keeping(drawn, Vectors.filled(size, 1)), design);
    }

    @FunctionalInterface
    private interface AtNode {
        double of(int position, double node);
    }

    private static double[] at(double[] nodes, double[] open, AtNode figure) {
        return Arrays.stream(nodes)
                .parallel()
                .map(node -> sum(open, i -> figure.of(i, node)))
                .toArray();
    }

    private static double sum(double[] open, IntToDoubleFunction figure) {
        double sum = 0;
        for (int i = 0; i < open.length; i++) {
            sum += open[i] > 0 ? open[i] * figure.applyAsDouble(i) : 0;
        }
        return sum;
    }

    private static double[] nodes(double low, double middle, double high) {
        int half = NODES / 2;
        return IntStream.rangeClosed(-half, half)
                .mapToDouble(i -> middle + (double) i / half * (i < 0 ? middle - low : high - middle))
                .distinct()
                .toArray();
    }

    /** By bisection, since the tail's weight jumps at each loss that is known. */
    private static double valueWithTail(DoubleUnaryOperator tail, double share, double[] guesses, LossProxy proxy) {
        DoubleSummaryStatistics range = Arrays.stream(guesses).summaryStatistics();
        double low = range.getMin() - 5 * proxy.spread(range.getMin());
        double high = range.getMax() + 5 * proxy.spread(range.getMax());
        for (int step = 0; step < 20; step++) {
            double middle = (low + high) / 2;
            if (tail.applyAsDouble(middle) > share) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Before there are results: how far a scenario's payoffs lie above their means, in deviations. */
    private static Function<float[][], double[]> extremeness(PayoffPool pool) {
        List<Distribution> payoffs = Arrays.stream(pool.values)
                .parallel()
                .map(payoff -> Distribution.of(IntStream.range(0, payoff.length)
                        .mapToDouble(i -> payoff[i])
                        .toArray()))
                .toList();
        return values -> {
            double[] sum = new double[values[0].length];
            for (int p = 0; p < values.length; p++) {
                double mean = payoffs.get(p).mean();
                double scale = payoffs.get(p).stdDev() > 0
                        ? (p < WidePayoffs.COUNT ? 1 : 10) / payoffs.get(p).stdDev()
                        : 0;
                for (int s = 0; s < sum.length; s++) {
                    double above = Math.max(0, scale * (values[p][s] - mean));
                    sum[s] += above * above;
                }
            }
            return Arrays.stream(sum).map(Math::sqrt).toArray();
        };
    }
}

package io.scengen.selection.adaptive;

import io.scengen.scenario.ScenarioSet;
import io.scengen.selection.payoff.KeyPaths;
import io.scengen.selection.payoff.PayoffPool;
import io.scengen.selection.payoff.WidePayoffs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Runs the adaptive rounds around a known loss, many times on one parent. */
public final class AdaptiveTrials {
    private final PayoffPool pool;

    public AdaptiveTrials(ScenarioSet parent, List<String> series) {
        pool = new PayoffPool(
                new WidePayoffs(new KeyPaths(parent, series), null),
                new int[0],
                RandomSource.XO_RO_SHI_RO_128_PP.create(0L),
                share -> {});
    }

    /** Of 60, 60 and 80 runs. */
    public TailEstimate estimate(double[] losses, double level, long seed) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        NavigableMap<Integer, Double> results = new TreeMap<>();
        AdaptiveBatch batch = null;
        for (int size : new int[] {60, 60, 80}) {
            batch = AdaptiveBatch.draw(pool, results, size, level, random, share -> {});
            Arrays.stream(batch.picks().positions()).forEach(position -> results.put(position, losses[position]));
        }
        return TailEstimate.of(
                batch.design(),
                results.entrySet().stream()
                        .collect(Collectors.toMap(
                                run -> Integer.toString(pool.roster().number(run.getKey())), Map.Entry::getValue)),
                "");
    }

    /** Losses that no feature resembles: normal and lognormal noise, and a step on a late digit of a path. */
    public static Map<String, double[]> blindLosses(double[] anyLosses, long seed) {
        Random random = new Random(seed);
        return new TreeMap<>(Map.of(
                "Normal noise",
                Arrays.stream(anyLosses).map(unused -> random.nextGaussian()).toArray(),
                "Lognormal noise",
                Arrays.stream(anyLosses)
                        .map(unused -> Math.exp(random.nextGaussian()))
                        .toArray(),
                "A step, in 5% of scenarios",
                Arrays.stream(anyLosses)
                        .map(loss -> Math.abs(loss * 1e6) % 1 < 0.05 ? 100 : 0)
                        .toArray()));
    }
}

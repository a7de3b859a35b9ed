package io.scengen.selection.payoff;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.Vectors;
import io.scengen.scenario.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The generic payoffs of the series that a selection looks at. */
@API(status = INTERNAL)
public final class PayoffFamily {
    private static final int MOST_SAMPLED = 2000;

    private final KeyPaths paths;
    private final double[][] percentiles;

    public PayoffFamily(KeyPaths paths) {
        this.paths = paths;
        int count = paths.variables().size();
        List<DoubleStream.Builder> sampled =
                Stream.generate(DoubleStream::builder).limit(count).toList();
        // An odd stride takes both members of antithetic pairs.
        int stride = (paths.roster().size() / MOST_SAMPLED) | 1;
        if (IntStream.range(0, count).anyMatch(series -> paths.kind(series) != Series.Kind.INDEX)) {
            paths.scan((position, path) -> {
                for (int series = 0; position % stride == 0 && series < count; series++) {
                    Arrays.stream(path[series], 1, path[series].length).forEach(sampled.get(series));
                }
            });
        }
        percentiles = sampled.stream()
                .map(values -> values.build().sorted().toArray())
                .map(sorted -> IntStream.rangeClosed(0, 100)
                        .mapToDouble(level -> sorted.length == 0 ? 0 : sorted[level * (sorted.length - 1) / 100])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** So many payoffs for each series, and a few that depend on several. Families that start far apart share no terms. */
    public List<Payoff> payoffs(int firstOrdinal, int perIndex, int perRate) {
        List<Payoff> payoffs = new ArrayList<>();
        int[] indices = ofKind(Series.Kind.INDEX);
        for (int series = 0; series < percentiles.length; series++) {
            int own = series;
            String name = paths.variables().get(series).series().name();
            boolean index = paths.kind(series) == Series.Kind.INDEX;
            double discountDt = paths.kind(series) == Series.Kind.RATE ? paths.dt() : 0;
            for (int kind = 0; kind < (index ? perIndex : perRate); kind++) {
                KroneckerSequence terms = new KroneckerSequence(firstOrdinal + payoffs.size(), paths);
                payoffs.add(
                        index
                                ? IndexPayoffs.of(name, path -> path[own], kind, terms)
                                : RatePayoffs.of(name, series, discountDt, percentiles[series], kind, terms));
            }
        }
        for (int kind = 0; indices.length > 1 && kind < perIndex / 2; kind++) {
            payoffs.add(IndexPayoffs.of(
                    "equal mix",
                    path -> mix(path, indices),
                    kind,
                    new KroneckerSequence(firstOrdinal + payoffs.size(), paths)));
        }
        int[] rates = ofKind(Series.Kind.RATE);
        for (int kind = 0; indices.length > 0 && rates.length > 0 && kind < perIndex / 12; kind++) {
            KroneckerSequence terms = new KroneckerSequence(firstOrdinal + payoffs.size(), paths);
            Payoff guarantee = IndexPayoffs.of("equal mix", path -> mix(path, indices), kind, terms);
            double[] strip = terms.strip(0.05, 1);
            payoffs.add(new Payoff(
                    "equal mix",
                    guarantee.kind() + " times an annuity",
                    path -> guarantee.value().applyAsDouble(path)
                            * RatePayoffs.annuity(path[rates[0]], paths.dt(), strip)));
        }
        return payoffs;
    }

    private int[] ofKind(Series.Kind kind) {
        return IntStream.range(0, percentiles.length)
                .filter(series -> paths.kind(series) == kind)
                .toArray();
    }

    private static double[] mix(double[][] path, int[] indices) {
        double[] mixed = new double[path[0].length];
        Arrays.stream(indices).forEach(series -> Vectors.addScaled(1.0 / indices.length, path[series], mixed));
        return mixed;
    }
}

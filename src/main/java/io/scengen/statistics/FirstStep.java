package io.scengen.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Spares;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds a jump in month 1: a median move that the next step does not repeat, and that chance does not explain. */
@API(status = INTERNAL)
public final class FirstStep {
    /** How many scenarios are looked at. */
    public static final int SCENARIOS = 1000;

    private static final double RATE_JUMP = 0.002;
    private static final double INDEX_JUMP = 0.02;
    private static final int LEAST_SCENARIOS = 30;

    /** Four standard errors of a median, which are sqrt(pi / 2) times those of a mean. */
    private static final double ERRORS = 4 * 1.2533;

    private FirstStep() {}

    public static Optional<String> warning(ScenarioSet set) {
        if (set.layout().grid().points() < 3 || set.roster().size() < LEAST_SCENARIOS) {
            return Optional.empty();
        }
        List<Series> all = set.layout().series();
        int[] watched = IntStream.range(0, all.size())
                .filter(i ->
                        all.get(i).kind() == Series.Kind.INDEX || all.get(i).kind() == Series.Kind.RATE)
                .toArray();
        double[][][] starts = starts(set, watched);
        List<String> jumps = IntStream.range(0, watched.length)
                .boxed()
                .flatMap(i ->
                        jump(all.get(watched[i]), starts[i], set.layout().grid().step()).stream())
                .toList();
        return jumps.isEmpty()
                ? Optional.empty()
                : Optional.of("The scenarios jump in the first "
                        + set.layout().grid().step().label()
                        + ", so the start does not suit what follows it. The medians move: " + Words.list(jumps) + ".");
    }

    /** The first three values, by series and scenario. Each block is visited once, since an import's are costly to read. */
    private static double[][][] starts(ScenarioSet set, int[] watched) {
        int count = Math.min(SCENARIOS, set.roster().size());
        int points = set.layout().grid().points();
        double[][][] starts = new double[watched.length][count][];
        set.blocks().stream()
                .takeWhile(block -> block.first() < count)
                .forEach(block -> Spares.DOUBLES.lend(block.size() * points, paths -> {
                    for (int i = 0; i < watched.length; i++) {
                        block.read(watched[i], paths);
                        for (int s = 0; s < Math.min(block.size(), count - block.first()); s++) {
                            starts[i][block.first() + s] = Arrays.copyOfRange(paths, s * points, s * points + 3);
                        }
                    }
                }));
        return starts;
    }

    private static Optional<String> jump(Series series, double[][] paths, Step step) {
        boolean index = series.kind() == Series.Kind.INDEX;
        IntFunction<Distribution> move = point -> Distribution.of(
                Arrays.stream(paths)
                        .mapToDouble(path -> index ? path[point] / path[point - 1] - 1 : path[point] - path[point - 1])
                        .toArray(),
                50);
        Distribution first = move.apply(1);
        Distribution second = move.apply(2);
        double chance = ERRORS * StrictMath.hypot(first.stdDev(), second.stdDev()) / Math.sqrt(paths.length);
        double least = (index ? INDEX_JUMP : RATE_JUMP) * Math.sqrt(step.months());
        double moved = first.percentile(50);
        if (!(Math.min(Math.abs(moved), Math.abs(moved - second.percentile(50))) > Math.max(least, chance))) {
            return Optional.empty();
        }
        return Optional.of(
                series.name() + " by " + (index ? Words.roughly(100 * moved) + "%" : Math.round(1e4 * moved) + " bp"));
    }
}

package io.scengen.statistics;

import io.scengen.scenario.Block;
import io.scengen.scenario.Roster;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The moments and some percentiles of a sample that is shown to it several times. With equal weights, percentiles are
 * Excel's PERCENTILE.INC. With unequal ones they interpolate between the sorted values, placed at the midpoints of their
 * cumulative weights and rescaled to run from 0 to 1. A figure that is undefined is NaN.
 */
public final class Distribution {
    /** How many numbers the searches of one analysis may hold together: 16 MB. */
    private static final int BUDGET = 1 << 21;

    private static final int LEAST_SPANS_A_THREAD = 16;

    private final double[] levels;
    private final boolean weighted;
    private final long size;
    private final int budget;
    private final Moments moments;
    private double[] targets = {};
    private @Nullable RankSearch search;
    private List<Neighbourhood> neighbourhoods = List.of();
    private int pass;
    private boolean finished;
    private boolean central = true;

    /** Points {@code from} to {@code to} of every path, pooled. */
    public record Span(int from, int to) {
        public static Span at(int point) {
            return new Span(point, point);
        }
    }

    private Distribution(double[] levels, boolean weighted, long size, int budget) {
        this.levels = Arrays.stream(levels)
                .map(level -> level + 0.0)
                .sorted()
                .distinct()
                .toArray();
        this.weighted = weighted;
        this.size = size;
        this.budget = budget;
        this.moments = new Moments(weighted);
    }

    /** Of values in memory, equally weighted. Levels run from 0 to 100. */
    public static Distribution of(double[] values, double... levels) {
        return new Distribution(levels, false, values.length, BUDGET).over(values, new double[0]);
    }

    /** Of one value for each scenario. */
    public static Distribution of(double[] values, Roster roster, double... levels) {
        return roster.isWeighted()
                ? new Distribution(levels, true, values.length, BUDGET).over(values, roster.weights())
                : of(values, levels);
    }

    /** Of a variable at each span. All spans share the same few passes over the set. */
    public static List<Distribution> of(Variable variable, List<Span> spans, double... levels) {
        return inBudget(BUDGET, variable, spans, levels);
    }

    static List<Distribution> inBudget(int budget, Variable variable, List<Span> spans, double[] levels) {
        return measure(empty(budget, variable, spans, levels), variable, spans);
    }

    private static List<Distribution> empty(int budget, Variable variable, List<Span> spans, double[] levels) {
        Roster roster = variable.roster();
        return spans.stream()
                .map(span -> new Distribution(
                        levels,
                        roster.isWeighted(),
                        roster.size() * Math.max(0L, span.to() - span.from() + 1),
                        budget / spans.size()))
                .toList();
    }

    /** Without the deviation, the skewness and the kurtosis, which are then NaN. */
    static List<Distribution> percentilesOnly(Variable variable, List<Span> spans, double[] levels) {
        List<Distribution> all = empty(BUDGET, variable, spans, levels);
        all.forEach(distribution -> distribution.central = false);
        return measure(all, variable, spans);
    }

    /** A few blocks are read side by side. Then each thread takes some spans through them in order, so threads change no bit. */
    private static List<Distribution> measure(List<Distribution> all, Variable variable, List<Span> spans) {
        int shares = Math.max(1, Math.min(Variable.BLOCKS_AT_ONCE, all.size() / LEAST_SPANS_A_THREAD));
        while (all.stream().anyMatch(distribution -> !distribution.finished)) {
            variable.scanInGroups((blocks, paths) -> IntStream.range(0, shares)
                    .parallel()
                    .forEach(share -> {
                        int from = share * all.size() / shares;
                        int to = (share + 1) * all.size() / shares;
                        IntStream.range(0, blocks.size())
                                .forEach(i -> show(
                                        all.subList(from, to),
                                        spans.subList(from, to),
                                        variable,
                                        blocks.get(i),
                                        paths.get(i)));
                    }));
            (shares > 1 ? all.parallelStream() : all.stream())
                    .filter(distribution -> !distribution.finished)
                    .forEach(Distribution::endPass);
        }
        return all;
    }

    private static void show(
            List<Distribution> some, List<Span> spans, Variable variable, Block block, double[] paths) {
        Roster roster = variable.roster();
        double[] weights = roster.isWeighted()
                ? IntStream.range(block.first(), block.first() + block.size())
                        .mapToDouble(roster::weight)
                        .toArray()
                : new double[0];
        Columns columns = new Columns(paths, variable.grid().points(), block.size());
        for (int i = 0; i < some.size(); i++) {
            Distribution distribution = some.get(i);
            for (int point = spans.get(i).from(); point <= spans.get(i).to() && !distribution.finished; point++) {
                distribution.accept(columns.at(point), weights, block.size());
            }
        }
    }

    private Distribution over(double[] values, double[] weights) {
        while (!finished) {
            accept(values, weights, values.length);
            endPass();
        }
        return this;
    }

    private void accept(double[] values, double[] weights, int count) {
        if (pass == 0) {
            moments.firstPass(values, weights, count);
            if (search == null && levels.length > 0 && moments.defined()) {
                search = new RankSearch(moments.min(), moments.max(), size, weighted, budget);
            }
        } else if (pass == 1 && central) {
            moments.secondPass(values, weights, count);
        }
        if (search != null && !search.finished()) {
            search.accept(values, weights, count);
        }
        for (Neighbourhood neighbourhood : neighbourhoods) {
            neighbourhood.accept(values, weights, count);
        }
    }

    /** The moments take two passes. With weights, one more follows the search's last. */
    private void endPass() {
        pass++;
        RankSearch running = search;
        if (!moments.defined()) {
            search = null;
            finished = true;
        } else if (running == null || running.finished()) {
            finished = pass > 1;
        } else {
            if (pass == 1) {
                targets = targets();
                running.endFirstPass(targets, moments.min(), moments.max());
            } else {
                running.endPass();
            }
            finished = running.finished() && !weighted && pass > 1;
            if (running.finished() && weighted) {
                neighbourhoods = IntStream.range(0, targets.length)
                        .mapToObj(target -> new Neighbourhood(running.answer(target)))
                        .toList();
            }
        }
    }

    private double[] targets() {
        return weighted
                ? Arrays.stream(levels)
                        .map(level -> moments.weightAt(level / 100))
                        .toArray()
                : Arrays.stream(levels)
                        .map(this::rank)
                        .flatMap(rank -> DoubleStream.of(Math.floor(rank), Math.ceil(rank)))
                        .sorted()
                        .toArray();
    }

    private double rank(double level) {
        return level / 100 * (double) (moments.count() - 1);
    }

    /** One of the percentiles that were asked for. */
    public double percentile(double level) {
        int index = Arrays.binarySearch(levels, level + 0.0);
        if (index < 0) {
            throw new IllegalArgumentException("Percentile " + level + " was not asked for");
        }
        if (search == null) {
            return Double.NaN;
        }
        if (weighted) {
            return neighbourhoods.get(index).at(targets[index]);
        }
        double rank = rank(level);
        double below = search.answer(Arrays.binarySearch(targets, Math.floor(rank)));
        double above = search.answer(Arrays.binarySearch(targets, Math.ceil(rank)));
        return below + (rank - Math.floor(rank)) * (above - below);
    }

    /** (95th - 5th) / median. Those three must have been asked for. */
    public double dispersion() {
        return (percentile(95) - percentile(5)) / percentile(50);
    }

    public long count() {
        return moments.defined() ? moments.count() : 0;
    }

    public double mean() {
        return ifDefined(moments.mean());
    }

    public double stdDev() {
        return central ? ifDefined(moments.stdDev()) : Double.NaN;
    }

    public double skewness() {
        return central ? ifDefined(moments.skewness()) : Double.NaN;
    }

    public double kurtosis() {
        return central ? ifDefined(moments.kurtosis()) : Double.NaN;
    }

    public double min() {
        return ifDefined(moments.min());
    }

    public double max() {
        return ifDefined(moments.max());
    }

    private double ifDefined(double figure) {
        return moments.defined() ? figure : Double.NaN;
    }
}

package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Roster;
import io.scengen.statistics.Sample;
import io.scengen.statistics.StandardErrors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** Plain nesting: a node's value is its mean. The noise of those means raises the tail, so a second figure that errs low bounds it. */
@API(status = INTERNAL)
public final class NodeAverages {
    private NodeAverages() {}

    /** The bias is Gordy and Juneja's (2010) jackknife, from the odd and the even units. */
    public static TailFigure estimate(NodeLosses losses, Tail tail, Tail.Figure figure, boolean withInterval) {
        Sample means = tail.sample(losses.means());
        double high = tail.of(figure, means);
        if (losses.units < 2) {
            return TailFigure.alone(high);
        }
        List<double[]> halves = List.of(losses.means(0, 2), losses.means(1, 2));
        double bias = halves.stream()
                        .mapToDouble(half -> tail.of(figure, tail.sample(half)))
                        .average()
                        .orElseThrow()
                - high;
        if (!withInterval) {
            return new TailFigure(high, null, null, null, bias);
        }
        // Each unit is averaged over the nodes that the other half puts in the tail, so that its own noise picks none.
        int k = tail.count();
        List<int[]> picked = halves.stream()
                .map(Tail::worstFirst)
                .map(ranks -> figure == Tail.Figure.CTE
                        ? Arrays.copyOf(ranks, k)
                        : Arrays.copyOfRange(ranks, k / 2, Math.min(ranks.length, 3 * k / 2 + 1)))
                .toList();
        double[] lows = IntStream.range(0, losses.units)
                .mapToDouble(unit -> Arrays.stream(picked.get(1 - unit % 2))
                        .mapToDouble(node -> losses.at(node, unit))
                        .average()
                        .orElseThrow())
                .toArray();
        double low = StatUtils.mean(lows);
        double error = Math.sqrt(StatUtils.variance(lows) / lows.length);
        double margin =
                error * StandardErrors.critical(Roster.consecutive(lows.length, Roster.Design.INDEPENDENT), 0.05);
        return new TailFigure(
                high,
                error,
                Math.min(low, high) - margin + tail.moved(figure, means, -1) - high,
                Math.max(low, high) + margin + tail.moved(figure, means, 1) - high,
                bias);
    }
}

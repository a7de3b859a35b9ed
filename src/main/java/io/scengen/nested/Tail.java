package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Roster;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Sample;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The nodes beyond a level, in percent, and the two figures of them. */
@API(status = INTERNAL)
public record Tail(double level, Roster outer) {
    @API(status = INTERNAL)
    public enum Figure {
        VALUE_AT_RISK,
        CTE
    }

    /** k, as if all nodes had the same weight. */
    public int count() {
        return (int) Math.max(1, Math.round(outer.size() * (1 - level / 100)));
    }

    Sample sample(double[] byNode) {
        return Sample.of(byNode, outer.weights());
    }

    double of(Figure figure, Sample sample) {
        return moved(figure, sample, 0);
    }

    /** A value at risk moves down or up by sqrt(k) / 3 ranks: the values between two nodes are not known. Without that, one coverage was 87%. */
    double moved(Figure figure, Sample sample, int direction) {
        if (figure == Figure.CTE) {
            return sample.upperTailMean(level);
        }
        double percentile = Math.min(100, level + 100 * direction * Math.sqrt(count()) / 3 / outer.size());
        return Distribution.of(
                        sample.values(),
                        Roster.of(
                                IntStream.rangeClosed(1, sample.values().length).toArray(),
                                sample.weights(),
                                Roster.Design.CHOSEN),
                        percentile)
                .percentile(percentile);
    }

    /** Without an interval. */
    public TailFigure estimate(Figure figure, double[] byNode) {
        return TailFigure.alone(of(figure, sample(byNode)));
    }

    /** The nodes' positions, from the greatest value down. */
    static int[] worstFirst(double[] byNode) {
        return IntStream.range(0, byNode.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -byNode[node]))
                .mapToInt(node -> node)
                .toArray();
    }
}

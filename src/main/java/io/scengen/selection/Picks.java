package io.scengen.selection;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Excerpt;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Distinct positions in the parent, ascending, with positive weights that sum to 1. */
public record Picks(int[] positions, double[] weights) {

    /** From positions in any order, and weights of any sum. */
    static Picks of(int[] positions, double[] weights) {
        return sorted(positions, weights, Arrays.stream(weights).sum());
    }

    /** As {@link #of}, but weights that sum to 1 already keep their bits. */
    @API(status = INTERNAL)
    public static Picks keeping(int[] positions, double[] weights) {
        double total = Arrays.stream(weights).sum();
        return sorted(positions, weights, Math.abs(total - 1) < 1e-12 ? 1 : total);
    }

    private static Picks sorted(int[] positions, double[] weights, double total) {
        int[] order = IntStream.range(0, positions.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> positions[i]))
                .mapToInt(i -> i)
                .toArray();
        return new Picks(
                Arrays.stream(order).map(i -> positions[i]).toArray(),
                Arrays.stream(order).mapToDouble(i -> weights[i] / total).toArray());
    }

    /** The picked scenarios as a set, with their original numbers. */
    public ScenarioSet of(ScenarioSet parent) {
        return new Excerpt(
                parent,
                parent.layout(),
                Roster.of(
                        Arrays.stream(positions).map(parent.roster()::number).toArray(), weights, Roster.Design.CHOSEN),
                positions);
    }
}

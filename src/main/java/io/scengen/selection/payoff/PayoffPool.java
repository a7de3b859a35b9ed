package io.scengen.selection.payoff;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Roster;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;
import org.apiguardian.api.API;

/** The payoffs of up to 20,000 scenarios, held in memory. A larger set is read again whenever all its scenarios are needed. */
@API(status = INTERNAL)
public final class PayoffPool {
    private static final int MOST = 20_000;

    /** Ascending, in the parent. */
    public final int[] positions;
    /** They sum to 1. */
    public final double[] weights;
    /** By payoff, then by member. */
    public final float[][] values;

    private final WidePayoffs payoffs;

    /** The pool has the positions that are asked for, and a sample of the rest. */
    public PayoffPool(WidePayoffs payoffs, int[] wanted, UniformRandomProvider random, DoubleConsumer progress) {
        this.payoffs = payoffs;
        Roster roster = payoffs.roster();
        positions = roster.size() <= MOST
                ? IntStream.range(0, roster.size()).toArray()
                : IntStream.concat(
                                Arrays.stream(wanted),
                                Arrays.stream(new CombinationSampler(random, roster.size(), MOST).sample()))
                        .sorted()
                        .distinct()
                        .toArray();
        double mass = Arrays.stream(positions).mapToDouble(roster::weight).sum();
        weights = Arrays.stream(positions)
                .mapToDouble(position -> roster.weight(position) / mass)
                .toArray();
        values = new float[payoffs.count()][positions.length];
        payoffs.scan(
                (first, block) -> {
                    int from = Arrays.binarySearch(positions, first);
                    int start = from < 0 ? -from - 1 : from;
                    for (int p = 0; p < block.length; p++) {
                        for (int member = start;
                                member < positions.length && positions[member] < first + block[p].length;
                                member++) {
                            values[p][member] = block[p][positions[member] - first];
                        }
                    }
                },
                progress);
    }

    public Roster roster() {
        return payoffs.roster();
    }

    public int size() {
        return positions.length;
    }

    /** Visits every scenario of the parent, in order. */
    public void scanAll(WidePayoffs.Visitor visitor, DoubleConsumer progress) {
        if (positions.length == roster().size()) {
            visitor.visit(0, values);
        } else {
            payoffs.scan(visitor, progress);
        }
    }
}

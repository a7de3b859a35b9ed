package io.scengen.selection;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Roster;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The picks of pivot as they were added.
 *
 * @param scenarios their numbers, the first pivot first
 * @param weights after each tenth of them, the weights of those so far
 */
@API(status = INTERNAL)
public record PivotOrder(int[] scenarios, List<double[]> weights) {
    public Picks picks(Roster parent) {
        return Picks.of(Arrays.stream(scenarios).map(parent::positionOf).toArray(), weights.get(weights.size() - 1));
    }
}

package io.scengen.nested;

import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Scenarios of a nested set that have the same node month, side by side, with their outer paths and their random numbers. */
final class NodeLanes {
    final int month;

    /** Its numbers are the inner ones. */
    final Lanes lanes;

    private final OuterPaths outer;
    private final int[] outerPositions;
    private final long @Nullable [] families;
    private final Map<String, double[][]> rows = new HashMap<>();

    /** The positions are in the nested set, and ascend. */
    NodeLanes(Nodes nodes, OuterPaths outer, long seed, int[] positions) {
        this.outer = outer;
        month = nodes.monthAt(positions[0]);
        int[] numbers = Arrays.stream(positions)
                .map(position -> nodes.outer().number(nodes.outerAt(position)))
                .toArray();
        int[] inner = Arrays.stream(positions)
                .map(position -> position % nodes.inner() + 1)
                .toArray();
        outerPositions =
                Arrays.stream(numbers).map(outer.set().roster()::positionOf).toArray();
        lanes = new Lanes(inner[0], inner.length, seed, nodes.antithetic(), inner);
        families = nodes.commonNumbers()
                ? null
                : Arrays.stream(numbers)
                        .mapToLong(number -> ((long) month << 32) | number)
                        .toArray();
    }

    /** They depend on the seed, the node and the inner number, and on nothing else. */
    Normals normals(int group) {
        return families == null ? lanes.normals(group) : lanes.normals(group, families);
    }

    /** An outer series at a stored month, up to the node's. The array is shared. */
    double[] outer(String series, int date) {
        return rows.computeIfAbsent(series, name -> outer.rows(name, month, outerPositions))[
                outer.set().layout().grid().pointOf(date)];
    }

    Optional<double[]> atNode(String series) {
        return outer.has(series) ? Optional.of(outer(series, month)) : Optional.empty();
    }
}

package io.scengen.nested;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.Simulation;
import io.scengen.model.Stepper;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Description;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;

/**
 * Each scenario is an outer path up to its node, and then one inner path. The deflator is 1 through the node, and an index goes on from
 * its level there.
 *
 * @param held outer series that stay as they are at the node
 * @param indexShift by index, the share by which it moves just after the node
 */
@API(status = INTERNAL)
public record NestedSimulation(
        Nodes nodes, OuterPaths outer, InnerModel model, List<Series> held, Map<String, Double> indexShift, long seed)
        implements Simulation {
    @Override
    public List<Series> series() {
        return Stream.concat(model.series().stream(), held.stream()).toList();
    }

    /** A held series no longer means what it did. */
    public Description description() {
        Description own = model.description();
        Map<String, SeriesRole> roles = new LinkedHashMap<>(own.roles());
        held.forEach(series -> roles.put(series.name(), SeriesRole.OTHER));
        return new Description(own.measure(), own.currency(), roles, List.of());
    }

    /** The factor by which an index moves just after its node. */
    double bump(String series) {
        return 1 + indexShift.getOrDefault(model.shiftedWith(series), 0.0);
    }

    /** Ascending positions in the nested set, in runs of one node month. */
    List<NodeLanes> byMonth(IntStream positions) {
        return positions
                .boxed()
                .collect(Collectors.groupingBy(nodes::monthAt, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(run -> new NodeLanes(
                        nodes,
                        outer,
                        seed,
                        run.stream().mapToInt(position -> position).toArray()))
                .toList();
    }

    @Override
    public Stepper start(Lanes lanes, BitSet wanted) {
        List<Paths> runs = byMonth(IntStream.range(0, lanes.width()).map(lane -> lanes.number(lane) - 1)).stream()
                .map(run -> new Paths(run, wanted))
                .toList();
        return runs.size() == 1
                ? runs.get(0)
                : new Stepper() {
                    @Override
                    public void advance(int month) {
                        runs.forEach(run -> run.advance(month));
                    }

                    @Override
                    public void write(int series, double[] out) {
                        int offset = 0;
                        for (Paths run : runs) {
                            double[] row = run.lanes.lanes.row();
                            run.write(series, row);
                            System.arraycopy(row, 0, out, offset, row.length);
                            offset += row.length;
                        }
                    }
                };
    }

    private final class Paths implements Stepper {
        private final NodeLanes lanes;
        private final Stepper inner;
        private final BitSet wanted;

        /** By series, what turns the inner model's index into the set's. */
        private final Map<Integer, double[]> scales = new HashMap<>();

        private int month;

        Paths(NodeLanes lanes, BitSet all) {
            this.lanes = lanes;
            wanted = all.get(0, model.series().size());
            inner = model.start(lanes, wanted);
        }

        @Override
        public void advance(int now) {
            if (month == lanes.month) {
                wanted.stream()
                        .filter(series -> model.series().get(series).kind() == Series.Kind.INDEX)
                        .forEach(series -> {
                            double[] own = lanes.lanes.row();
                            double[] level = lanes.lanes.row();
                            inner.write(series, own);
                            write(series, level);
                            scales.put(
                                    series,
                                    MathArrays.scale(
                                            bump(model.series().get(series).name()), MathArrays.ebeDivide(level, own)));
                        });
            }
            month = now;
            inner.advance(now);
        }

        @Override
        public void write(int position, double[] out) {
            int offered = model.series().size();
            Series series = position < offered ? model.series().get(position) : held.get(position - offered);
            if (position >= offered) {
                Vectors.copy(lanes.outer(series.name(), Math.min(month, lanes.month)), out);
            } else if (series.kind() != Series.Kind.INDEX) {
                inner.write(position, out);
            } else if (month > lanes.month) {
                inner.write(position, out);
                Vectors.multiply(requireNonNull(scales.get(position)), out);
            } else if (model.description().role(series.name()).role() == Role.DEFLATOR) {
                Arrays.fill(out, 1);
            } else {
                Vectors.copy(lanes.outer(model.outerIndex(series.name()), month), out);
            }
        }
    }
}

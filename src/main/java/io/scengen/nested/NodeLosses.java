package io.scengen.nested;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Words;
import io.scengen.selection.adaptive.TailEstimate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** The losses of one node month's scenarios, as each node's independent units: antithetic pairs, or else scenarios. */
@API(status = INTERNAL)
public final class NodeLosses {
    final Nodes nodes;

    /** For each node. */
    final int units;

    private final double[] values;

    /** The losses are by scenario number, at a place in a request. Those of other node months may be left out. */
    public NodeLosses(Nodes nodes, int month, Map<String, Double> losses, String place, Findings findings) {
        this.nodes = nodes;
        int first = nodes.first(month, 0);
        List<String> unknown = losses.keySet().stream()
                .filter(key -> !isNumber(key, nodes.size()))
                .map(Words::quote)
                .toList();
        List<Integer> lacking = IntStream.rangeClosed(first + 1, first + nodes.perMonth())
                .filter(number -> !losses.containsKey(Integer.toString(number)))
                .boxed()
                .toList();
        if (!unknown.isEmpty()) {
            findings.problem(
                    place,
                    "The set's scenarios are 1 to " + nodes.size() + ", and these are none of them: "
                            + Words.list(unknown) + ".");
        }
        if (!lacking.isEmpty()) {
            findings.problem(
                    place,
                    "Every scenario of the node month needs its loss, and these have none: " + Words.list(lacking)
                            + ". The numbers are the nested set's own, and not the outer ones.");
        }
        TailEstimate.checkSizes(losses, place, findings);
        findings.throwIfAny();
        units = nodes.inner() / nodes.perUnit();
        values = new double[nodes.outer().size() * units];
        IntStream.range(0, nodes.perMonth())
                .forEach(i -> values[i / nodes.perUnit()] +=
                        requireNonNull(losses.get(Integer.toString(first + i + 1))) / nodes.perUnit());
    }

    private static boolean isNumber(String key, int most) {
        int number = NumberUtils.toInt(key);
        return number >= 1 && number <= most && key.equals(Integer.toString(number));
    }

    int count() {
        return nodes.outer().size();
    }

    double at(int node, int unit) {
        return values[node * units + unit];
    }

    public double[] means() {
        return means(0, 1);
    }

    /** Over every so many of each node's units, from one on. */
    double[] means(int first, int stride) {
        return IntStream.range(0, count())
                .mapToDouble(node -> IntStream.iterate(first, unit -> unit < units, unit -> unit + stride)
                        .mapToDouble(unit -> at(node, unit))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** Of each node's mean. NaN with one unit. */
    public double[] standardErrors() {
        return IntStream.range(0, count())
                .mapToDouble(node ->
                        units < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values, node * units, units) / units))
                .toArray();
    }
}

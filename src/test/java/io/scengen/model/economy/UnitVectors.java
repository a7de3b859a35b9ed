package io.scengen.model.economy;

import io.scengen.model.Simulation;
import io.scengen.model.Stepper;
import io.scengen.random.Lanes;
import io.scengen.scenario.Series;
import io.scengen.testing.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import tools.jackson.databind.node.ObjectNode;

/**
 * Runs an economy with no shock in its first scenario, and in each other with one normal of one month at 1. A lognormal series' logarithm
 * is linear in the normals, so this gives its moments without sampling.
 */
final class UnitVectors {
    private final Map<List<Object>, double[]> yearEnds = new HashMap<>();

    UnitVectors(ObjectNode request, int months, String... names) {
        Simulation simulation =
                Sets.resolve(request.put("months", months)).run().simulation();
        List<String> offered = Series.names(simulation.series());
        BitSet wanted = new BitSet();
        Stream.of(names).mapToInt(offered::indexOf).forEach(wanted::set);
        List<Integer> groups = new ArrayList<>();
        ((EconomySimulation) simulation).start(new Lanes(1, 1, 1L, false), wanted, group -> {
            groups.add(group);
            return into -> {};
        });
        int width = 1 + groups.size() * months;
        int[] month = {0};
        Stepper stepper = ((EconomySimulation) simulation)
                .start(new Lanes(1, width, 1L, false), wanted, group -> into -> {
                    Arrays.fill(into, 0);
                    into[groups.indexOf(group) * months + month[0]] = 1;
                });
        for (month[0] = 1; month[0] <= months; month[0]++) {
            stepper.advance(month[0]);
            for (String name : month[0] % 12 == 0 ? names : new String[0]) {
                stepper.write(
                        offered.indexOf(name),
                        yearEnds.computeIfAbsent(List.of(name, month[0]), unused -> new double[width]));
            }
        }
    }

    /** The logarithm of a product of series, written as a*b/c. Of a spot rate it takes 1 + the rate. */
    double[] log(String product, int month) {
        double[] sum = null;
        for (String factor : product.split("(?=[*/])")) {
            String name = factor.replaceFirst("^[*/]", "");
            double[] logs = Arrays.stream(yearEnds.get(List.of(name, month)))
                    .map(value ->
                            (factor.startsWith("/") ? -1 : 1) * Math.log(name.matches(".*_\\d+y") ? 1 + value : value))
                    .toArray();
            sum = sum == null ? logs : MathArrays.ebeAdd(sum, logs);
        }
        return sum;
    }

    double[] growthInYear(String product, int year) {
        return year == 1
                ? log(product, 12)
                : MathArrays.ebeSubtract(log(product, 12 * year), log(product, 12 * year - 12));
    }

    static double variance(double[] log) {
        return Arrays.stream(log)
                .map(value -> (value - log[0]) * (value - log[0]))
                .sum();
    }

    static double meanOfExp(double[] log) {
        return Math.exp(log[0] + variance(log) / 2);
    }
}

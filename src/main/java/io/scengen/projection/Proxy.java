package io.scengen.projection;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A polynomial in some series' values at one month, which stands in for a liability's value. It is the sum of its terms. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@API(status = INTERNAL)
public record Proxy(
        @Meaning(value = "The month at which the variables are read", min = 0)
        int month,

        @Meaning("As /node-values gives them") List<ProxyVariable> variables,
        @Meaning("As /node-values gives them") List<ProxyTerm> terms,

        @Meaning("The variables that are no series: by name, each scenario's value by its number") @Nullable
        Map<String, Map<String, Double>> ownVariables)
        implements Product {
    static final Proxy DEFAULT = new Proxy(12, List.of(), List.of(), null);

    private static final int MOST_TERMS = 1000;

    /** It enters as z = (x - centre) / scale, where x is its value or the logarithm of that. */
    @API(status = INTERNAL)
    public record ProxyVariable(
            @Meaning("A series, or one of ownVariables") String name,
            @Meaning("Whether x is its logarithm") boolean log,
            @Meaning("Subtracted from x") double centre,

            @Meaning(value = "Divides what is left", positive = true)
            double scale,

            @Meaning("The least x that the fit saw") double min,
            @Meaning("The greatest") double max) {}

    @API(status = INTERNAL)
    public record ProxyTerm(
            @Meaning(value = "The power of each variable's z", min = 0, max = 10)
            List<Integer> powers,

            @Meaning("Multiplies their product") double coefficient) {}

    /** The product of powers of some columns. */
    public static double[] monomial(List<Integer> powers, List<double[]> columns, int rows) {
        double[] product = Vectors.filled(rows, 1);
        IntStream.range(0, powers.size())
                .forEach(i ->
                        IntStream.range(0, powers.get(i)).forEach(times -> Vectors.multiply(columns.get(i), product)));
        return product;
    }

    /** Given each variable's x. */
    public double[] values(List<double[]> columns, int rows) {
        List<double[]> standard = IntStream.range(0, variables.size())
                .mapToObj(i -> Arrays.stream(columns.get(i))
                        .map(x -> (x - variables.get(i).centre())
                                / variables.get(i).scale())
                        .toArray())
                .toList();
        double[] values = new double[rows];
        terms.forEach(term -> Vectors.addScaled(term.coefficient(), monomial(term.powers(), standard, rows), values));
        return values;
    }

    /** Refuses values that have none. */
    public static double[] logarithms(String name, double[] values, String place) {
        if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
            throw new InvalidInputException(
                    place,
                    Words.quote(name)
                            + " is 0 or less in some scenario, and so has no logarithm. Give its values among ownVariables.");
        }
        return Arrays.stream(values).map(FastMath::log).toArray();
    }

    @Override
    public Projected project(Context context) {
        ScenarioSet set = context.set();
        if (terms.isEmpty()
                || terms.size() > MOST_TERMS
                || variables.size() > MOST_TERMS / 10
                || terms.stream().anyMatch(term -> term.powers().size() != variables.size())) {
            throw new InvalidInputException(
                    "/parameters/terms",
                    "Give the proxy of a nested set's /node-values as the parameters. Each term has a power for each variable.");
        }
        Map<String, Map<String, Double>> own = Objects.requireNonNullElse(ownVariables, Map.of());
        List<String> names = variables.stream().map(ProxyVariable::name).toList();
        own.keySet().stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> context.findings()
                        .warn("The proxy has no variable " + Words.quote(name) + ", so its values are not used."));
        int point = set.layout().grid().pointOf(month, "/parameters/month");
        BitSet beyond = new BitSet();
        List<double[]> columns = IntStream.range(0, variables.size())
                .mapToObj(i -> {
                    ProxyVariable variable = variables.get(i);
                    String place = "/parameters/variables/" + i + "/name";
                    Map<String, Double> given = own.get(variable.name());
                    double[] values = given != null
                            ? set.roster().arrange(given, "/parameters/ownVariables")
                            : Variable.level(set, variable.name(), place).at(point);
                    double[] column = variable.log() ? logarithms(variable.name(), values, place) : values;
                    IntStream.range(0, column.length)
                            .filter(s -> column[s] < variable.min() || column[s] > variable.max())
                            .forEach(beyond::set);
                    return column;
                })
                .toList();
        if (!beyond.isEmpty()) {
            context.findings()
                    .warn(
                            "In " + Words.count(beyond.cardinality())
                                    + " of the scenarios, a variable lies beyond all that the proxy was fitted on. It extrapolates there, and may be far off.");
        }
        return new Projected(values(columns, set.roster().size()), null, null);
    }
}

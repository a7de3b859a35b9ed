package io.scengen.report;

import io.scengen.format.json.Binder;
import io.scengen.model.equity.EquityLognormal;
import io.scengen.projection.EuropeanCalls;
import io.scengen.projection.Guarantee;
import io.scengen.projection.Product;
import io.scengen.request.ProjectionRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ScenarioSet;
import io.scengen.selection.Method;
import io.scengen.selection.Picks;
import io.scengen.selection.Selection;
import io.scengen.statistics.Sample;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures how well picks price calls, and writes the table into docs/selection.md. */
public final class Accuracy {
    private static final List<Integer> SIZES = List.of(50, 200);
    /** The method was developed on seeds below 100. */
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1001);

    private static final int SEEDS = Integer.getInteger("seeds", 10);

    private Accuracy() {}

    /** The seven guarantees and the rate guarantee, by name. */
    public static Map<String, Product> products() {
        Map<String, Product> products = new LinkedHashMap<>();
        for (Guarantee guarantee : Guarantee.values()) {
            products.put(
                    guarantee.label(),
                    product("{'product':'variable-annuity','parameters':{'guarantee':'%s'}}", guarantee.label()));
        }
        products.put("rate-guarantee", product("{'product':'rate-guarantee'}"));
        return products;
    }

    public static Product product(String request, Object... arguments) {
        return Binder.bind(Sets.json(request, arguments), ProjectionRequest.class)
                .resolve(new Findings());
    }

    public static Product.Projected run(Product product, ScenarioSet set) {
        return product.project(new Product.Context(set, null, List.of(), new Findings()));
    }

    /** The absolute relative error of a selection's CTE. */
    public static double error(double[] losses, Picks picks, double level) {
        double few = Sample.of(
                        Arrays.stream(picks.positions())
                                .mapToDouble(position -> losses[position])
                                .toArray(),
                        picks.weights())
                .upperTailMean(level);
        return Math.abs(few / Sample.of(losses).upperTailMean(level) - 1);
    }

    public static void main(String[] args) throws IOException {
        Docs.replace("selection.md", "calls", callBias());
    }

    private static String callBias() {
        Product calls = product(
                "{'product':'european-calls','parameters':{'rate':0.04,'calls':[%s]}}",
                IntStream.of(12, 36, 60, 120)
                        .boxed()
                        .flatMap(months -> Stream.of(0.8, 1.0, 1.2)
                                .map(strike -> Docs.format("{'strike':%s,'months':%d}", strike, months)))
                        .collect(Collectors.joining(",")));
        EquityLognormal.Parameters model = new EquityLognormal.Parameters(0.04, 0.2);
        Map<String, DoubleSummaryStatistics> biases = new LinkedHashMap<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            ScenarioSet set = Sets.generate(
                    "{'model':'equity-lognormal','scenarios':500000,'years':10,'step':'year','seed':%d,'parameters':{'drift':0.04,'volatility':0.2}}",
                    seed);
            long picking = seed;
            Map<String, ScenarioSet> sets = new LinkedHashMap<>(Map.of("All 500,000", set));
            SIZES.forEach(size -> sets.put(
                    "`clara`, " + size,
                    new Selection(Method.CLARA, size, List.of("equity"), picking, null, null)
                            .pick(set, share -> {})
                            .of(set)));
            sets.forEach((label, each) -> {
                EuropeanCalls.Price price =
                        (EuropeanCalls.Price) calls.project(new Product.Context(each, model, List.of(), new Findings()))
                                .details();
                biases.computeIfAbsent(label, key -> new DoubleSummaryStatistics())
                        .accept(100 * (price.price() / price.blackScholes() - 1));
            });
        }
        return Docs.header("Scenarios", "Mean error, %", "Least", "Greatest")
                + biases.entrySet().stream()
                        .map(row -> Docs.format(
                                "| %s | %+.1f | %+.1f | %+.1f |\n",
                                row.getKey(),
                                row.getValue().getAverage(),
                                row.getValue().getMin(),
                                row.getValue().getMax()))
                        .collect(Collectors.joining());
    }
}

package io.scengen.report;

import io.scengen.format.json.Binder;
import io.scengen.model.equity.EquityLognormal;
import io.scengen.numeric.Vectors;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures how well each way of picking keeps the CTE, and writes the tables into docs/selection.md. */
public final class Accuracy {
    private static final List<Double> LEVELS = List.of(90.0);
    private static final List<String> PICKERS =
            List.of("tail", "tail, both series", "pivot", "clara", "significance", "random");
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
        Map<String, DoubleSummaryStatistics> errors = new HashMap<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            ScenarioSet set =
                    Sets.generate("{'model':'academy-airg','series':['rate_1y','equity_us'],'seed':%d}", seed);
            Map<String, Picks> picked = new HashMap<>();
            for (Map.Entry<String, Product> product : products().entrySet()) {
                double[] losses = run(product.getValue(), set).losses();
                for (String picker : PICKERS) {
                    List<String> series = picker.contains("both")
                            ? List.of("rate_1y", "equity_us")
                            : List.of(product.getKey().startsWith("rate") ? "rate_1y" : "equity_us");
                    for (int size : SIZES) {
                        long pickSeed = seed;
                        Picks picks = picked.computeIfAbsent(
                                picker + series + size, key -> pick(picker, set, series, size, pickSeed));
                        LEVELS.forEach(level -> Stream.of(product.getKey(), "**All**")
                                .forEach(row -> errors.computeIfAbsent(
                                                row + picker + size + level, key -> new DoubleSummaryStatistics())
                                        .accept(error(losses, picks, level))));
                    }
                }
            }
        }
        StringBuilder text = new StringBuilder();
        for (int size : SIZES) {
            for (double level : LEVELS) {
                text.append(Docs.header(
                        Stream.concat(Stream.of(Docs.format("%d picks, CTE(%.0f)", size, level)), PICKERS.stream())
                                .toArray(String[]::new)));
                Stream.concat(products().keySet().stream(), Stream.of("**All**"))
                        .forEach(row -> text.append("| ")
                                .append(row)
                                .append(PICKERS.stream()
                                        .map(picker -> errors.get(row + picker + size + level))
                                        .map(found -> Docs.format(
                                                " | %.1f / %.1f", 100 * found.getAverage(), 100 * found.getMax()))
                                        .collect(Collectors.joining()))
                                .append(" |\n"));
                text.append('\n');
            }
        }
        Docs.replace("selection.md", "accuracy", text.toString());
        Docs.replace("selection.md", "calls", callBias());
    }

    private static Picks pick(String picker, ScenarioSet set, List<String> series, int size, long seed) {
        if (picker.equals("random")) {
            return new Picks(
                    new SplittableRandom(seed)
                            .ints(0, set.roster().size())
                            .distinct()
                            .limit(size)
                            .sorted()
                            .toArray(),
                    Vectors.filled(size, 1.0 / size));
        }
        return new Selection(
                        Method.valueOf(picker.split(",")[0].toUpperCase(Locale.ROOT)), size, series, seed, null, null)
                .pick(set, share -> {});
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
            Map<String, ScenarioSet> sets = new LinkedHashMap<>(Map.of("All 500,000", set));
            for (String picker : List.of("clara", "tail")) {
                for (int size : SIZES) {
                    sets.put(
                            picker + ", " + size,
                            pick(picker, set, List.of("equity"), size, seed).of(set));
                }
            }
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

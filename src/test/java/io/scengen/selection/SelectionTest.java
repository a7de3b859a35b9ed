package io.scengen.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Binder;
import io.scengen.report.Accuracy;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SelectionTest {
    private static final Client CLIENT = LocalService.CLIENT.waiting();

    private static Picks pick(Method method, ScenarioSet set, int size, String... series) {
        return new Selection(method, size, List.of(series), 1, method == Method.PIVOT ? 0 : null, null)
                .pick(set, share -> {});
    }

    /** The distances between key vectors, straight from their definition. */
    private static double[][] distances(MemorySet set) {
        int count = set.roster().size();
        int years = set.layout().grid().points() - 1;
        double[][] keys = new double[count][2 * years];
        for (int s = 0; s < count; s++) {
            double discount = 1;
            for (int year = 1; year <= years; year++) {
                discount /= 1 + Sets.path(set, "rate_1y", s + 1)[year - 1];
                keys[s][year - 1] = discount;
                keys[s][years + year - 1] = 1 / Sets.path(set, "equity_us", s + 1)[year];
            }
        }
        for (int from : new int[] {0, years}) {
            double variance = IntStream.range(from, from + years)
                    .mapToDouble(axis -> Math.pow(
                            Distribution.of(Arrays.stream(keys)
                                            .mapToDouble(key -> key[axis])
                                            .toArray())
                                    .stdDev(),
                            2))
                    .sum();
            Arrays.stream(keys)
                    .forEach(key ->
                            IntStream.range(from, from + years).forEach(axis -> key[axis] /= Math.sqrt(variance)));
        }
        return Arrays.stream(keys)
                .map(first -> Arrays.stream(keys)
                        .mapToDouble(second -> MathArrays.distance(first, second))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static MemorySet small(int scenarios, long seed) {
        return Sets.generate(
                "{'model':'academy-airg','series':['rate_1y','equity_us'],'step':'year','years':8,'scenarios':%d,'seed':%d}",
                scenarios, seed);
    }

    private static double cost(double[][] distances, int... medoids) {
        return Arrays.stream(distances)
                .mapToDouble(row -> Arrays.stream(medoids)
                        .mapToDouble(medoid -> row[medoid])
                        .min()
                        .orElseThrow())
                .sum();
    }

    private static void assertClusterWeights(Picks picks, double[][] distances) {
        double[] shares = new double[picks.positions().length];
        for (double[] row : distances) {
            shares[
                            IntStream.range(0, shares.length)
                                    .boxed()
                                    .min(Comparator.comparingDouble(i -> row[picks.positions()[i]]))
                                    .orElseThrow()] +=
                    1.0 / distances.length;
        }
        assertThat(picks.weights()).containsExactly(shares, within(1e-12));
    }

    @Test
    void significanceGivesTheWorkbooks200() throws IOException {
        int[] expected = Files.readAllLines(Reference.file("airg/picks-200.txt")).stream()
                .mapToInt(line -> Integer.parseInt(line.strip()))
                .sorted()
                .toArray();
        MemorySet set = Sets.generate(
                "{'model':'academy-airg','preset':'2014','series':['rate_20y'],'parameters':{'meanReversionPoint':0.04},"
                        + "'curve':{'3m':0.0005,'6m':0.0007,'1y':0.0013,'2y':0.0044,'3y':0.009,'5y':0.0173,'7y':0.023,'10y':0.0273,'20y':0.0331,'30y':0.0356}}");
        Picks picks = pick(Method.SIGNIFICANCE, set, 200, "rate_20y");
        assertThat(Arrays.stream(picks.positions()).map(set.roster()::number).toArray())
                .containsExactly(expected);
        assertThat(picks.weights()).containsOnly(0.005);
    }

    @Property(seed = "1", tries = 30)
    void pivotAgreesWithBruteForce(@ForAll long seed) {
        MemorySet set = small(60, seed);
        double[][] distances = distances(set);
        List<Integer> pivots = new ArrayList<>(List.of(0));
        while (pivots.size() < 9) {
            pivots.add(IntStream.range(0, 60)
                    .boxed()
                    .max(Comparator.comparingDouble(s -> pivots.stream()
                            .mapToDouble(pivot -> distances[s][pivot])
                            .min()
                            .orElseThrow()))
                    .orElseThrow());
        }
        Picks picks = pick(Method.PIVOT, set, 9, "rate_1y", "equity_us");
        assertThat(picks.positions())
                .containsExactly(pivots.stream().mapToInt(i -> i).sorted().toArray());
        assertClusterWeights(picks, distances);
    }

    /** PAM promises a set that no single swap improves, which for one medoid is the best of all. */
    @Property(seed = "2", tries = 30)
    void noSwapFoundByBruteForceImprovesOnClara(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
        MemorySet set = small(40, seed);
        double[][] distances = distances(set);
        Picks picks = pick(Method.CLARA, set, size, "rate_1y", "equity_us");
        for (int swap = 0; swap < 40 * size; swap++) {
            int[] other = picks.positions().clone();
            other[swap / 40] = swap % 40;
            assertThat(cost(distances, other)).isGreaterThan(cost(distances, picks.positions()) - 1e-5);
        }
        assertClusterWeights(picks, distances);
    }

    @Test
    void claraFindsTheBestOfAllTriples() {
        MemorySet set = small(20, 1);
        double[][] distances = distances(set);
        assertThat(cost(
                        distances,
                        pick(Method.CLARA, set, 3, "rate_1y", "equity_us").positions()))
                .isEqualTo(IntStream.range(0, 8000)
                        .mapToDouble(code -> cost(distances, code / 400, code / 20 % 20, code % 20))
                        .min()
                        .orElseThrow());
    }

    @Property(seed = "3", tries = 150)
    void anySizeGivesDistinctPicksWithPositiveWeightsThatSumToOne(
            @ForAll long seed, @ForAll boolean identical, @ForAll boolean weighted) {
        Method method = List.of(Method.SIGNIFICANCE, Method.PIVOT, Method.CLARA, Method.TAIL)
                .get(Math.floorMod(seed, 4));
        SplittableRandom random = new SplittableRandom(seed);
        int count = 1 + random.nextInt(random.nextInt(8) == 0 ? 400 : 30);
        int months = 1 + random.nextInt(80);
        Series series = List.of(Series.index("x"), Series.rate("x"), new Series("x", Series.Kind.OTHER, null))
                .get(random.nextInt(3));
        double[][] paths = Stream.generate(() -> DoubleStream.iterate(
                                0.05, value -> value * (identical ? 1.01 : Math.exp(0.05 * random.nextGaussian())))
                        .limit(months + 1)
                        .toArray())
                .limit(count)
                .toArray(double[][]::new);
        ScenarioSet set = Sets.of(
                series,
                Step.MONTH,
                weighted
                        ? MathArrays.normalizeArray(
                                random.doubles(count, -4, 4).map(Math::exp).toArray(), 1)
                        : null,
                paths);
        for (int size : new int[] {1, 1 + random.nextInt(count), Math.max(1, count - 1), count}) {
            Picks picks = pick(method, set, size, "x");
            assertThat(picks.positions()).hasSize(size).isSorted().doesNotHaveDuplicates();
            assertThat(Arrays.stream(picks.weights())).allMatch(weight -> weight > 0);
            assertThat(Arrays.stream(picks.weights()).sum()).isCloseTo(1, within(1e-12));
            assertThat(Quality.of(set, picks, List.of("x")).cte()).allMatch(line -> Double.isFinite(line.error()));
        }
    }

    /** The bounds are the product's targets. docs/selection.md has the table over ten other seeds. */
    @ParameterizedTest
    @ValueSource(ints = {50, 400})
    void tailKeepsTheCteOfProductsThatItNeverSaw(int size) {
        ScenarioSet set =
                Sets.generate("{'model':'academy-airg','series':['rate_1y','equity_us'],'step':'year','seed':7}");
        Picks picks = pick(Method.TAIL, set, size, "rate_1y", "equity_us");
        DoubleSummaryStatistics errors = Accuracy.products().values().stream()
                .mapToDouble(
                        product -> Accuracy.error(Accuracy.run(product, set).losses(), picks, 90))
                .summaryStatistics();
        assertThat(errors.getAverage()).isLessThan(0.015);
        assertThat(errors.getMax()).isLessThan(0.05);
    }

    @Test
    void scoresKeepALossThatThePathsDoNotShow() {
        double[] scores = new SplittableRandom(1)
                .doubles(3000)
                .map(uniform -> -Math.log(uniform))
                .toArray();
        Picks picks =
                new Selection(Method.TAIL, 50, List.of("equity_us"), 1, null, scores).pick(small(3000, 1), share -> {});
        assertThat(Accuracy.error(scores, picks, 90)).isLessThan(0.015);
    }

    /** A promise to users: a method that comes to pick otherwise needs a new version. */
    @Test
    void thePicksOfVersionOneArePinned() {
        MemorySet set = small(500, 1);
        assertThat(Stream.of(Method.PIVOT, Method.CLARA, Method.TAIL)
                        .map(method -> new Selection(method, 8, List.of("rate_1y", "equity_us"), 1, null, null)
                                .pick(set, share -> {}))
                        .map(picks -> Arrays.hashCode(picks.positions()) * 31 + Arrays.hashCode(picks.weights())))
                .containsExactly(1338453435, -1014352470, -1264205433);
    }

    @Test
    @OverHttp
    void aSelectionIsASetOnEveryRouteAndOutlivesItsParent() {
        String parent = CLIENT.generate("{'model':'academy-airg','scenarios':900,'series':['rates','funds']}");
        String selection = CLIENT.post(parent + "/selections", "{'method':'tail','size':30}")
                .succeeded();
        JsonNode picks = CLIENT.get(selection + "/picks").ok().json();
        String one = "/scenarios.csv?series=fund_corp&numbers=" + picks.at("/picks/3/scenario");
        assertThat(CLIENT.get(selection + one).numbers()[360])
                .containsExactly(
                        picks.at("/picks/3/scenario").asInt(),
                        360,
                        picks.at("/picks/3/weight").asDouble(),
                        CLIENT.get(parent + one).numbers()[360][2]);
        assertThat(picks.at("/quality/meanCteError/90").isNumber()).isTrue();
        String annuity = "{'product':'variable-annuity','compareWithParent':%s}";
        assertThat(CLIENT.post(selection + "/projections", annuity, true)
                        .ok()
                        .json()
                        .at("/parent/result"))
                .isEqualTo(CLIENT.post(parent + "/projections", annuity, false)
                        .json()
                        .path("result"));
        CLIENT.get(selection + "/airg.zip").expect(422);

        CLIENT.delete(parent).expect(204);
        Stream.of("/funnel", "/statistics", "/correlations", "/histogram", "/calibration")
                .forEach(route -> CLIENT.get(selection + route).ok());
        CLIENT.post(selection + "/projections", annuity, true).expect(422);
        for (String download : List.of("/scenarios.parquet", "/scenarios.csv", "/airg.zip?unequalWeights=true")) {
            String copy = CLIENT.post(
                            Client.SETS + "/imports",
                            CLIENT.get(selection + download).ok().bytes())
                    .succeeded();
            assertThat(CLIENT.get(copy + one + "&decimals=0").text())
                    .isEqualTo(CLIENT.get(selection + one + "&decimals=0").text());
            CLIENT.post(copy + "/selections", "{'method':'clara','size':5}").succeeded();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'size':5                                   | /method
            'method':'pivot','size':11                 | /size
            'method':'significance','size':0           | /size
            'method':'pivot','size':2,'firstPivot':11  | /firstPivot
            'method':'tail','size':2,'scores':{'1':1}  | /scores
            'method':'tail','size':2,'series':['cpi']  | /series/0
            'method':'tail','size':2,'methodVersion':3 | /methodVersion
            """)
    void aMistakeIsRefusedBeforeItIsQueued(String fields, String pointer) {
        MemorySet set = Sets.generate("{'model':'equity-slv','scenarios':10,'step':'year'}");
        assertThat(Sets.problems(() -> Binder.bind(Sets.json("{%s}", fields), SelectionRequest.class)
                                .resolve(set))
                        .get(0)
                        .pointer())
                .isEqualTo(pointer);
    }
}

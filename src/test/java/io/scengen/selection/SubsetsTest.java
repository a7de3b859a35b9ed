package io.scengen.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.calibration.Calibration;
import io.scengen.format.json.Json;
import io.scengen.projection.ParetoTail;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.statistics.Sample;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SubsetsTest {
    private static final Client CLIENT = LocalService.shared().client().waiting();
    private static final String PARENT = CLIENT.generate(
            "{'model':'academy-airg','seed':3,'scenarios':3000,'series':['rate_1y','rate_20y','equity_us']}");
    private static final String ANNUITY = "{'product':'variable-annuity','perScenario':true}";

    private static Client.Reply select(String parent, String fields) {
        return CLIENT.post(parent + "/selections", "{%s}", fields);
    }

    private static void assertPassesWhatItsParentPasses(String parent, String subset, List<String> criteria) {
        for (String name : criteria) {
            JsonNode ofParent = CLIENT.get(parent + "/calibration?criteria=" + name)
                    .ok()
                    .json()
                    .path("tests");
            JsonNode own = CLIENT.get(subset + "/calibration?criteria=" + name)
                    .ok()
                    .json()
                    .path("tests");
            IntStream.range(0, own.size())
                    .filter(i -> ofParent.get(i).path("passed").asBoolean())
                    .forEach(i -> assertThat(own.get(i).path("passed").asBoolean())
                            .as(own.get(i).toString())
                            .isTrue());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'size':200,'weights':'equal'", "'size':100", "'size':400"})
    void aSubsetPassesEveryCriterionThatItsParentPasses(String fields) {
        List<String> criteria = Arrays.stream(Calibration.Criteria.values())
                .map(Calibration.Criteria::label)
                .toList();
        Client.Reply reply =
                select(PARENT, "'method':'tail','criteria':['" + String.join("','", criteria) + "']," + fields);
        assertPassesWhatItsParentPasses(PARENT, reply.succeeded(), criteria);
        assertThat(reply.json().path("weighted").asBoolean()).isEqualTo(!fields.contains("equal"));
        assertThat(reply.json().at("/request/methodVersion").asInt()).isEqualTo(2);
        assertThat(CLIENT.get(CLIENT.post(PARENT + "/selections", reply.json().path("request"))
                                        .succeeded() + "/picks.csv")
                        .text())
                .isEqualTo(CLIENT.get(reply.succeeded() + "/picks.csv").text());
    }

    @Test
    void aSizeThatCannotPassNamesTheTestsAndASizeThatDoes() {
        String request =
                "'method':'tail','weights':'equal','criteria':['academy-rates-2008','academy-equity-2005'],'size':";
        String detail = select(PARENT, request + 3).json().at("/error/detail").asString();
        assertThat(detail).contains("percentile").containsPattern("A size of \\d+ would do");
        assertPassesWhatItsParentPasses(
                PARENT,
                select(PARENT, request + detail.replaceAll(".*A size of (\\d+).*", "$1"))
                        .succeeded(),
                List.of("academy-rates-2008", "academy-equity-2005"));
    }

    @Test
    void version2IsPinned() {
        assertThat(CLIENT.get(select(PARENT, "'method':'tail','methodVersion':2,'size':6")
                                                .succeeded() + "/picks")
                                .json()
                                .path("picks")
                                .findValuesAsString("scenario")
                                .toString()
                        + CLIENT.get(select(PARENT, "'method':'adaptive','size':6")
                                                .succeeded() + "/picks")
                                .json()
                                .path("picks")
                                .findValuesAsString("scenario"))
                .isEqualTo("[160, 208, 261, 345, 1214, 2615][1320, 1388, 1405, 1658, 1795, 2873]");
    }

    private static ObjectNode losses(String set) {
        return (ObjectNode)
                CLIENT.post(set + "/projections", ANNUITY).ok().json().path("values");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRoundsNarrowAnIntervalAroundTheParentsCte(boolean weighted) {
        String parent = weighted ? select(PARENT, "'method':'clara','size':600").succeeded() : PARENT;
        double truth = CLIENT.post(parent + "/projections", ANNUITY)
                .json()
                .at("/result/cte/90")
                .asDouble();
        ObjectNode results = Json.MAPPER.createObjectNode();
        List<Double> errors = new ArrayList<>();
        for (int size : new int[] {60, 60, 80}) {
            String batch = CLIENT.post(
                            parent + "/selections",
                            Sets.json("{'method':'adaptive','size':%d}", size).set("results", results))
                    .succeeded();
            int before = results.size();
            assertThat(results.setAll(losses(batch))).hasSize(before + size);
            JsonNode estimate = CLIENT.post(
                            batch + "/tail-estimate",
                            Json.MAPPER.createObjectNode().set("results", results))
                    .ok()
                    .json();
            errors.add(estimate.path("standardError").asDouble());
            assertThat(estimate.path("cte").asDouble())
                    .isCloseTo(truth, within(4 * estimate.path("standardError").asDouble()));
            String table = losses(batch)
                    .propertyStream()
                    .map(run -> run.getKey() + "," + run.getValue())
                    .collect(Collectors.joining("~", "scenario,loss~", ""));
            assertThat(CLIENT.upload(batch + "/tail-estimate", Map.of("results.csv", Uploads.text(table)))
                            .ok()
                            .json()
                            .path("cte"))
                    .isEqualTo(estimate.path("cte"));
        }
        assertThat(errors.get(2)).isLessThan(errors.get(0) / 3);
    }

    @Test
    void runningEveryScenarioGivesTheCteExactly() {
        String parent = CLIENT.generate("{'model':'equity-slv','scenarios':50,'seed':1}");
        ObjectNode first = losses(
                select(parent, "'method':'adaptive','size':30,'level':70").succeeded());
        String rest = CLIENT.post(
                        parent + "/selections",
                        Sets.json("{'method':'adaptive','size':20,'level':70}").set("results", first))
                .succeeded();
        JsonNode estimate = CLIENT.post(
                        rest + "/tail-estimate", Json.MAPPER.createObjectNode().set("results", losses(parent)))
                .ok()
                .json();
        double truth = CLIENT.post(parent + "/projections", ANNUITY)
                .json()
                .at("/result/cte/70")
                .asDouble();
        Stream.of("cte", "lower", "upper")
                .forEach(field -> assertThat(estimate.path(field).asDouble()).isCloseTo(truth, withinPercentage(1e-9)));
    }

    @Test
    void faultyResultsAreNamed() {
        String batch = select(PARENT, "'method':'adaptive','size':3").succeeded();
        List<String> numbers = List.copyOf(losses(batch).propertyNames());
        String two = "'%s':1,'%s':2".formatted(numbers.get(0), numbers.get(1));
        Map.of(
                        two,
                        "have none: " + numbers.get(2),
                        two + ",'" + numbers.get(2) + "':3,'99999':1",
                        "'99999'",
                        two + ",'" + numbers.get(2) + "':NaN",
                        "/results/" + numbers.get(2))
                .forEach((results, named) -> assertThat(
                                CLIENT.post(batch + "/tail-estimate", "{'results':{%s}}", results)
                                        .expect(422)
                                        .text())
                        .contains(named));
        assertThat(select(PARENT, "'method':'adaptive','size':3,'results':{'3001':1}")
                        .expect(422)
                        .text())
                .contains("no scenario '3001'");
        CLIENT.post(PARENT + "/tail-estimate", "{'results':{}}").expect(422);
    }

    /** The intervals that miss are binomial, so at a true 90% more than 3 standard errors too many would be a fault. The report has the full count. */
    @Test
    void whereNoFeatureHelpsTheIntervalIsWideAndNotWrong() {
        MemorySet set = InsurerModels.scenarios(1, 2000);
        InsurerModels.Insurer model = InsurerModels.DEVELOPMENT.get(0);
        AdaptiveTrials trials = new AdaptiveTrials(set, model.series());
        List<Boolean> held = new ArrayList<>();
        AdaptiveTrials.blindLosses(model.losses(set), 1)
                .values()
                .forEach(losses -> IntStream.range(0, 12).forEach(seed -> {
                    double level = new double[] {70, 90, 98}[seed % 3];
                    TailEstimate estimate = trials.estimate(losses, level, seed);
                    double truth = Sample.of(losses).upperTailMean(level);
                    held.add(estimate.lower() <= truth + 1e-9 && truth <= estimate.upper() + 1e-9);
                }));
        assertThat((double) Collections.frequency(held, false))
                .isLessThan(0.1 * held.size() + 3 * Math.sqrt(0.09 * held.size()));
    }

    @Property(seed = "15", tries = 200)
    void aSystematicDrawHasItsSizeAndItsChances(@ForAll long seed) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        double[] sizes = random.doubles(random.nextInt(2, 40))
                .map(u -> Math.pow(u, 6) + 1e-9)
                .toArray();
        int count = random.nextInt(1, sizes.length + 1);
        double[] chances = Systematic.chances(sizes, count);
        int[] drawn = new int[sizes.length];
        for (int trial = 0; trial < 400; trial++) {
            int[] items = Systematic.draw(chances, sizes, random);
            assertThat(items).hasSize(count).doesNotHaveDuplicates();
            Arrays.stream(items).forEach(item -> drawn[item]++);
        }
        IntStream.range(0, sizes.length)
                .forEach(i -> assertThat((double) drawn[i])
                        .isCloseTo(400 * chances[i], within(2 + 5 * Math.sqrt(400 * chances[i] * (1 - chances[i])))));
    }

    @Test
    void pivotsKeepTheirOrderAndEachTenthIsASmallerSelection() {
        String forty =
                select(PARENT, "'method':'pivot','size':40,'firstPivot':7").succeeded();
        assertThat(CLIENT.get(forty + "/picks").json().at("/order/0").asInt()).isEqualTo(7);
        JsonNode stages = CLIENT.post(forty + "/projections", ANNUITY).json().path("stages");
        assertThat(stages).hasSize(10);
        assertThat(stages.at("/4/cte/90").asDouble())
                .isCloseTo(
                        CLIENT.post(
                                        select(PARENT, "'method':'pivot','size':20,'firstPivot':7")
                                                        .succeeded() + "/projections",
                                        ANNUITY)
                                .json()
                                .at("/result/cte/90")
                                .asDouble(),
                        withinPercentage(1e-9));
        assertThat(CLIENT.post(forty + "/projections.svg?tail=true", "{'product':'variable-annuity','paretoAbove':30}")
                        .ok()
                        .text())
                .contains("Parent", "Selection", "Pareto");
        assertThat(CLIENT.post(
                                PARENT + "/projections.svg?chart=balance",
                                "{'product':'term-life','parameters':{'allocation':{'equity_us':1}}}")
                        .ok()
                        .text())
                .contains("25th to 75th");
    }

    /** The quantiles of a Pareto law with shape s and scale 1 are ((1 - u)^-s - 1) / s, and its CTE is (quantile + 1) / (1 - s). */
    @ParameterizedTest
    @ValueSource(doubles = {-0.3, 0.001, 0.25})
    void aParetoTailIsRecovered(double shape) {
        DoubleUnaryOperator quantile = share -> (Math.pow(1 - share, -shape) - 1) / shape;
        ParetoTail fit = ParetoTail.fit(
                Sample.of(IntStream.range(0, 200_000)
                        .mapToDouble(i -> quantile.applyAsDouble((i + 0.5) / 200_000))
                        .toArray()),
                80,
                List.of(70.0, 98.0),
                "",
                new Findings());
        assertThat(fit.shape()).isCloseTo(shape, within(0.002));
        assertThat(fit.cte().get("98"))
                .isCloseTo((quantile.applyAsDouble(0.98) + 1) / (1 - shape), withinPercentage(0.2));
        assertThat(fit.cte().get("70")).isNull();
    }
}

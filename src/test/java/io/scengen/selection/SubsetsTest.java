package io.scengen.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.calibration.Calibration;
import io.scengen.format.json.Json;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import io.scengen.testing.Uploads;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@OverHttp
class SubsetsTest {
    private static final Client CLIENT = LocalService.CLIENT.waiting();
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

    static List<String> subsets() {
        return Trials.of(List.of("'size':100", "'size':200,'weights':'equal'", "'size':400"));
    }

    @ParameterizedTest
    @MethodSource("subsets")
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
            assertThat(CLIENT.get(batch + "/tail-estimate").ok().json()).isEqualTo(estimate);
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

    @Test
    void aBatchInOtherUnitsThanTheEarlierRunsDrawsAWarning() {
        String parent =
                CLIENT.generate("{'model':'academy-airg','seed':2,'scenarios':1500,'years':10,'series':['equity_us']}");
        String annuity =
                "{'product':'variable-annuity','perScenario':true,'parameters':{'years':10,'guarantee':'gmdb-rollup'}}";
        JsonNode first = CLIENT.post(
                        CLIENT.post(parent + "/selections", "{'method':'adaptive','size':80}")
                                        .succeeded() + "/projections",
                        annuity)
                .ok()
                .json()
                .path("values");
        String batch = CLIENT.post(parent + "/selections", "{'method':'adaptive','size':60,'results':%s}", first)
                .succeeded();
        JsonNode losses = CLIENT.post(batch + "/projections", annuity).json().path("values");
        for (double scale : new double[] {1, -1, 0.001, 1000}) {
            ObjectNode scaled = Json.MAPPER.createObjectNode();
            losses.properties()
                    .forEach(loss ->
                            scaled.put(loss.getKey(), scale * loss.getValue().asDouble()));
            assertThat(CLIENT.post(batch + "/tail-estimate", "{'results':%s}", scaled)
                            .ok()
                            .text()
                            .contains("lie far from"))
                    .as("times %s", scale)
                    .isEqualTo(scale != 1);
        }
    }

    @Test
    void aBatchKeepsItsLastResultsForItsReportUntilItIsLocked() {
        String parent = CLIENT.generate("{'model':'equity-slv','scenarios':20,'seed':1}");
        String batch = select(parent, "'method':'adaptive','size':20").succeeded();
        CLIENT.get(batch + "/tail-estimate").expect(409);
        // All twenty are run, so the CTE(90) is the mean of the two largest.
        IntFunction<String> times = scale -> IntStream.rangeClosed(1, 20)
                .mapToObj(i -> "'" + i + "':" + i * scale)
                .collect(Collectors.joining(",", "{'results':{", "}}"));
        CLIENT.post(batch + "/tail-estimate", times.apply(1)).ok();
        // A last line without its line break draws a warning, which is kept with the results.
        CLIENT.post(
                        batch + "/tail-estimate",
                        IntStream.rangeClosed(1, 20)
                                .mapToObj(i -> i + "," + 1000 * i)
                                .collect(Collectors.joining("\n", "scenario,loss\n", "")))
                .ok();
        CLIENT.send("PATCH", batch, HttpRequest.BodyPublishers.ofString("{\"locked\":true}"))
                .ok();
        assertThat(CLIENT.post(batch + "/tail-estimate", times.apply(7)).ok().text())
                .contains("is locked");
        assertThat(CLIENT.get(batch + "/tail-estimate").json().path("cte").asDouble())
                .isCloseTo(19_500, within(1e-6));
        assertThat(CLIENT.get(batch + "/report.html").ok().text())
                .contains("CTE(90)", "19,500", "does not end with a line break");
    }
}

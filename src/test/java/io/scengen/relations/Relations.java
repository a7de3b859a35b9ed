package io.scengen.relations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.format.json.Json;
import io.scengen.history.History;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Distribution;
import io.scengen.testing.Client;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Relations that must hold for every model and preset, on start curves that no one chose to suit the code. */
final class Relations {
    /** Month-ends of every kind: near zero, steep, flat, inverted, and at 15%. */
    private static final List<String> DATES = List.of(
            "1954-06-30",
            "1966-08-31",
            "1974-08-31",
            "1981-09-30",
            "1984-06-30",
            "2000-11-30",
            "2003-05-31",
            "2008-12-31",
            "2012-07-31",
            "2020-07-31",
            "2023-06-30",
            "2026-06-30");

    /** Made up, as the 3-month, 2-year and 30-year yields: steep from near zero, inverted at 15%, low and flat, and humped. */
    private static final double[][] SHAPES = {
        {0.0004, 0.004, 0.035}, {0.16, 0.155, 0.14}, {0.009, 0.009, 0.011}, {0.04, 0.062, 0.05}
    };

    private final Client client;
    private final List<JsonNode> models;
    private final List<JsonNode> curves = new ArrayList<>();

    Relations(Client service) {
        client = service.waiting();
        models =
                client.get("/v1/models").ok().json().path("items").valueStream().toList();
        for (double[] shape : SHAPES) {
            curves.add(Json.MAPPER.valueToTree(
                    Curve.interpolated(Map.of(Tenor.M3, shape[0], Tenor.Y2, shape[1], Tenor.Y30, shape[2]))
                            .asMap()));
        }
        if (Reference.available()) {
            History history = Reference.history("history/treasury-month-end.csv");
            Trials.of(DATES)
                    .forEach(date -> curves.add(Json.MAPPER.valueToTree(
                            history.curveOn(LocalDate.parse(date), "").curve())));
        }
    }

    /** Every preset of the models that take a curve and pass a test. */
    private List<ObjectNode> presets(Predicate<JsonNode> test) {
        return models.stream()
                .filter(model -> !model.path("curve").asString().equals("none")
                        && model.path("random").asBoolean())
                .filter(test)
                .flatMap(model -> model.path("presets").valueStream().map(preset -> {
                    ObjectNode request = Sets.json(
                            "{'model':'%s','preset':'%s','seed':5,'scenarios':120,'parameters':{}}",
                            model.path("name").asString(), preset.path("name").asString());
                    if (preset.path("parameters").has("meanReversionPoint")) {
                        request.withObject("/parameters").put("meanReversionPoint", 0.05);
                    }
                    return request;
                }))
                .toList();
    }

    private static Predicate<JsonNode> offering(String series) {
        return model -> model.path("series").findValuesAsString("name").contains(series);
    }

    private String generate(ObjectNode preset, JsonNode curve, String fields) {
        return client.post(
                        Client.SETS,
                        Json.MAPPER
                                .readerForUpdating(preset.deepCopy().set("curve", curve))
                                .<JsonNode>readValue(Sets.json(fields)))
                .succeeded();
    }

    /** Gives each preset its turn of the curves, so that all of both are met. */
    private void rotate(List<ObjectNode> presets, BiConsumer<ObjectNode, JsonNode> check) {
        IntStream.range(0, Math.max(presets.size(), curves.size()))
                .forEach(i -> check.accept(
                        presets.get(presets.size() - 1 - i % presets.size()), curves.get(i % curves.size())));
    }

    /** The Academy's and GOES's equity takes no notice of rates, by design. In any other model it earns cash and a premium. */
    void aPremiumOverCashDoesNotDependOnTheStart() {
        for (ObjectNode preset : presets(offering("equity_us").or(offering("equity")))) {
            String index =
                    preset.path("model").asString().matches("market-consistent|economy") ? "equity" : "equity_us";
            Set<Double> returns = new HashSet<>();
            DoubleSummaryStatistics premiums = new DoubleSummaryStatistics();
            for (JsonNode curve : curves) {
                double[][] rows = client.get(
                                generate(preset, curve, "{'months':12,'series':['rate_3m','" + index + "']}")
                                        + "/scenarios.csv")
                        .numbers();
                double growth = Arrays.stream(rows)
                        .filter(row -> row[1] == 12)
                        .mapToDouble(row -> Math.log(row[3]))
                        .average()
                        .orElseThrow();
                returns.add(growth);
                premiums.accept(growth
                        - Arrays.stream(rows)
                                .filter(row -> row[1] < 12)
                                .mapToDouble(row -> row[2])
                                .average()
                                .orElseThrow());
            }
            if (preset.path("preset").asString().equals("real-world")) {
                // A view is of the return itself, whatever cash earns.
                assertThat(Collections.max(returns) - Collections.min(returns)).isLessThan(1e-7);
                continue;
            }
            // Cash is the month's own rate, and the 3-month stands in for it: at 16%, compounding alone parts them by
            // 0.6%.
            assertThat(
                            preset.path("model").asString().matches("academy-.*|goes-form")
                                    ? returns.size() - 1.0
                                    : premiums.getMax() - premiums.getMin())
                    .as(preset.toString())
                    .isLessThan(0.01);
        }
    }

    void parAndSpotGiveTheSamePicksAndNearlyTheSameProjections() {
        Iterator<String> methods = methods();
        rotate(
                presets(model ->
                        model.path("parameters").findValuesAsString("name").contains("yields")),
                (preset, curve) -> {
                    String par =
                            generate(preset, curve, "{'years':15,'series':['rates'],'parameters':{'yields':'par'}}");
                    String spot =
                            generate(preset, curve, "{'years':15,'series':['rates'],'parameters':{'yields':'spot'}}");
                    String method = methods.next();
                    assertThat(picks(spot, method)).as("%s %s", method, preset).isEqualTo(picks(par, method));
                    // At three months the two differ only in their compounding.
                    String guarantee = "{'product':'rate-guarantee','parameters':{'series':'rate_3m','floor':0.2}}";
                    assertThat(project(spot, guarantee).at("/result/mean").asDouble())
                            .as(preset.toString())
                            .isCloseTo(
                                    project(par, guarantee).at("/result/mean").asDouble(), withinPercentage(1e-7));
                });
    }

    void aCoarserStepGivesTheSamePicksAndProjections() {
        Iterator<String> methods = methods();
        rotate(presets(offering("rate_1y")), (preset, curve) -> {
            String monthly = generate(preset, curve, "{'years':15,'series':['rate_1y','rate_20y']}");
            String yearly = generate(preset, curve, "{'years':15,'series':['rate_1y','rate_20y'],'step':'year'}");
            String method = methods.next();
            assertThat(picks(yearly, method)).as("%s %s", method, preset).isEqualTo(picks(monthly, method));
            assertThat(project(yearly, "{'product':'rate-guarantee'}").path("result"))
                    .isEqualTo(project(monthly, "{'product':'rate-guarantee'}").path("result"));
        });
    }

    void statingADefaultChangesNothing() {
        String set = client.generate("{'model':'academy-airg','scenarios':100,'series':['rates','funds']}");
        for (String product :
                List.of("loss-reserve", "term-life", "variable-annuity", "rate-guarantee", "market-exposure")) {
            JsonNode plain = project(set, "{'product':'" + product + "'}");
            assertThat(project(set, "{'product':'" + product + "','parameters':" + plain.path("parameters") + "}"))
                    .isEqualTo(plain);
        }
        SplittableRandom random = new SplittableRandom(19);
        for (String guarantee :
                List.of("gmdb-rop", "gmdb-rollup", "gmdb-ratchet", "gmdb-max", "gmdb-edb", "gmib-rollup", "gmib-max")) {
            for (double account : new double[] {30_000, 55_000, 100_000}) {
                int duration = random.nextInt(1, 9);
                double rolledUp = guarantee.matches(".*(rollup|max)") ? 50_000 * Math.pow(1.05, duration) : 50_000;
                double base = guarantee.matches(".*(ratchet|max)") ? Math.max(rolledUp, account) : rolledUp;
                String policy = "{'product':'variable-annuity','parameters':{'guarantee':'" + guarantee
                        + "','premium':50000,'accountValue':" + account + ",'duration':" + duration;
                assertThat(project(set, policy + ",'guaranteeBase':" + base + "}}")
                                .at("/result/cte/90")
                                .asDouble())
                        .as(policy)
                        .isCloseTo(
                                project(set, policy + "}}").at("/result/cte/90").asDouble(), withinPercentage(1e-7));
            }
        }
    }

    void anAggregateRespectsItsBounds() {
        SplittableRandom random = new SplittableRandom(18);
        rotate(presets(offering("fund_money")), (preset, curve) -> {
            String set = generate(preset, curve, "{'months':12,'series':['funds']}");
            JsonNode answer = project(
                    set,
                    "{'product':'market-exposure','parameters':{'positions':[{'series':'equity_us','amount':100},{'series':'fund_money','amount':1000},{'series':'fund_corp','amount':"
                            + random.nextInt(-100, 100) + "}]}}");
            assertThat(answer.at("/details/covariance").asDouble())
                    .as(answer.toString())
                    .isBetween(
                            answer.at("/result/mean").asDouble(),
                            answer.at("/details/summed").asDouble());
            assertThat(Stream.of("mean", "cte/70", "cte/90", "cte/98")
                            .map(figure -> answer.at("/result/" + figure).asDouble())
                            .toList())
                    .isSorted();
        });
    }

    /** The logarithm of a deviation over n seeds has the standard error 1 / sqrt(2 (n - 1)). */
    void aStatedStandardErrorMatchesTheSpreadOverSeeds() {
        int seeds = Math.max(8, Trials.of(20));
        for (JsonNode model :
                models.stream().filter(each -> each.path("random").asBoolean()).toList()) {
            String index = model.path("series")
                    .valueStream()
                    .filter(series -> series.path("kind").asString().equals("index"))
                    .map(series -> series.path("name").asString())
                    .filter(name -> !name.equals("deflator"))
                    .findFirst()
                    .orElseThrow();
            List<JsonNode> answers = IntStream.range(0, seeds)
                    .mapToObj(seed -> project(
                            client.generate(
                                    "{'model':'%s','seed':%d,'scenarios':320,'months':12,'series':['%s'],'antithetic':%b}",
                                    model.path("name").asString(), seed, index, models.indexOf(model) % 3 == 1),
                            "{'product':'european-calls','parameters':{'rate':0.03}}"))
                    .toList();
            if (answers.get(0).at("/details/standardError").isNull()) {
                assertThat(answers.get(0).path("warnings").toString()).contains("no standard errors");
            } else {
                double spread = Distribution.of(answers.stream()
                                .mapToDouble(
                                        answer -> answer.at("/details/price").asDouble())
                                .toArray())
                        .stdDev();
                double stated = answers.stream()
                        .mapToDouble(
                                answer -> answer.at("/details/standardError").asDouble())
                        .average()
                        .orElseThrow();
                assertThat(Math.log(stated / spread))
                        .as(model.path("name").asString())
                        .isCloseTo(0, within(4 / Math.sqrt(2.0 * (seeds - 1))));
            }
        }
    }

    void anEstimatorRecoversWhatWasSimulatedAtEachStep() {
        for (String[] subject : new String[][] {{"equity-lognormal", "equity", ""}, {"cas-soa", "cpi", "/inflation"}}) {
            String set = client.generate(
                    "{'model':'%s','series':['%s'],'scenarios':1,'years':100,'seed':14}", subject[0], subject[1]);
            JsonNode truth = client.get(set).json().at("/request/parameters" + subject[2]);
            String history = dataset(Arrays.stream(
                            client.get(set + "/scenarios.csv?decimals=full").numbers())
                    .map(row -> YearMonth.of(1900, 1).plusMonths((int) row[1]) + "," + row[2])
                    .collect(Collectors.joining("\n", "month,level\n", "\n"))
                    .getBytes(UTF_8));
            for (Step step : Step.values()) {
                JsonNode estimate = client.post(
                                "/v1/estimations",
                                "{'model':'%s','dataset':'%s','step':'%s'}",
                                subject[0],
                                history,
                                step.label())
                        .ok()
                        .json();
                assertThat(estimate.at("/standardErrors" + subject[2]).properties())
                        .isNotEmpty()
                        .allSatisfy(error -> assertThat(estimate.at("/parameters" + subject[2] + "/" + error.getKey())
                                        .asDouble())
                                .as("%s by %s", error.getKey(), step)
                                .isCloseTo(
                                        truth.path(error.getKey()).asDouble(),
                                        within(4 * error.getValue().asDouble())));
            }
        }
    }

    private static Iterator<String> methods() {
        return Stream.generate(() -> List.of("significance", "pivot", "clara", "tail"))
                .flatMap(List::stream)
                .limit(100)
                .toList()
                .iterator();
    }

    private String picks(String set, String method) {
        return client.get(client.post(set + "/selections", "{'method':'%s','size':10}", method)
                                .succeeded() + "/picks.csv")
                .ok()
                .text();
    }

    private JsonNode project(String set, String request) {
        return client.post(set + "/projections", request).ok().json();
    }

    private String dataset(byte[] file) {
        return client.post("/v1/datasets", file).expect(201).json().path("id").asString();
    }
}

package io.scengen.nested;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Json;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.Nested;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@OverHttp
class NestedServiceTest {
    private static final String NESTING = "{" + Nested.HULL_WHITE.formatted("") + ",'years':10,'seed':5%s}";

    private final Client client = LocalService.CLIENT.waiting();

    private String outer(int scenarios, String more) {
        return client.generate(
                "{'model':'academy-airg','seed':29,'scenarios':%d,'years':2,'step':'year','series':['rates','equity_us']%s}",
                scenarios, more);
    }

    private String nest(String outer, String more) {
        return client.post(outer + "/nestings", NESTING, more).succeeded();
    }

    private static String id(String set) {
        return set.substring(set.lastIndexOf('/') + 1);
    }

    /** Of a put that ends in year 10. */
    private Map<String, Double> losses(String set) {
        return Arrays.stream(client.get(set + "/scenarios.csv?decimals=full&series=deflator,equity_us")
                        .numbers())
                .filter(row -> row[1] == 120)
                .collect(Collectors.toMap(
                        row -> Integer.toString((int) row[0]),
                        row -> 100 * row[row.length - 2] * Math.max(1 - row[row.length - 1], 0)));
    }

    private ObjectNode results(String set) {
        return Json.MAPPER.createObjectNode().putPOJO("results", losses(set));
    }

    private byte[] table(String set) {
        return losses(set).entrySet().stream()
                .map(loss -> loss.getKey() + "," + loss.getValue())
                .collect(Collectors.joining("\n", "scenario,loss\n", "\n"))
                .getBytes(UTF_8);
    }

    @Test
    void aProxyIsFittedCheckedAndProjected() {
        String outer = outer(1200, "");
        String nested = nest(outer, ",'series':['deflator','equity_us']");
        ObjectNode body = results(nested).put("level", 95);
        JsonNode unchecked = client.post(nested + "/node-values", body).ok().json();
        String check =
                client.post(outer + "/nestings", unchecked.path("checkRequest")).succeeded();
        JsonNode checked = client.post(
                        nested + "/node-values",
                        body.deepCopy().set("check", results(check).put("set", id(check))))
                .ok()
                .json();
        Map<String, byte[]> files = new TreeMap<>(Map.of("a.csv", table(nested), "b.csv", table(check)));
        double[][] rows = client.post(nested + "/node-values.csv", body).numbers();
        JsonNode projected = client.post(
                        outer + "/projections",
                        Sets.json("{'product':'proxy','cteLevels':[95]}").set("parameters", unchecked.path("proxy")))
                .ok()
                .json();

        assertThat(unchecked.at("/proxy/variables").findValuesAsString("name"))
                .containsExactly("equity_us", "rate_1y", "rate_10y");
        // The Academy's curve has two factors.
        assertThat(unchecked.path("assumptions").toString()).contains("'rate_30y' is dropped");
        assertThat(Stream.of("/passed", "/cte/lower").map(unchecked::at)).allMatch(JsonNode::isNull);
        assertThat(checked.at("/cte/estimate").asDouble())
                .isStrictlyBetween(
                        checked.at("/cte/lower").asDouble(),
                        checked.at("/cte/upper").asDouble());
        assertThat(client.upload(nested + "/node-values?level=95&check=" + id(check), files)
                        .ok()
                        .json()
                        .path("cte"))
                .isEqualTo(checked.path("cte"));
        assertThat(projected.at("/result/cte/95").asDouble())
                .isCloseTo(unchecked.at("/cte/estimate").asDouble(), within(1e-10));
        assertThat(projected.path("warnings").toString()).doesNotContain("extrapolates");
        assertThat(client.post(
                                outer(50, ",'curve':{'1y':0.09,'20y':0.1},'valuationDate':'2025-12-31'")
                                        + "/projections",
                                Sets.json("{'product':'proxy'}").set("parameters", unchecked.path("proxy")))
                        .ok()
                        .text())
                .contains("extrapolates");
        assertThat(client.post(check + "/node-values", results(check).put("method", "average"))
                        .ok()
                        .text())
                .contains("only some of the outer set");
        assertThat(rows[4][2])
                .isEqualTo(losses(nested).get("9") / 2 + losses(nested).get("10") / 2);
        for (ObjectNode changes : List.of(
                Sets.json("{'seed':5}"), Sets.json("{'curveShift':0.01}"), Sets.json("{'outerScenarios':[1,2]}"))) {
            String other = client.post(check + "/variants", changes).succeeded();

            assertThat(client.post(
                                    nested + "/node-values",
                                    body.deepCopy().set("check", results(check).put("set", id(other))))
                            .expect(422)
                            .text())
                    .contains("/check/set");
        }
    }

    @Test
    void aSetOfManyPartsIsThatOfItsRequestAndOutlivesItsParent() {
        String outer = outer(5000, "");
        String nested = nest(outer, ",'nodeMonths':[12,24],'precision':'float'");
        JsonNode view = client.get(nested).json();
        String fingerprint = client.get(nested + "/fingerprint").text();
        String variant = client.post(nested + "/variants", "{'curveShift':0.01,'outerScenarios':[7]}")
                .succeeded();
        String back = client.post(variant + "/variants", "{'curveShift':-0.01}").succeeded();

        assertThat(LocalService.shared().files(nested)).hasSizeGreaterThan(2);
        assertThat(client.get(client.post(outer + "/nestings", view.path("request"))
                                        .succeeded() + "/fingerprint")
                        .text())
                .isEqualTo(fingerprint);
        assertThat(Stream.of("origin", "measure", "parent")
                        .map(field -> view.path(field).asString()))
                .containsExactly("nested", "mixed", id(outer));
        assertThat(client.get(variant).json().path("base").asString()).isEqualTo(id(nested));
        assertThat(Uploads.values(back, "rate_10y"))
                .startsWith(
                        Arrays.stream(client.get(nested + "/scenarios.csv?decimals=full&series=rate_10y&numbers=13-14")
                                        .numbers())
                                .mapToDouble(row -> row[2])
                                .toArray());
        assertThat(client.get(nested + "/nodes.csv").numbers()[10_003]).containsExactly(10_004, 2, 24, 2);
        JsonNode tests = client.get(nested + "/market-consistency").ok().json();
        client.delete(outer).expect(204);

        assertThat(tests.path("passed").asBoolean()).isTrue();
        assertThat(client.get(nested + "/market-consistency")
                        .ok()
                        .json()
                        .path("nodeGap")
                        .asDouble())
                .isStrictlyBetween(0.0, 1e-5);
        assertThat(client.get(nested + "/report.html").ok().text())
                .contains("nested in those of another set", "The set passes.", "The measure is mixed");
        client.post(nested + "/variants", "{'curveShift':0.01}").expect(422);
    }

    @Test
    void oneNodeHasTheUsualTests() {
        String outer = outer(3, ",'parameters':{'yields':'spot'}");
        JsonNode many = client.get(nest(outer, ",'inner':2000") + "/market-consistency?outerScenario=2")
                .ok()
                .json();

        assertThat(many.path("passed").asBoolean()).isTrue();
        assertThat(many.path("tests").findValuesAsString("test"))
                .contains("deflator", "index", "swaption", "index-option");
        assertThat(client.get(nest(outer, ",'inner':100") + "/market-consistency?outerScenario=2&nodeMonth=12")
                        .ok()
                        .json()
                        .path("passed")
                        .isNull())
                .isTrue();
        client.get(outer + "/market-consistency?outerScenario=2").expect(422);
    }

    @Test
    void aWeightedOuterSetGivesWeightedFiguresAndNoInterval() {
        String picks = client.post(outer(400, "") + "/selections", "{'method':'pivot','size':20}")
                .succeeded();
        String nested = nest(picks, ",'inner':4");
        ObjectNode body = results(nested).put("method", "average").put("level", 80);
        JsonNode found = client.post(nested + "/node-values", body).ok().json();
        double[][] rows = client.post(nested + "/node-values.csv", body).numbers();

        assertThat(Arrays.stream(rows).mapToDouble(row -> row[0] * row[1]).toArray())
                .containsExactly(
                        Arrays.stream(client.get(picks + "/picks.csv").numbers())
                                .mapToDouble(row -> row[0] * row[1])
                                .toArray(),
                        within(1e-12));
        assertThat(found.path("mean").asDouble())
                .isCloseTo(
                        client.post(
                                        nested + "/projections",
                                        Sets.json("{'product':'supplied'}")
                                                .set(
                                                        "parameters",
                                                        Json.MAPPER
                                                                .createObjectNode()
                                                                .putPOJO("values", losses(nested))))
                                .ok()
                                .json()
                                .at("/result/mean")
                                .asDouble(),
                        within(1e-12));
        assertThat(found.at("/cte/lower").isNull()).isTrue();
    }

    @Test
    void whatANestedSetCannotDoIsRefused() {
        String outer = outer(200, "");
        String nested = nest(outer, "");
        ObjectNode body = results(nested);
        Map<String, Double> lacking = losses(nested);
        lacking.put("401", lacking.remove("17"));

        client.post(nested + "/nestings", "{}").expect(422);
        client.post(nested + "/selections", "{'method':'pivot','size':5}").expect(422);
        client.get(nested + "/calibration").expect(422);
        client.post(outer + "/nestings", "{'step':'month'}").expect(422);
        client.post(outer + "/node-values", body).expect(422);
        client.post(nest(outer, ",'commonNumbers':true") + "/node-values", body).expect(422);
        client.post(
                        nested + "/node-values",
                        body.deepCopy()
                                .setAll(Sets.json(
                                        "{'variables':['rate_1y','rate_10y','equity_us'],'method':'average'}")))
                .expect(422);
        client.post(nest(outer, ",'outerScenarios':[1,2,3,4,5,6,7,8],'inner':50") + "/node-values", body)
                .expect(422);
        assertThat(client.post(
                                nested + "/node-values",
                                Json.MAPPER.createObjectNode().putPOJO("results", lacking))
                        .expect(422)
                        .text())
                .contains("'401'", "have none: 17");
        assertThat(client.post(
                                nested + "/node-values",
                                body.deepCopy()
                                        .set(
                                                "ownVariables",
                                                Json.MAPPER.createObjectNode().putPOJO("base", losses(nested))))
                        .expect(422)
                        .text())
                .contains("/ownVariables/base");

        assertThat(client.get(nested + "/statistics").ok().text()).contains("The measure is mixed");
    }
}

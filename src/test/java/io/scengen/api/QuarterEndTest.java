package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.Digests;
import io.scengen.format.json.Json;
import io.scengen.model.CurveUse;
import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.scenario.MemorySet;
import io.scengen.statistics.Contrast;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@OverHttp
class QuarterEndTest {
    private static final Client CLIENT = LocalService.CLIENT.waiting();
    private static final String FULL = "/scenarios.csv?decimals=full";
    private static final String MARKUP = "<script>=1+1;'</script>";
    private static final String BASE = CLIENT.generate(
            "{'model':'academy-airg','seed':7,'scenarios':400,'years':3,'step':'quarter','series':['rate_1y','rate_20y','equity_us']}");
    private static final String PICKED =
            CLIENT.post(BASE + "/selections", "{'method':'clara','size':7}").succeeded();

    private static String id(String set) {
        return set.substring(Client.SETS.length() + 1);
    }

    private static String fingerprint(String set) {
        return CLIENT.get(set + "/fingerprint").ok().json().path("sha256").asString();
    }

    private static Client.Reply patch(String path, String json) {
        return CLIENT.send("PATCH", path, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
    }

    static List<String> someModels() {
        return Trials.of(models());
    }

    static List<String> models() {
        return List.copyOf(Models.names());
    }

    @ParameterizedTest
    @MethodSource("someModels")
    void aVariantIsAFreshRequestWithTheChangeAndASelectionsVariantHasItsBits(String name) {
        Model<?> model = Models.named(name).orElseThrow();
        String start = model.curveUse() == CurveUse.NONE ? "" : ",'curve':%s";
        String point =
                Json.MAPPER.valueToTree(model.presets().get(0).parameters()).has("meanReversionPoint")
                        ? ",'parameters':{'meanReversionPoint':0.04}"
                        : "";
        String request = "{'model':'" + name + "','seed':3,'step':'month','years':%d"
                + (model.fixedCount().isPresent() ? "" : ",'scenarios':60") + point + start + "}";
        String base = CLIENT.generate(request, 1, "{'1y':0.03,'20y':0.04}");
        String change =
                start.isEmpty() ? "{'years':1,'step':'month'}" : "{'years':2,'curveShift':{'1y':0.01,'20y':-0.005}}";
        Client.Reply variant = CLIENT.post(base + "/variants", change);
        double[][] all = CLIENT.get(variant.succeeded() + FULL).numbers();
        JsonNode shifted = variant.json().at("/request/curve");
        CLIENT.post(Client.SETS + "/preview", request, 2, "{'1y':0.04,'20y':0.035}")
                .ok()
                .json()
                .at("/request/curve")
                .properties()
                .forEach(typed -> assertThat(shifted.path(typed.getKey()).asDouble())
                        .isCloseTo(typed.getValue().asDouble(), within(1e-15)));
        assertThat(all)
                .isDeepEqualTo(CLIENT.get(CLIENT.generate(request, start.isEmpty() ? 1 : 2, shifted) + FULL)
                        .numbers());
        assertThat(variant.json().path("base").asString()).isEqualTo(id(base));
        String picked = CLIENT.post(
                        base + "/selections",
                        "{'method':'given','picks':[{'scenario':6,'weight':3},{'scenario':2,'weight':1}]}")
                .succeeded();
        Client.Reply ofPicks = CLIENT.post(picked + "/variants", change);
        assertThat(CLIENT.get(ofPicks.succeeded() + "/picks.csv").text())
                .isEqualTo("scenario,weight\n2,0.25\n6,0.75\n");
        assertThat(fingerprint(ofPicks.succeeded()))
                .isEqualTo(fingerprint(
                        CLIENT.post(variant.succeeded() + "/selections", "{'method':'given','like':'%s'}", id(picked))
                                .succeeded()))
                .isEqualTo(fingerprint(
                        CLIENT.post(Client.SETS, ofPicks.json().path("request")).succeeded()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'curveShift':100}",
                "{'curveShift':{'soon':0.01}}",
                "{'model':'cas-soa'}",
                "{'valuationDate':'2020-12-31'}",
                "{'shift':0.01}",
                "{'scenarios':2}"
            })
    void aChangeThatCannotBeMadeIsRefused(String change) {
        CLIENT.post(PICKED + "/variants", change).expect(422);
    }

    @Test
    void aTenorMeansTheSameHoweverItIsSpelled() {
        String change = "{'curveShift':{'%s':0.01,'10y':0}}";
        assertThat(fingerprint(CLIENT.post(PICKED + "/variants", change, "1 Yr").succeeded()))
                .isEqualTo(fingerprint(
                        CLIENT.post(PICKED + "/variants", change, "1y").succeeded()));
    }

    @Test
    void aComparisonSeesThroughSamplingErrorOnlyWhereItIsPaired() {
        String shifted =
                CLIENT.post(BASE + "/variants", "{'curveShift':0.0001}").succeeded();
        JsonNode paired = CLIENT.get(shifted + "/comparison?series=rate_20y&months=12&with=" + id(BASE))
                .ok()
                .json();
        assertThat(paired.path("paired").asBoolean()).isTrue();
        assertThat(paired.path("requestChanges").findValuesAsString("pointer"))
                .hasSize(10)
                .contains("/curve/1y");
        assertThat(paired.at("/rows/0/beyondSamplingError").asBoolean()).isTrue();
        // Between seeds, each difference over its error is standard normal, so the mean square over 20 seeds is 1 with
        // an error of sqrt(2 / 20).
        MemorySet[] sets = IntStream.range(0, 40)
                .mapToObj(seed -> Sets.generate("{'model':'equity-slv','seed':%d,'scenarios':2000,'years':1}", seed))
                .toArray(MemorySet[]::new);
        IntStream.range(0, 20)
                .boxed()
                .flatMap(i -> Contrast.of(
                        Sets.level(sets[i], "equity"),
                        Sets.level(sets[20 + i], "equity"),
                        List.of(12),
                        List.of(5.0, 50.0),
                        false)
                        .stream())
                .collect(Collectors.groupingBy(
                        Contrast::statistic,
                        Collectors.averagingDouble(row -> Math.pow(row.difference() / row.standardError(), 2))))
                .values()
                .forEach(square -> assertThat(Math.log(square)).isCloseTo(0, within(4 * Math.sqrt(0.1))));
    }

    @Test
    void theFingerprintIsThatOfTheRowsAsDoubles() {
        for (String set : List.of(BASE, PICKED)) {
            double[] cells = Arrays.stream(CLIENT.get(set + FULL).numbers())
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * cells.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asDoubleBuffer().put(cells);
            assertThat(fingerprint(set))
                    .isEqualTo(HexFormat.of().formatHex(Digests.sha256().digest(bytes.array())))
                    .isEqualTo(fingerprint(set));
        }
    }

    @Test
    void theEvidenceHasItsSumsAndUsersTextStaysText() throws IOException {
        String set = CLIENT.post(
                        PICKED + "/selections",
                        Sets.json("{'method':'tail','size':5}").put("name", MARKUP))
                .succeeded();
        Map<String, String> files = Archives.unzip(
                CLIENT.get(set + "/evidence.zip?compare=" + id(BASE)).ok().bytes());
        assertThat(files.get("report.html"))
                .isEqualTo(CLIENT.get(set + "/report.html?compare=" + id(BASE))
                        .ok()
                        .text())
                .doesNotContain("<script", "src=", "href=")
                .contains(
                        "&lt;script&gt;",
                        fingerprint(set),
                        "academy-equity-2005",
                        "beside its parent",
                        "Compared with");
        assertThat(files.get("SHA256SUMS").lines())
                .hasSize(files.size() - 1)
                .allMatch(line ->
                        line.startsWith(HexFormat.of().formatHex(Digests.sha256(files.get(line.substring(66))))));
        assertThat(Archives.unzip(CLIENT.get(BASE + "/airg.zip?compress=false").bytes()))
                .isEqualTo(Archives.unzip(CLIENT.get(BASE + "/airg.zip").bytes()))
                .containsKey("request.json");
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelHasAReport(String name) {
        assertThat(CLIENT.get(CLIENT.generate(
                                        "{'model':'%s','years':1%s}",
                                        name,
                                        Models.named(name)
                                                        .orElseThrow()
                                                        .fixedCount()
                                                        .isPresent()
                                                ? ""
                                                : ",'scenarios':64")
                                + "/report.html")
                        .ok()
                        .text())
                .contains("<svg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "long",
                "tidy",
                "series-rows",
                "scenario-rows&series=equity_us",
                "scenario-columns&series=equity_us"
            })
    void everyExportImportsBack(String layout) {
        for (String set : layout.contains("columns") ? List.of(BASE) : List.of(BASE, PICKED)) {
            for (String options : Trials.of(List.of(
                    "&values=returns&units=percent&decimalMark=comma", "", "&values=factors", "&values=log-returns"))) {
                String query = "layout=" + layout + options;
                String copy = CLIENT.post(
                                Uploads.IMPORTS + "?" + query,
                                CLIENT.get(set + FULL + "&" + query).ok().bytes())
                        .succeeded();
                double[][] expected = CLIENT.get(set + FULL + layout.replaceFirst("[^&]*", ""))
                        .numbers();
                double[][] found = CLIENT.get(copy + FULL).numbers();
                assertThat(found).hasSameDimensionsAs(expected);
                IntStream.range(0, found.length)
                        .forEach(row -> assertThat(found[row])
                                .as(query)
                                .containsExactly(expected[row], within(options.isEmpty() ? 0 : 1e-13)));
            }
        }
    }

    @Test
    void aWorkbookImportsBackAndHoldsNoFormula() throws IOException {
        assertThat(fingerprint(CLIENT.post(
                                Uploads.IMPORTS,
                                CLIENT.get(PICKED + "/scenarios.xlsx").ok().bytes())
                        .succeeded()))
                .isEqualTo(fingerprint(PICKED));
        String odd = CLIENT.post(Uploads.IMPORTS, Uploads.text("scenario,month,=1+1,a/b~7,0,5,1~7,1,6,2"))
                .succeeded();
        byte[] book = CLIENT.get(odd + "/scenarios.xlsx?renumber=true").ok().bytes();
        assertThat(CLIENT.get(CLIENT.post(Uploads.IMPORTS, book).succeeded() + FULL)
                        .text())
                .isEqualTo("scenario,month,'=1+1,a/b\n1,0,5.0,1.0\n1,1,6.0,2.0\n");
    }

    @Test
    void aLockedSetOrDatasetStaysAndLabelsFindIt() {
        String set = CLIENT.post(BASE + "/variants", "{'years':1}").succeeded();
        assertThat(patch(set, "{'name':'Year_end 100%','labels':['2025Q4','signed'],'locked':true}")
                        .ok()
                        .json()
                        .path("labels"))
                .hasSize(2);
        Map.of(
                        "q=r_END%20100%25",
                        1,
                        "q=r_end_",
                        0,
                        "label=2025Q4&model=academy-airg&parent=" + id(BASE),
                        1,
                        "label=2025",
                        0,
                        "label=signed&model=cas-soa",
                        0)
                .forEach((query, count) -> assertThat(CLIENT.get(Client.SETS + "?" + query)
                                .ok()
                                .json()
                                .path("items"))
                        .as(query)
                        .hasSize(count));
        String dataset =
                CLIENT.post(Uploads.DATASETS, Uploads.text("date,x~2020-01,1")).header("Location");
        patch(dataset, "{'locked':true}").ok();
        for (String path : List.of(set, dataset)) {
            assertThat(patch(path, "{'name':'New'}").ok().json().path("locked").asBoolean())
                    .isTrue();
            CLIENT.delete(path).expect(409);
            patch(path, "{'locked':false}").ok();
            CLIENT.delete(path).expect(204);
        }
    }
}

package io.scengen.estimation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Binder;
import io.scengen.numeric.Vectors;
import io.scengen.request.Resolved;
import io.scengen.scenario.MemorySet;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Readers;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class EstimationTest {
    private final Client client = LocalService.CLIENT;

    private static byte[] table(List<String> names, double[]... columns) {
        return ("month," + String.join(",", names) + "\n"
                        + IntStream.range(0, columns[0].length)
                                .mapToObj(t -> YearMonth.of(1900, 1).plusMonths(t)
                                        + Arrays.stream(columns)
                                                .map(column -> "," + column[t])
                                                .collect(Collectors.joining())
                                        + "\n")
                                .collect(Collectors.joining()))
                .getBytes(UTF_8);
    }

    private static String point(String model) {
        return model.startsWith("academy") ? ",'meanReversionPoint':0.09" : "";
    }

    private Client.Reply estimate(String model, List<String> names, double[]... columns) {
        String dataset = client.post("/v1/datasets", table(names, columns))
                .expect(201)
                .json()
                .path("id")
                .asString();
        return client.post("/v1/estimations", "{'model':'%s','dataset':'%s'%s}", model, dataset, point(model));
    }

    static List<String> models() {
        return Trials.of(List.of("equity-lognormal", "equity-rsln2", "cas-soa", "academy-2008", "academy-c3p1"));
    }

    @ParameterizedTest
    @MethodSource("models")
    @OverHttp
    void anEstimateCanBePastedIntoARequest(String model) {
        List<String> names = model.startsWith("academy")
                ? List.of("rate_1y", "rate_20y")
                : List.of(model.equals("cas-soa") ? "cpi" : "equity");
        MemorySet history = Sets.generate("{'model':'%s','scenarios':1,'years':60,'seed':1}", model);
        JsonNode estimate = estimate(
                        model, names, names.stream().map(history::paths).toArray(double[][]::new))
                .ok()
                .json();
        client.generate("{'model':'%s','scenarios':2,'parameters':%s}", model, estimate.path("parameters"));
    }

    /** The rates revert to 9%, so that the floor of the 1-year, which the likelihood leaves out, is not reached. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            equity-lognormal | equity           | 2  | 'preset':'default'
            equity-rsln2     | equity           | 6  | 'preset':'default'
            cas-soa          | cpi              | 3  | 'preset':'2004'
            academy-2008     | rate_1y rate_20y | 10 | 'curve':{'1y':0.08,'20y':0.09},'parameters':{'meanReversionPoint':0.09}
            academy-c3p1     | rate_1y rate_20y | 10 | 'preset':'ss8','curve':{'1y':0.08,'20y':0.09},'parameters':{'meanReversionPoint':0.09,'beta':0.01}
            """)
    void knownParametersAreRecoveredWithinFourStandardErrors(String model, String series, int unknowns, String fields) {
        Resolved truth = Sets.resolve(Sets.json("{'model':'%s','scenarios':1,'years':100,'seed':1,%s}", model, fields));
        MemorySet history = Sets.generate(truth, Sets.ENGINE);
        List<String> names = List.of(series.split(" "));
        Estimate estimate = Binder.bind(
                        Sets.json("{'model':'%s','dataset':''%s}", model, point(model)), Estimation.class)
                .run(Readers.history(
                        "",
                        "history.csv",
                        table(names, names.stream().map(history::paths).toArray(double[][]::new))));
        assertThat(estimate.standardErrors())
                .hasSize(unknowns)
                .allSatisfy((name, error) -> assertThat(estimate.parameters().get(name))
                        .as(name)
                        .isCloseTo(
                                truth.request()
                                        .parameters()
                                        .at("/" + name.replace('.', '/'))
                                        .asDouble(),
                                within(4 * error)));
    }

    @ParameterizedTest
    @MethodSource("models")
    @OverHttp
    void constantShortAndOutlierRiddenSeriesGetAFiniteAnswerOrAReason(String model) {
        SplittableRandom random = new SplittableRandom(1);
        Function<double[], Client.Reply> run = values -> model.startsWith("academy")
                ? estimate(
                        model,
                        List.of("1y", "20y"),
                        Arrays.stream(values).map(value -> value * value).toArray(),
                        values)
                : estimate(model, List.of("price"), values);
        assertThat(run.apply(Vectors.filled(200, 0.05)).expect(422).text()).contains("constant");
        assertThat(run.apply(new double[] {0.05, 0.06, 0.04}).expect(422).text())
                .contains("at least");
        Client.Reply wild = run.apply(IntStream.range(0, 150)
                .mapToDouble(t -> t % 70 == 69 ? 0.45 : 0.05 + 0.001 * random.nextGaussian())
                .toArray());
        assertThat(wild.status()).isIn(200, 422);
        assertThat(wild.text()).doesNotContain("NaN", "Infinity");
    }

    /** The likelihood of these years has a long, narrow ridge. */
    @ParameterizedTest
    @ValueSource(strings = {"1993-10", "1994"})
    @OverHttp
    void theSearchSettlesOnFredsHistory(String from) throws IOException {
        String dataset = client.upload(
                        "/v1/datasets",
                        Map.of(
                                "a.csv",
                                Files.readAllBytes(Reference.file("downloads/fred/DGS1.csv")),
                                "b.csv",
                                Files.readAllBytes(Reference.file("downloads/fred/DGS20.csv"))))
                .json()
                .path("id")
                .asString();
        assertThat(client.post("/v1/estimations", "{'model':'academy-2008','dataset':'%s','from':'%s'}", dataset, from)
                        .ok()
                        .json()
                        .path("standardErrors"))
                .hasSize(10);
        assertThat(client.post("/v1/estimations", "{'model':'academy-2008','dataset':'%s'}", dataset)
                        .ok()
                        .text())
                .contains("'DGS20' lacks 1987-01");
    }

    @Test
    @OverHttp
    void anEstimateTakesItsPointFromTheWindowAndIsChecked() throws IOException {
        String request = "{'model':'academy-2008','dataset':'" + Uploads.fredTreasuries() + "','from':'1993-10-01'%s}";
        JsonNode own = client.post("/v1/estimations", request, "").ok().json();
        assertThat(own.at("/parameters/tau2").asDouble()).isPositive();
        assertThat(own.path("check").findValuesAsString("farApart"))
                .isNotEmpty()
                .containsOnly("false");
        assertThat(client.post("/v1/estimations", request, ",\"meanReversionPoint\":0.055")
                        .ok()
                        .text())
                .contains("far from history in its share of months inverted");
    }
}

package io.scengen.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.request.Recipe;
import io.scengen.request.Resolved;
import io.scengen.scenario.Description;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.YieldBasis;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What every model and preset promises. */
class ModelContractTest {
    static Stream<Named<ObjectNode>> everyPreset() {
        return Models.all().stream()
                .flatMap(model -> model.presets().stream().map(preset -> {
                    ObjectNode request = Sets.json(
                            "{'model':'%s','preset':'%s','months':132,'step':'month','seed':11}",
                            model.name(), preset.name());
                    request.put("scenarios", model.fixedCount().orElse(1100));
                    Sets.resolve(request)
                            .run()
                            .simulation()
                            .series()
                            .forEach(series -> request.withArray("series").add(series.name()));
                    return Named.of(model.name() + "/" + preset.name(), request);
                }));
    }

    static Stream<Named<ObjectNode>> everySampling() {
        return Stream.concat(
                everyPreset(),
                everyPreset()
                        .filter(named ->
                                Sets.resolve(named.getPayload()).request().sampling() != null)
                        .map(named -> Named.of(
                                named.getName() + "/sobol", named.getPayload().put("sampling", "sobol"))));
    }

    /** The service treats a model's presets alike, so the last stands for all. */
    static List<Named<ObjectNode>> everyModel() {
        return Trials.of(List.copyOf(everySampling()
                .collect(Collectors.toMap(
                        named -> named.getName().replaceFirst("/[^/]*", ""),
                        named -> named,
                        (earlier, later) -> later,
                        LinkedHashMap::new))
                .values()));
    }

    static Stream<Named<ObjectNode>> everyRandomPreset() {
        return everyPreset()
                .filter(named -> Sets.resolve(named.getPayload()).request().seed() != null);
    }

    private static MemorySet generate(JsonNode request) {
        return Sets.generate(Sets.resolve(request), Sets.ENGINE);
    }

    static String hash(MemorySet set) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Series series : set.layout().series()) {
                ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * set.paths(series.name()).length);
                bytes.asDoubleBuffer().put(set.paths(series.name()));
                digest.update(bytes);
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The hashes are a promise to users: one changes only to correct a wrong result. */
    @Test
    void theValuesOfEveryPresetArePinned() throws IOException {
        Stream<Named<ObjectNode>> variants = Stream.of(
                Named.of(
                        "academy-airg/workbook-numbers",
                        Sets.json("{'model':'academy-airg','scenarios':300,'series':['rates','funds']}")),
                Named.of(
                        "academy-airg/spot-antithetic",
                        Sets.json(
                                "{'model':'academy-airg','scenarios':100,'seed':-1,'antithetic':true,'parameters':{'yields':'spot'}}")));
        String actual = Stream.concat(everySampling(), variants)
                .map(named -> named.getName() + " " + hash(generate(named.getPayload())) + "\n")
                .collect(Collectors.joining());
        Files.writeString(Path.of("target", "pinned-hashes.txt"), actual);
        assertThat(actual).isEqualTo(Files.readString(Path.of("src/test/resources/pinned-hashes.txt")));
    }

    @ParameterizedTest
    @MethodSource("everySampling")
    void valuesAreFiniteAndTheSameOnAnyNumberOfThreads(ObjectNode request) {
        MemorySet set = Sets.generate(Sets.resolve(request), Sets.engine(1));
        set.layout()
                .series()
                .forEach(series -> assertThat(
                                Arrays.stream(set.paths(series.name())).allMatch(Double::isFinite))
                        .as(series.name())
                        .isTrue());
        assertThat(hash(Sets.generate(Sets.resolve(request), Sets.engine(5)))).isEqualTo(hash(set));
    }

    @ParameterizedTest
    @MethodSource("everySampling")
    void aScenarioDoesNotDependOnTheCountHorizonStepOrOtherSeries(ObjectNode request) {
        MemorySet whole = generate(request);
        Resolved resolved = Sets.resolve(request);
        boolean anyCount = resolved.design() != Roster.Design.CHOSEN
                && resolved.run().simulation().targetMeans().isEmpty();
        for (Series series : Trials.of(whole.layout().series())) {
            ObjectNode less = request.deepCopy()
                    .put("months", 24)
                    .put("step", "quarter")
                    .put("scenarios", anyCount ? 7 : resolved.scenarios());
            less.putArray("series").add(series.name());
            double[] monthly = Sets.path(whole, series.name(), 7);
            assertThat(Sets.path(generate(less), series.name(), 7))
                    .containsExactly(IntStream.rangeClosed(0, 8)
                            .mapToDouble(quarter -> monthly[3 * quarter])
                            .toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("everyModel")
    @OverHttp
    void throughTheServiceInManyPartsItGivesTheSameBitsAndSoDoesItsResolvedRequest(ObjectNode request) {
        Client client = LocalService.CLIENT.waiting();
        ObjectNode unseeded = request.deepCopy().without("seed");
        Client.Reply first = client.post(Client.SETS, unseeded);
        String tail = "/scenarios.csv?decimals=full&numbers=" + request.get("scenarios");
        JsonNode resolved = first.json().get("request");
        Client.Reply second = client.post(Client.SETS, resolved);
        assertThat(second.json().get("request")).isEqualTo(resolved);
        assertThat(client.get(second.succeeded() + "/scenarios.parquet").header("ETag"))
                .isNotNull()
                .isEqualTo(client.get(first.succeeded() + "/scenarios.parquet").header("ETag"));
        MemorySet inMemory = generate(resolved);
        double[][] rows = client.get(first.succeeded() + tail).numbers();
        for (Series series : inMemory.layout().series()) {
            int column = 2 + inMemory.layout().indexOf(series.name());
            assertThat(Arrays.stream(rows).mapToDouble(row -> row[column]).toArray())
                    .containsExactly(
                            Sets.path(inMemory, series.name(), inMemory.roster().size()));
        }
    }

    @ParameterizedTest
    @MethodSource("everyRandomPreset")
    void antitheticPartnersMoveInOppositeDirections(ObjectNode request) {
        MemorySet set = generate(request.put("antithetic", true).put("months", 2));
        for (Series series : set.layout().series()) {
            double[] values = Sets.at(set, series.name(), 2);
            double[] odd = IntStream.range(0, values.length / 2)
                    .mapToDouble(pair -> values[2 * pair])
                    .toArray();
            double[] even = IntStream.range(0, values.length / 2)
                    .mapToDouble(pair -> values[2 * pair + 1])
                    .toArray();
            // Independent scenarios would give 0 with a standard error of 0.04.
            assertThat(new SpearmansCorrelation().correlation(odd, even))
                    .as(series.name())
                    .isLessThan(-0.5);
        }
    }

    @Test
    @OverHttp
    void everyExampleRuns() throws IOException {
        Client client = LocalService.CLIENT.waiting();
        for (String model : Trials.of(Models.names())) {
            String set = client.post(Client.SETS, Files.readAllBytes(Path.of("examples", model + ".json")))
                    .succeeded();
            assertThat(client.get(set).json().at("/request/model").asString()).isEqualTo(model);
            client.delete(set).expect(204);
        }
    }

    @ParameterizedTest
    @MethodSource("everyPreset")
    void itSaysWhatEachOfItsSeriesMeans(ObjectNode request) {
        Resolved resolved = Sets.resolve(request);
        Recipe<?> recipe =
                Recipe.of(Json.MAPPER.valueToTree(resolved.request())).orElseThrow();
        Description description = describe(recipe);
        List<Series> offered = resolved.run().simulation().series();
        assertThat(description.measure()).isNotEqualTo(ProbabilityMeasure.UNKNOWN);
        assertThat(description.roles().keySet()).containsExactlyInAnyOrderElementsOf(Series.names(offered));
        for (Series series : offered) {
            SeriesRole role = description.role(series.name());
            assertThat(role.role().kind().orElse(series.kind()))
                    .as(series.name())
                    .isEqualTo(series.kind());
            assertThat(role.term() != null)
                    .as(series.name())
                    .isEqualTo(role.role().hasTerm());
            if (role.role() == Role.YIELD && series.basis() != null) {
                assertThat(role.basis()).as(series.name()).isEqualTo(YieldBasis.of(series.basis()));
            }
        }
    }

    private static <P extends Record> Description describe(Recipe<P> recipe) {
        return ((Describing<P>) recipe.model()).describe(recipe.parameters());
    }

    /** This is all that is known of what was asked for an earlier release's set. */
    @ParameterizedTest
    @MethodSource("everyPreset")
    void itsDifferencesFromAnyPresetGiveItsParametersAgain(ObjectNode request) {
        ObjectNode whole = Json.MAPPER.valueToTree(Sets.resolve(request).request());
        for (Preset<?> other : Recipe.modelOf(whole).orElseThrow().presets()) {
            ObjectNode moved = Json.MAPPER.valueToTree(
                    Sets.resolve(whole.deepCopy().put("preset", other.name())).request());
            JsonNode again = Json.MAPPER.valueToTree(Sets.resolve(moved.deepCopy()
                            .set("parameters", Recipe.of(moved).orElseThrow().overrides()))
                    .request());
            assertThat(again).isEqualTo(moved);
        }
    }
}

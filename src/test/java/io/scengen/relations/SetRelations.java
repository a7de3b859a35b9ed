package io.scengen.relations;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import tools.jackson.databind.JsonNode;

/** What must hold of any set, however it was made. Each takes the set's path. */
record SetRelations(Client client) {
    private static final List<String> PRODUCTS = List.of(
            "{'product':'rate-guarantee'}",
            "{'product':'market-exposure'}",
            "{'product':'variable-annuity','parameters':{'years':3}}",
            "{'product':'european-calls','parameters':{'discount':'deflator'}}",
            "{'product':'loss-reserve','parameters':{'payments':[1,2]}}");

    String fingerprint(String set) {
        return client.get(set + "/fingerprint").ok().text();
    }

    /** Null if it is refused, as a request that cannot be met. */
    String attempt(String path, JsonNode body) {
        Client.Reply reply = client.post(path, body);
        return reply.status() == 422 ? null : reply.succeeded();
    }

    void anAcceptedChangeAltersTheValuesOrSaysSo(String set, String changes) {
        String variant = attempt(set + "/variants", Sets.json(changes));
        if (variant != null) {
            assertThat(warnings(variant).toString().contains("alter no value"))
                    .as("A change that alters nothing says so")
                    .isEqualTo(fingerprint(variant).equals(fingerprint(set)));
        }
    }

    /** Picks stand for their parent only on its random numbers, on which its paths end in much the same order. */
    void aVariantOfPicksMovesWithThemOrIsRefused(String set, String changes) {
        String few = client.post(
                        set + "/selections",
                        "{'method':'pivot','size':%d}",
                        Math.min(20, client.get(set).json().path("scenarios").asInt()))
                .succeeded();
        String variant = attempt(few + "/variants", Sets.json(changes));
        if (variant != null) {
            String series = client.get(few).json().at("/request/series/0").asString();
            double[][] moves = Stream.of(few, variant)
                    .map(each -> Arrays.stream(client.get(each + "/scenarios.csv?series=" + series)
                                    .numbers())
                            .filter(row -> row[1] == 48)
                            .mapToDouble(row -> row[row.length - 1])
                            .toArray())
                    .toArray(double[][]::new);
            assertThat(new SpearmansCorrelation().correlation(moves[0], moves[1]))
                    .as("A variant of picks moves with them")
                    .isPositive();
        }
    }

    private List<String> warnings(String set) {
        return client.get(set)
                .json()
                .path("warnings")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    /** A variant's values are new, so it is held only to the warnings about its curve and its picks. */
    void itHasTheWarningsThatStillHold(String set, String parent) {
        boolean selected = client.get(set).json().path("origin").asString().equals("selected");
        assertThat(warnings(set))
                .as("A set has its parent's warnings")
                .containsAll(warnings(parent).stream()
                        .filter(warning -> selected || warning.contains("curve lacks"))
                        .toList());
        assertThat(warnings(set).toString().contains("batch")
                        || !warnings(parent).toString().contains("batch"))
                .as("A batch stays a batch")
                .isTrue();
    }

    void equalWeightsCanCarryTheParents(String set, String parent) {
        JsonNode child = client.get(set).json();
        if (child.at("/request/method").asString("").equals("significance")
                || child.path("request").has("weights")) {
            double[][] rows = client.get(parent + "/scenarios.csv?decimals=full&step=year")
                    .numbers();
            double heaviest = client.get(parent).json().path("weighted").asBoolean()
                    ? Arrays.stream(rows).mapToDouble(row -> row[2]).max().orElseThrow()
                    : 0;
            assertThat(heaviest)
                    .as("Equal weights carry the heaviest scenario")
                    .isLessThanOrEqualTo(1.0 / child.path("scenarios").asInt() + 1e-9);
        }
    }

    void thePacksRequestsGiveItsFingerprint(String set) throws IOException {
        Map<String, String> pack =
                Archives.unzip(client.get(set + "/evidence.zip").ok().bytes());
        String route = pack.containsKey("parent-request.json")
                ? client.post(Client.SETS, Json.MAPPER.readTree(pack.get("parent-request.json")))
                                .succeeded() + "/selections"
                : Client.SETS;
        assertThat(fingerprint(client.post(route, Json.MAPPER.readTree(pack.get("request.json")))
                        .succeeded()))
                .as("The pack's requests give its fingerprint")
                .contains(pack.get("fingerprint.txt").strip());
    }

    String imported(String set, String download, String options) {
        return client.post(
                        Uploads.IMPORTS + options,
                        client.get(set + download).ok().bytes())
                .succeeded();
    }

    /** What each use gives by default, without the names. A use that is refused must be so for both sets. */
    List<Object> figures(String set, boolean picks) {
        List<Object> figures = new ArrayList<>();
        figures.add(client.get(set + "/calibration?criteria=naic-goes").json().findValues("value"));
        figures.add(client.get(set + "/funnel").ok().json().path("percentiles"));
        figures.add(client.get(set + "/statistics?series=spread").json().findValues("mean"));

        PRODUCTS.forEach(product ->
                figures.add(client.post(set + "/projections", product).json().at("/result/cte")));
        if (picks) {
            Stream.of(1, 2)
                    .forEach(version -> figures.add(client.get(client.post(
                                                    set + "/selections",
                                                    "{'method':'tail','methodVersion':%d,'size':5}",
                                                    version)
                                            .succeeded()
                                    + "/picks.csv")
                            .text()));
        }
        return figures;
    }

    /** A CSV file has no place for roles, so they are stated as the set shows them. */
    void renamedOrImportedItGivesTheSameFigures(String origin) {

        String set = imported(origin, "/scenarios.parquet", "");
        JsonNode view = client.get(set).json();
        assertThat(view.path("series"))
                .as("From Parquet")
                .isEqualTo(client.get(origin).json().path("series"));
        List<Object> expected = figures(set, true);
        String renames = IntStream.range(0, view.path("series").size())
                .mapToObj(i -> view.at("/series/" + i + "/name").asString() + ":S" + i)
                .collect(Collectors.joining(","));
        String renamed = imported(set, "/scenarios.parquet", "?rename=" + renames);
        assertThat(figures(renamed, true)).as("Renamed").isEqualTo(expected);
        String roles = view.path("series")
                .valueStream()
                .map(series -> series.path("name").asString() + ":"
                        + Stream.of("role", "term", "basis", "fund", "rating", "currency")
                                .filter(field -> series.has(field)
                                        && (field.equals("role")
                                                || !series.path("role")
                                                        .asString()
                                                        .equals("other")))
                                .map(field -> series.get(field).asString())
                                .collect(Collectors.joining("/")))
                .collect(Collectors.joining(","));
        assertThat(figures(
                        imported(
                                set,
                                "/scenarios.csv?decimals=full",
                                "?units=decimal&values=cumulative&roles=" + roles + "&measure="
                                        + view.path("measure").asString()),
                        false))
                .as("From CSV")
                .isEqualTo(expected.subList(0, expected.size() - 2));
        if (view.findValuesAsString("basis").stream()
                        .filter("continuous-spot"::equals)
                        .count()
                < Tenor.COUNT) {
            String unzipped = imported(renamed, "/airg.zip?decimals=full", "");
            assertThat(fingerprint(unzipped)).isEqualTo(fingerprint(renamed));
            assertThat(client.get(unzipped).json().path("series"))
                    .as("From the workbook's files")
                    .isEqualTo(client.get(renamed).json().path("series"));
        }
    }

    /** Each bound lies just inside what the parent has. */
    void aSubsetPassesTheCriteriaThatItWasMadeFor(String set) {
        String tests = Stream.of(12, 24, 48)
                .flatMap(month -> Stream.of(10, 50, 90)
                        .map(level -> String.format(
                                Locale.ROOT,
                                "{'series':'rate_20y','month':%d,'percentile':%d,'max':%s}",
                                month,
                                level,
                                client.get(set + "/funnel?percentiles=" + level)
                                                .json()
                                                .at("/percentiles/" + level + "/" + month)
                                                .asDouble()
                                        + 1e-5)))
                .collect(Collectors.joining(",", "{'tests':[", "]}"));
        String few = client.post(set + "/selections", "{'method':'tail','size':40,'ownCriteria':%s}", tests)
                .succeeded();
        assertThat(client.post(few + "/calibration", tests)
                        .ok()
                        .json()
                        .path("passed")
                        .asBoolean())
                .as("A subset passes its own criteria")
                .isTrue();
    }
}

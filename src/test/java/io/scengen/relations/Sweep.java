package io.scengen.relations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.function.Executable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Crosses every way of making a set with every way of using one, on made-up curves. A new way joins by a line in one of the lists. */
final class Sweep {
    /** One relation on one set. */
    record Case(String name, Executable check) {}

    private static final String SMALL = "'seed':7,'scenarios':160,'years':4";
    private static final String MARKET = "'model':'market-consistent'," + SMALL;

    /** Beside these, every model of the catalogue is an origin. */
    private static final Map<String, String> ORIGINS = new TreeMap<>(Map.of(
            "spot",
                    "{'model':'academy-airg','series':['rates','funds'],'parameters':{'yields':'spot','beta1':0.01},"
                            + SMALL + "}",
            "thin-curve", "{'model':'academy-c3p1','curve':{'1y':0.02,'20y':0.035}," + SMALL + "}",
            "stated", "{'parameters':{'indices':[{'name':'stocks','volatility':0.3}]}," + MARKET + "}",
            "correlated", "{'sampling':'sobol','parameters':{'correlation':[[1,0.4],[0.4,1]]}," + MARKET + "}",
            "smith-wilson",
                    "{'discountCurve':{'currency':'SEK','kind':'swap','rates':{'1y':0.02,'10y':0.026,'20y':0.028,'30y':0.027},'extrapolation':{'method':'smith-wilson','ufr':0.033,'lastLiquidPoint':'20y'}},"
                            + MARKET + "}"));

    private static final String INDEX_ADDED =
            "{'parameters':{'indices':[{'name':'equity','volatility':0.2},{'name':'property','volatility':0.1}]}}";
    private static final List<String> CHANGES =
            List.of("{'months':24,'step':'quarter'}", "{'antithetic':true}", INDEX_ADDED);
    private static final List<String> SHIFTS =
            List.of("{'curveShift':{'20y':0,'30y':0.01}}", "{'volatilityShift':{'rates':0}}");

    /** Each makes a set from another, by a route and a body. */
    private static final List<Map.Entry<String, String>> STEPS = List.of(
            Map.entry("/selections", "{'method':'pivot','size':%d}"),
            Map.entry("/selections", "{'method':'adaptive','size':%d}"),
            Map.entry("/selections", "{'method':'significance','size':%d}"),
            Map.entry("/selections", "{'method':'tail','size':%d}"),
            Map.entry("/selections", "{'method':'tail','weights':'equal','size':%d}"),
            Map.entry("/selections", "{'method':'clara','size':%d}"),
            Map.entry("/variants", "{'curveShift':0.005}"),
            Map.entry("/variants", "{'months':36}"));

    private static final List<String> PRODUCTS = List.of(
            "{'product':'rate-guarantee'}",
            "{'product':'market-exposure'}",
            "{'product':'variable-annuity','parameters':{'years':3}}",
            "{'product':'european-calls','parameters':{'discount':'deflator'}}",
            "{'product':'loss-reserve','parameters':{'payments':[1,2]}}");

    private final Client client;
    private final Map<String, ObjectNode> origins = new LinkedHashMap<>();
    private final Map<String, List<String>> presets = new HashMap<>();
    private final Map<String, String> made = new HashMap<>();

    Sweep(Client service) {
        client = service.waiting();
        for (JsonNode model : client.get("/v1/models").ok().json().path("items")) {
            String name = model.path("name").asString();
            presets.put(
                    name,
                    model.path("presets")
                            .valueStream()
                            .map(preset -> preset.path("name").asString())
                            .toList());
            ObjectNode request =
                    Sets.json("{'model':'%s',%s}", name, model.path("random").asBoolean() ? SMALL : "'years':4");
            origins.put(
                    name,
                    model.path("series").findValuesAsString("name").contains("fund_corp")
                            ? request.set("series", Json.MAPPER.valueToTree(List.of("rates", "funds")))
                            : request);
        }
        ORIGINS.forEach((name, request) -> origins.put(name, Sets.json(request)));
    }

    List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        origins.forEach((origin, request) -> {
            List<String> all = presets.get(request.path("model").asString());
            String otherPreset = "{'preset':'" + all.get(all.size() - 1) + "'}";
            Stream.concat(Stream.of(otherPreset), CHANGES.stream())
                    .forEach(changes -> cases.add(new Case(
                            "fresh " + origin + " " + changes,
                            () -> aVariantEqualsTheFreshRequestOrIsRefused(origin, Sets.json(changes)))));
            SHIFTS.forEach(changes -> cases.add(new Case(
                    "effect " + origin + " " + changes,
                    () -> anAcceptedChangeAltersTheValuesOrSaysSo(set(origin), changes))));
            cases.add(new Case(
                    "picks " + origin, () -> aVariantOfPicksMovesWithThemOrIsRefused(set(origin), otherPreset)));
        });
        // Each origin takes its turn of the pairs of steps, and a fuller run takes more turns.
        List<List<Integer>> pairs = new ArrayList<>(IntStream.range(0, STEPS.size() * STEPS.size())
                .mapToObj(i -> List.of(i / STEPS.size(), i % STEPS.size()))
                .toList());
        Collections.shuffle(pairs, new Random(24));
        List<String> names = List.copyOf(origins.keySet());
        IntStream.range(0, Math.max(names.size(), Trials.of(pairs.size())))
                .forEach(i -> cases.add(chain(
                        names.get(i % names.size()),
                        pairs.get(i).get(0),
                        pairs.get(i).get(1))));
        cases.addAll(List.of(
                chain("academy-airg", 1, 7),
                chain("academy-airg", 0, 2),
                chain("academy-airg", 3, 5),
                chain("thin-curve", 6, 7)));
        Stream.concat(Stream.of("market-consistent", "spot", "new-york-letter"), Trials.of(names).stream())
                .distinct()
                .forEach(origin -> cases.add(
                        new Case("renamed " + origin, () -> renamedOrImportedItGivesTheSameFigures(set(origin)))));
        cases.add(new Case("stored", this::storingMoreSeriesChangesNoPick));
        cases.add(new Case("letter-case", this::theLetterCaseOfANameChangesNoFigure));
        Stream.of("academy-airg", "spot")
                .forEach(origin -> cases.add(
                        new Case("criteria " + origin, () -> aSubsetPassesTheCriteriaThatItWasMadeFor(set(origin)))));
        return cases;
    }

    private String set(String origin) {
        return made.computeIfAbsent(
                origin, name -> client.post(Client.SETS, origins.get(name)).succeeded());
    }

    private String fingerprint(String set) {
        return client.get(set + "/fingerprint").ok().text();
    }

    /** Null if it is refused, as a request that cannot be met. */
    private String attempt(String path, JsonNode body) {
        Client.Reply reply = client.post(path, body);
        return reply.status() == 422 ? null : reply.succeeded();
    }

    private void aVariantEqualsTheFreshRequestOrIsRefused(String origin, ObjectNode changes) {
        String variant = attempt(set(origin) + "/variants", changes);
        JsonNode base = client.get(set(origin)).json().path("request");
        ObjectNode fresh = origins.get(origin).deepCopy().without(changes.has("months") ? "years" : "");
        Stream.of("curve", "valuationDate").filter(base::has).forEach(field -> fresh.set(field, base.get(field)));
        base.path("parameters")
                .optional("meanReversionPoint")
                .ifPresent(point -> fresh.withObjectProperty("parameters").set("meanReversionPoint", point));
        changes.properties()
                .forEach(field -> fresh.set(
                        field.getKey(),
                        field.getKey().equals("parameters")
                                ? fresh.withObjectProperty("parameters").setAll((ObjectNode) field.getValue())
                                : field.getValue()));
        String same = attempt(Client.SETS, fresh);
        if (variant != null) {
            assertThat(same).as("The fresh request is accepted too").isNotNull();
            assertThat(fingerprint(variant))
                    .as("A variant equals the fresh request")
                    .isEqualTo(fingerprint(same));
        } else {
            assertThat(same == null || fresh.at("/parameters").has("correlation"))
                    .as("A variant is refused only where something no longer fits")
                    .isTrue();
        }
    }

    private void anAcceptedChangeAltersTheValuesOrSaysSo(String set, String changes) {
        String variant = attempt(set + "/variants", Sets.json(changes));
        if (variant != null) {
            assertThat(warnings(variant).toString().contains("alter no value"))
                    .as("A change that alters nothing says so")
                    .isEqualTo(fingerprint(variant).equals(fingerprint(set)));
        }
    }

    /** Picks stand for their parent only on its random numbers, which the first month's moves show. */
    private void aVariantOfPicksMovesWithThemOrIsRefused(String set, String changes) {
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
                            .filter(row -> row[1] == 2)
                            .mapToDouble(row -> row[row.length - 1])
                            .toArray())
                    .toArray(double[][]::new);
            assertThat(new SpearmansCorrelation().correlation(moves[0], moves[1]))
                    .as("A variant of picks moves with them")
                    .isGreaterThan(0.5);
        }
    }

    private Case chain(String origin, int first, int second) {
        return new Case("chain " + origin + " " + first + " " + second, () -> {
            String set = set(origin);
            for (int step : List.of(first, second)) {
                JsonNode parent = client.get(set).json();
                String next = attempt(
                        set + STEPS.get(step).getKey(),
                        Sets.json(
                                STEPS.get(step).getValue(),
                                Math.max(2, parent.path("scenarios").asInt() / 3)));
                if (next != null) {
                    itHasTheWarningsThatStillHold(next, set);
                    equalWeightsCanCarryTheParents(next, set);
                    set = next;
                }
            }
            thePacksRequestsGiveItsFingerprint(set);
            // An import's par yields are worked back from its spot rates, and so are near the model's but not the same.
            int from = client.get(set).json().at("/series/0/basis").asString("").endsWith("spot") ? 1 : 0;
            assertThat(figures(imported(set, "/scenarios.parquet", ""), false).stream()
                            .skip(from))
                    .isEqualTo(figures(set, false).stream().skip(from).toList());
        });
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
    private void itHasTheWarningsThatStillHold(String set, String parent) {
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

    private void equalWeightsCanCarryTheParents(String set, String parent) {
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

    private void thePacksRequestsGiveItsFingerprint(String set) throws IOException {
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

    private String imported(String set, String download, String options) {
        return client.post(
                        Uploads.IMPORTS + options,
                        client.get(set + download).ok().bytes())
                .succeeded();
    }

    /** What each use gives by default, without the names. A use that is refused must be so for both sets. */
    private List<Object> figures(String set, boolean picks) {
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
    private void renamedOrImportedItGivesTheSameFigures(String origin) {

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
                        + Stream.of("role", "term", "basis", "fund")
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

    private void storingMoreSeriesChangesNoPick() {
        assertThat(Stream.of("'deflator','equity'", "'deflator','equity','factor_1'", "'factor_1','zcb_10y','equity'")
                        .map(series -> client.generate("{%s,'series':[%s]}", MARKET, series))
                        .map(set -> client.get(
                                        client.post(set + "/selections", "{'method':'tail','size':10}")
                                                        .succeeded() + "/picks.csv")
                                .text())
                        .distinct())
                .as("Storing more series changes no pick")
                .hasSize(1);
    }

    private void theLetterCaseOfANameChangesNoFigure() {
        String csv = client.get(set("market-consistent") + "/scenarios.csv?decimals=full&series=deflator,equity")
                .text();
        assertThat(Stream.of("deflator", "Deflator", "DF", "Z")
                        .map(name -> client.post(
                                        client.post(
                                                                Uploads.IMPORTS + "?values=cumulative",
                                                                csv.replace("deflator", name)
                                                                        .getBytes(UTF_8))
                                                        .succeeded()
                                                + "/projections",
                                        "{'product':'european-calls','parameters':{'discount':'%s'}}",
                                        name)
                                .ok()
                                .json()
                                .at("/details/price"))
                        .distinct())
                .as("The deflator's name changes no price")
                .hasSize(1);
    }

    /** Each bound lies just inside what the parent has. */
    private void aSubsetPassesTheCriteriaThatItWasMadeFor(String set) {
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

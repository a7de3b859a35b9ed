package io.scengen.relations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import io.scengen.testing.Client;
import io.scengen.testing.Sets;
import io.scengen.testing.Uploads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            "stated", "{'parameters':{'indices':[{'name':'equity','volatility':0.3}]}," + MARKET + "}",
            "correlated", "{'sampling':'sobol','parameters':{'correlation':[[1,0.4],[0.4,1]]}," + MARKET + "}",
            "smith-wilson",
                    "{'discountCurve':{'currency':'SEK','kind':'swap','rates':{'1y':0.02,'10y':0.026,'20y':0.028,'30y':0.027},'extrapolation':{'method':'smith-wilson','ufr':0.033,'lastLiquidPoint':'20y'}},"
                            + MARKET + "}"));

    private static final String INDEX_ADDED =
            "{'parameters':{'indices':[{'name':'equity','volatility':0.2},{'name':'property','volatility':0.1}],'correlation':[[1]]}}";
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
            Map.entry("/variants", "{'months':36}"),
            Map.entry("/derivations", "{'years':3,'add':[{'name':'bonds%d','bondFund':{'term':'5y','frequency':2}}]}"));

    private final Client client;
    private final SetRelations relations;
    private final Map<String, ObjectNode> origins = new LinkedHashMap<>();
    private final Map<String, List<String>> presets = new HashMap<>();
    private final Map<String, String> made = new HashMap<>();

    Sweep(Client service) {
        client = service.waiting();
        relations = new SetRelations(client);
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
                    () -> relations.anAcceptedChangeAltersTheValuesOrSaysSo(set(origin), changes))));
            cases.add(new Case(
                    "picks " + origin,
                    () -> relations.aVariantOfPicksMovesWithThemOrIsRefused(set(origin), otherPreset)));
        });
        // The origins take turns at the pairs of steps.
        List<List<Integer>> pairs = new ArrayList<>(IntStream.range(0, STEPS.size() * STEPS.size())
                .mapToObj(i -> List.of(i / STEPS.size(), i % STEPS.size()))
                .toList());
        Collections.shuffle(pairs, new Random(24));
        List<String> names = List.copyOf(origins.keySet());
        IntStream.range(0, pairs.size())
                .forEach(i -> cases.add(chain(
                        names.get(i % names.size()),
                        pairs.get(i).get(0),
                        pairs.get(i).get(1))));
        cases.addAll(List.of(
                chain("academy-airg", 1, 7),
                chain("academy-airg", 0, 2),
                chain("academy-airg", 3, 5),
                chain("thin-curve", 6, 7)));
        names.forEach(origin -> cases.add(
                new Case("renamed " + origin, () -> relations.renamedOrImportedItGivesTheSameFigures(set(origin)))));
        cases.add(new Case("stored", this::storingMoreSeriesChangesNoPick));
        cases.add(new Case("letter-case", this::theLetterCaseOfANameChangesNoFigure));
        Stream.of("academy-airg", "spot")
                .forEach(origin -> cases.add(new Case(
                        "criteria " + origin, () -> relations.aSubsetPassesTheCriteriaThatItWasMadeFor(set(origin)))));
        return cases;
    }

    private String set(String origin) {
        return made.computeIfAbsent(
                origin, name -> client.post(Client.SETS, origins.get(name)).succeeded());
    }

    private void aVariantEqualsTheFreshRequestOrIsRefused(String origin, ObjectNode changes) {
        String variant = relations.attempt(set(origin) + "/variants", changes);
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
        String same = relations.attempt(Client.SETS, fresh);
        if (variant != null) {
            assertThat(same).as("The fresh request is accepted too").isNotNull();
            assertThat(relations.fingerprint(variant))
                    .as("A variant equals the fresh request")
                    .isEqualTo(relations.fingerprint(same));
        } else {
            assertThat(same == null || fresh.at("/parameters").has("correlation"))
                    .as("A variant is refused only where something no longer fits")
                    .isTrue();
        }
    }

    private Case chain(String origin, int first, int second) {
        return new Case("chain " + origin + " " + first + " " + second, () -> {
            String set = set(origin);
            for (int step : List.of(first, second)) {
                JsonNode parent = client.get(set).json();
                String next = relations.attempt(
                        set + STEPS.get(step).getKey(),
                        Sets.json(
                                STEPS.get(step).getValue(),
                                Math.max(2, parent.path("scenarios").asInt() / 3)));
                if (next != null) {
                    relations.itHasTheWarningsThatStillHold(next, set);
                    relations.equalWeightsCanCarryTheParents(next, set);
                    set = next;
                }
            }
            relations.thePacksRequestsGiveItsFingerprint(set);
            // An import's par yields are worked back from its spot rates, and so are near the model's but not the same.
            int from = client.get(set).json().at("/series/0/basis").asString("").endsWith("spot") ? 1 : 0;
            assertThat(relations.figures(relations.imported(set, "/scenarios.parquet", ""), false).stream()
                            .skip(from))
                    .isEqualTo(relations.figures(set, false).stream().skip(from).toList());
        });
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
}

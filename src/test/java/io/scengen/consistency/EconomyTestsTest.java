package io.scengen.consistency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.Json;
import io.scengen.request.Recipe;
import io.scengen.request.Resolved;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.MemorySet;
import io.scengen.testing.Client;
import io.scengen.testing.Economies;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import io.scengen.testing.Trials;
import io.scengen.testing.Uploads;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class EconomyTestsTest {
    /** Runs the tests after one series has been made to grow at a further rate. */
    private static Consistency test(
            ObjectNode request, int scenarios, int years, int seed, String series, double leak) {
        Resolved resolved = Sets.resolve(request.put("scenarios", scenarios)
                .put("years", years)
                .put("step", "year")
                .put("seed", seed));
        Recipe<?> recipe =
                Recipe.of(Json.MAPPER.valueToTree(resolved.request())).orElseThrow();
        MemorySet set = Sets.generate(resolved, Sets.ENGINE);
        double[] paths = set.paths(series);
        Arrays.setAll(paths, i -> paths[i] * Math.exp(leak * (i % (years + 1))));
        Description description = recipe.describe(set.layout().series());
        return EconomyTests.run(
                DescribedSet.of(set, description),
                recipe.economy(12 * years, 0).orElseThrow(),
                new WholeRun(new SimulatedSet(resolved.run(), set.roster()), description),
                null,
                ConsistencyOptions.NONE,
                new Findings());
    }

    /** Skew, a rated fund and foreign assets, with two factors, correlations and a negative curve. */
    @ParameterizedTest
    @CsvSource({"risk-neutral,random", "risk-neutral,sobol", "real-world,random"})
    void everyLineOfAHardEconomyLiesWithinFourStandardErrors(String measure, String sampling) {
        ObjectNode request = Economies.hard(measure).put("sampling", sampling);
        Consistency found =
                test(sampling.equals("sobol") ? request.put("replicates", 128) : request, 16_384, 10, 27, "sp500", 0);

        assertThat(found.tests())
                .filteredOn(line -> line.passed() != null)
                .hasSizeGreaterThan(100)
                .allSatisfy(line -> assertThat(line.estimate())
                        .as(line.toString())
                        .isCloseTo(line.target(), within(4 * line.standardError() + 1e-9)));
        assertThat(found.passed()).isTrue();
        assertThat(found.tests())
                .extracting(Consistency.Line::test)
                .containsAll(
                        measure.equals("real-world")
                                ? Set.of(Consistency.Test.VIEW)
                                : EnumSet.complementOf(EnumSet.of(Consistency.Test.VIEW)));
        assertThat(found.tests()).anyMatch(line -> line.series().contains("tech") && line.passed() == null);
    }

    @Test
    void nineInTenCorrectSetsPass() {
        int sets = Trials.of(100);
        ObjectNode example = Economies.with(Economies.example("risk-neutral"), "/tenors", "['10y']");
        example.set(
                "series",
                Json.MAPPER.valueToTree(Sets.resolve(example).request().series().stream()
                        .filter(name -> !name.startsWith("rate_"))
                        .toList()));

        assertThat(IntStream.range(0, sets)
                        .filter(seed ->
                                test(example, 1000, 10, 1000 + seed, "sp500", 0).passed())
                        .count())
                .isGreaterThanOrEqualTo(9 * sets / 10);
    }

    /** Without its quanto drift of -rho s s_fx, the dollar index grows 0.3 x 0.18 x 0.09 a year more slowly. */
    @ParameterizedTest
    @CsvSource({"risk-neutral,sp500,-0.00486", "risk-neutral,corporate,-0.002", "real-world,equity,-0.01"})
    void aSetThatLeaksFails(String measure, String series, double leak) {
        Consistency found = test(Economies.example(measure), 10_000, 10, 27, series, leak);

        assertThat(found.passed()).isFalse();
        assertThat(found.tests())
                .filteredOn(line -> Boolean.FALSE.equals(line.passed()))
                .extracting(Consistency.Line::series)
                .containsOnly(series);
    }

    @OverHttp
    @Test
    void aVariantChangesTheMeasureAViewOrOneCurrencysCurve() {
        Client client = LocalService.CLIENT.waiting();
        String set = client.generate(
                "{'model':'economy','scenarios':300,'years':2,'seed':3,'series':['equity','usd_spot_10y','spot_10y']}");
        String shifted = client.post(set + "/variants", "{'curveShift':0.01,'shiftCurrency':'USD'}")
                .succeeded();
        String real = client.post(shifted + "/variants", "{'parameters':{'measure':'real-world'}}")
                .succeeded();
        String viewed = client.post(
                        real + "/variants",
                        "{'parameters':{'views':{'currencies':{'USD':{'yields':[{'tenor':'10y','expected':{'1y':0.03}}]}}}}}")
                .succeeded();

        assertThat(Uploads.values(shifted, "usd_spot_10y")[0]).isCloseTo(0.05, within(1e-12));
        assertThat(Uploads.values(shifted, "spot_10y")).isEqualTo(Uploads.values(set, "spot_10y"));
        assertThat(client.get(viewed).json().path("measure").asString()).isEqualTo("real-world");
        assertThat(client.get(viewed + "/market-consistency.csv").ok().text())
                .contains("view,usd_spot_10y,12,10y,model,0.03,", "view,equity,24,,model,0.07,");
        assertThat(client.get(viewed + "/report.html").ok().text()).contains("Each view beside what the set achieves");
        assertThat(client.get(set + "/report.html").ok().text()).contains("Swaption, 10y, USD");
        assertThat(client.post(set + "/variants", "{'curveShift':0.01,'shiftCurrency':'JPY'}")
                        .expect(422)
                        .text())
                .contains("/shiftCurrency");
    }

    @Test
    @OverHttp
    void aSetPassesAgainOnceImportedAndSaysWhatWasNotTested() {
        Client client = LocalService.CLIENT.waiting();
        String set = client.generate("{'model':'economy','scenarios':1000,'years':5,'step':'year','seed':1}");
        String imported = client.post(
                        Uploads.IMPORTS, client.get(set + "/scenarios.parquet").bytes())
                .succeeded();
        JsonNode again = client.get(imported + "/market-consistency").ok().json();

        assertThat(again.path("passed").asBoolean()).isTrue();
        assertThat(again.path("skipped").toString()).contains("equity_price", "sp500", "cpi");
        assertThat(client.get(set + "/report.html").text()).contains("tests pass, and 2 more have no verdict");
        assertThat(client.post(
                                set + "/projections",
                                "{'product':'rate-guarantee','parameters':{'series':'usd_spot_1y'}}")
                        .ok()
                        .text())
                .contains("not converted");
        assertThat(client.post(
                                set + "/projections",
                                "{'product':'european-calls','parameters':{'series':'usd_fx','discount':'deflator'}}")
                        .ok()
                        .text())
                .doesNotContain("not converted");
    }
}

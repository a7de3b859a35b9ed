package io.scengen.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.curve.PublishedCurve;
import io.scengen.format.json.Json;
import io.scengen.history.History;
import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import io.scengen.testing.Sets;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Each mistake in a request is named, with its place and its remedy. */
class RequestResolverTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'scenarioes':5                                          | /scenarioes                    | Did you mean 'scenarios'
            'scenarios':1.5                                         | /scenarios                     | whole number
            'scenarios':'5'                                         | /scenarios                     | whole number
            'scenarios':0                                           | /scenarios                     | at least 1
            'scenarios':10001                                       | /scenarios                     | Give a seed
            'scenarios':1000001,'seed':1                            | /scenarios                     | 1,000,000
            'scenarios':1000000,'seed':1,'years':100                | /scenarios                     | 4,000,000,000
            'years':2000000000                                      | /years                         | 1,200 months
            'years':1,'months':12                                   | /months                        | not both
            'months':14,'step':'quarter'                            | /months                        | whole number of steps
            'seed':9223372036854775808                              | /seed                          | 2^63
            'preset':'2015'                                         | /preset                        | 2016
            'series':['rate_1y','fund']                             | /series/1                      | 'funds'
            'series':[]                                             | /series                        | at least one
            'valuationDate':'2025-02-30'                            | /valuationDate                 | exists
            'valuationDate':'2025-12-31'                            | /curve                         | curve or history
            'curve':{'1y':0.03,'20y':0.04}                          | /parameters/meanReversionPoint | valuationDate
            'curve':{'1y':0.03,'20y':0.04},'valuationDate':'2040-01-31' | /parameters/meanReversionPoint | 2040
            'curve':{'1y':3.48,'20y':0.04}                          | /curve/1y                      | Rates are decimals
            'curve':{'3m':0.07,'6m':0.001,'1y':0.0013,'20y':0.0372} | /curve/3m                      | Rates are decimals
            'curve':{'1y':0.39,'20y':0.0194}                        | /curve/1y                      | Rates are decimals
            'preset':2014                                           | /preset                        | the number
            'parameters':{'mrp':0.04}                               | /parameters/mrp                | mean 'meanReversionPoint'
            'step':'zzz'                                            | /step                          | 'zzz'. Known:
            'curve':{'1y':0.03,'20y':0}                             | /curve/20y                     | above 0
            'curve':{'1y':0.03,'10y':0.04}                          | /curve                         | 20y
            'curve':{'1y':0.03,'20yy':0.04}                         | /curve/20yy                    | '20y'
            'parameters':{'tau3':'NaN'}                             | /parameters/tau3               | a number
            'parameters':{'tau3':1e999}                             | /parameters/tau3               | finite
            'parameters':{'meanReversionPoint':4}                   | /parameters/meanReversionPoint | Rates are decimals
            'parameters':{'funds':{'equityUs':{'sigma':1}}}         | /parameters/funds/equityUs/sigma | 'sigmaV'
            'parameters':{'rho12':0.9,'rho13':0.9,'rho23':-0.9}     | /parameters/rho12              | smallest eigenvalue is -0.8
            'parameters':{'funds':{'correlation':[[1]]}}            | /parameters/funds/correlation  | 11 rows
            """)
    void aMistakeIsNamedWithItsPlaceAndItsRemedy(String fields, String pointer, String advice) {
        assertThat(Sets.problems(() -> Sets.resolve(Sets.json("{'model':'academy-airg',%s}", fields))))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.pointer()).isEqualTo(pointer);
                    assertThat(problem.detail()).contains(advice);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'academy-airg','parameters':{'tau3':2.87}                                        | write 0.0287
        'equity-lognormal','parameters':{'drift':8}                                      | write 0.08
        'academy-airg','valuationDate':'2020-06-30','curve':{'1y':0.25,'20y':0.3}        | taken as 25%
        """)
    void whatMayBeAPercentageDrawsAWarning(String fields, String warning) {
        assertThat(Sets.resolve(Sets.json("{'model':%s}", fields)).warnings()).anyMatch(each -> each.contains(warning));
    }

    @Test
    void everyFaultIsReportedAtOnce() {
        assertThat(Sets.pointers(
                        "{'model':'academy-airg','yers':1,'step':1,'curve':{'1y':3,'20y':4},'parameters':{'beta1':2}}"))
                .containsExactlyInAnyOrder("/yers", "/step", "/curve/1y", "/curve/20y", "/parameters/beta1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'academy-airg','series':['x'],'parameters':{'beta1':2}               | /series/0 /parameters/beta1
        'academy-airg','series':['x'],'valuationDate':'2025-12-31','years':101 | /series/0 /curve /years
        'academy-airg','series':['x'],'curve':7,'years':1,'months':1         | /series/0 /curve /months
        'cas-soa','series':['x'],'curve':{},'months':14,'step':'year'        | /series/0 /curve /months
        'market-gbm','series':['mine'],'parameters':{'assets':[]},'years':101 | /parameters/assets /years
        """)
    void aFaultThatStopsOneCheckLeavesTheOthers(String fields, String pointers) {
        assertThat(Sets.pointers("{'model':%s}", fields)).containsExactlyInAnyOrder(pointers.split(" "));
    }

    @Test
    void everyPresetStandsInForARequestThatCannotRun() {
        for (String name : Models.names()) {
            Model<?> model = Models.named(name).orElseThrow();
            model.presets()
                    .forEach(preset -> aFaultThatStopsOneCheckLeavesTheOthers(
                            "'%s','preset':'%s','series':['x'],'years':101".formatted(name, preset.name()),
                            model.parametersNameSeries() ? "/years" : "/years /series/0"));
        }
    }

    /** Whatever takes the place of whichever value, a request resolves or is refused as invalid. */
    @Property(seed = "1", tries = 1500)
    void noValueAnywhereCausesAnythingButAnAnswer(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String model = Models.names().get(random.nextInt(Models.names().size()));
        JsonNode request = Json.MAPPER.valueToTree(
                Sets.resolve(Sets.json("{'model':'%s','seed':1}", model)).request());
        JsonNode odd = Sets.json(
                        "{'v':[null,true,0,-1,1,1.5,1e308,-1e308,1e-320,'','x',[],{},[null],[[]],[0],{'a':1}]}")
                .get("v");
        JsonNode parent = request;
        while (true) {
            String name =
                    parent.isObject() ? List.copyOf(parent.propertyNames()).get(random.nextInt(parent.size())) : null;
            name = parent == request && random.nextBoolean() ? "parameters" : name;
            int index = random.nextInt(parent.size());
            JsonNode child = name != null ? parent.get(name) : parent.get(index);
            if (child.isEmpty() || random.nextInt(5) == 0) {
                JsonNode value = odd.get(random.nextInt(odd.size()));
                parent = name != null ? ((ObjectNode) parent).set(name, value) : ((ArrayNode) parent).set(index, value);
                break;
            }
            parent = child;
        }
        try {
            assertThat(Sets.resolve(request).scenarios()).isPositive();
        } catch (InvalidInputException refused) {
            assertThat(refused.problems()).allMatch(problem -> problem.pointer() != null);
        }
    }

    @Test
    void aPartialCurveIsInterpolatedWithAWarning() {
        Resolved resolved = Sets.resolve(
                Sets.json("{'model':'academy-airg','valuationDate':'2022-06-30','curve':{'1y':0.01,'20y':0.048}}"));
        assertThat(resolved.request().curve().get(Tenor.Y10)).isCloseTo(0.028, within(1e-15));
        assertThat(resolved.request().parameters().path("meanReversionPoint").asDouble())
                .isEqualTo(0.03);
        assertThat(resolved.warnings().toString()).contains("interpolated", "official list");
    }

    private static String warnings(String request, Object... arguments) {
        return Sets.resolve(Sets.json(request, arguments)).warnings().toString();
    }

    @Test
    void onlyTheWorkbooksParametersGiveTheWorkbooksScenarios() {
        String request = "{'model':'academy-airg','scenarios':1000,'parameters':{%s}}";
        assertThat(warnings(request, "'meanReversionPoint':0.04,'yields':'spot'"))
                .contains("first 1000 of the workbook's");
        assertThat(warnings(request, "'tau3':0.04")).doesNotContain("workbook");
    }

    @Test
    void anAcademySetOf2026IsNotWhatIsPrescribed() {
        for (String model : List.of("academy-airg", "academy-2008", "academy-c3p1", "vm20-exclusion")) {
            String request =
                    "{'model':'%s','valuationDate':'%s','curve':{'1y':0.03,'20y':0.04},'parameters':{'meanReversionPoint':0.04}}";
            assertThat(warnings(request, model, "2026-01-01")).contains("GOES");
            assertThat(warnings(request, model, "2025-12-31")).doesNotContain("GOES");
        }
    }

    /** The same random numbers with and without the curve differ by the shift alone. */
    @Test
    void casSoaSaysHowFarACurveMovesItsLongRun() {
        String request =
                "{'model':'cas-soa','seed':1,'scenarios':1,'years':100,'series':['rate_3m'],'parameters':{'floorNominal':false}%s}";
        String curve = ",'curve':{'3m':0.03,'30y':0.04}";
        double gap = Sets.at(Sets.generate(request, curve), "rate_3m", 1200)[0]
                - Sets.at(Sets.generate(request, ""), "rate_3m", 1200)[0];
        assertThat(warnings(request, curve))
                .contains((gap > 0 ? "raises" : "lowers") + " nominal yields and stock returns by "
                        + Words.roughly(100 * Math.abs(gap)) + " points");
        assertThat(warnings(request, "")).doesNotContain("long run");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.99, -0.9999, -1, -0.95})
    void aSuggestedMatrixKeepsTheFactorsOwnCorrelation(double fitted) {
        String request = "{'model':'market-consistent','preset':'g2','parameters':{'correlation':%s}}";
        String detail = Sets.problems(() ->
                        Sets.resolve(Sets.json(request, "[[1," + fitted + ",0.2],[" + fitted + ",1,0.2],[0.2,0.2,1]]")))
                .get(0)
                .detail();
        JsonNode taken = Sets.resolve(Sets.json(request, detail.substring(detail.indexOf("[["))))
                .request()
                .parameters()
                .path("correlation");
        assertThat(taken.at("/0/1").asDouble()).isEqualTo(fitted);
        // Equal correlations c with both factors are valid up to c^2 = (1 + rho) / 2.
        assertThat(taken.at("/2/0").asDouble()).isCloseTo(Math.sqrt((1 + fitted) / 2), within(0.001));
    }

    @Test
    void theCurrencyChoosesEiopasCurve() {
        Function<String, PublishedCurve> flat = code -> new PublishedCurve(
                code,
                "Of " + code,
                LocalDate.of(2025, 6, 30),
                false,
                20,
                60,
                0.033,
                0.1,
                Vectors.filled(150, code.equals("UK") ? 0.04 : 0.02),
                null);
        RequestResolver resolver = new RequestResolver(
                Limits.DEFAULT,
                id -> new History(
                        List.of(), Stream.of("EUR", "DE", "UK").map(flat).toList()));
        Function<String, Resolved> resolve = fields -> resolver.resolve(
                Sets.json("{'model':'market-consistent','discountCurve':{'kind':'eiopa','dataset':'d',%s}}", fields));
        assertThat(resolve.apply("'currency':'GBP'").request().discountCurve().rates())
                .containsEntry("10y", 0.04);
        assertThat(resolve.apply("'country':'UK'").request().discountCurve().currency())
                .isEqualTo("GBP");
        assertThat(resolve.apply("'country':'UK','currency':'EUR'").warnings().toString())
                .contains("is in GBP");
        assertThat(Sets.problems(() -> resolve.apply("'currency':'JPY'")).get(0).pointer())
                .isEqualTo("/discountCurve/country");
    }

    @Test
    void aTenorMayBeTypedInAnyUsualWay() {
        String request = "{'model':'market-consistent','seed':1,'curve':{%s},'parameters':{'tenors':[%s]}}";
        assertThat(Sets.resolve(Sets.json(request, "'6 Mo':0.02,'12M':0.021,'5Yr':0.025,'10Y':0.03", "'10 years'"))
                        .request())
                .isEqualTo(Sets.resolve(Sets.json(request, "'6m':0.02,'1y':0.021,'5y':0.025,'10y':0.03", "'10y'"))
                        .request());
        assertThat(Sets.pointers(request, "'12M':0.02,'1y':0.03", "")).contains("/curve/1y");
    }
}

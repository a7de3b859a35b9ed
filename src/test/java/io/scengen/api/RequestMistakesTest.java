package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.json.Json;
import io.scengen.model.Model;
import io.scengen.model.Models;
import io.scengen.scenario.InvalidInputException;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class RequestMistakesTest {
    private final Client client = LocalService.shared().client();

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
            'curve':{'1y':0.03,'20yr':0.04}                         | /curve/20yr                    | '20y'
            'parameters':{'tau3':'NaN'}                             | /parameters/tau3               | a number
            'parameters':{'tau3':1e999}                             | /parameters/tau3               | finite
            'parameters':{'meanReversionPoint':4}                   | /parameters/meanReversionPoint | Rates are decimals
            'parameters':{'funds':{'equityUs':{'sigma':1}}}         | /parameters/funds/equityUs/sigma | 'sigmaV'
            'parameters':{'rho12':0.9,'rho13':0.9,'rho23':-0.9}     | /parameters/rho12              | smallest eigenvalue is -0.8
            'parameters':{'funds':{'correlation':[[1]]}}            | /parameters/funds/correlation  | 11 rows
            """)
    void aMistakeIsNamedWithItsPlaceAndItsRemedy(String fields, String pointer, String advice) {
        Client.Reply reply = client.post(Client.SETS, "{'model':'academy-airg'," + fields + "}")
                .expect(422);
        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.json().path("errors")).hasSize(1);
        assertThat(reply.json().at("/errors/0/pointer").asString()).isEqualTo(pointer);
        assertThat(reply.json().at("/errors/0/detail").asString()).contains(advice);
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
    void aMalformedAddressGetsProblemDetailsToo() throws IOException {
        for (String path : List.of("/v1/scenario-sets/%zz", "/v1/scenario-sets?status=[a|b]")) {
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(client.base()).getPort())) {
                socket.getOutputStream()
                        .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                                .getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .contains("application/problem+json", path.contains("%") ? "percent sign" : "Unknown value");
            }
        }
    }

    @Test
    void everyFaultIsReportedAtOnce() {
        JsonNode problem = client.post(
                        Client.SETS,
                        "{'model':'academy-airg','yers':1,'step':1,'curve':{'1y':3,'20y':4},'parameters':{'beta1':2}}")
                .expect(422)
                .json();
        assertThat(problem.path("errors").findValuesAsString("pointer"))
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
        assertThat(client.post(Client.SETS, "{'model':" + fields + "}")
                        .expect(422)
                        .json()
                        .path("errors")
                        .findValuesAsString("pointer"))
                .containsExactlyInAnyOrder(pointers.split(" "));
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

    @Test
    void anUnknownIdIsReportedAtItsFieldOrParameter() {
        String set = client.generate("{'model':'academy-airg','scenarios':10}");
        for (String route : List.of(
                "calibration?benchmark",
                "funnel.svg?series=rate_1y&compare",
                "fit?series=rate_1y&dataset",
                "histogram?series=rate_1y&dataset")) {
            assertThat(client.get(set + "/" + route + "=gone")
                            .expect(404)
                            .json()
                            .at("/errors/0/parameter")
                            .asString())
                    .isEqualTo(route.replaceAll(".*[?&]", ""));
        }
        assertThat(client.post(Client.SETS, "{'model':'academy-airg','history':'gone'}")
                        .expect(404)
                        .json()
                        .at("/errors/0/pointer")
                        .asString())
                .isEqualTo("/history");
        assertThat(client.post("/v1/estimations", "{'model':'equity-lognormal','dataset':'gone'}")
                        .expect(404)
                        .json()
                        .at("/errors/0/pointer")
                        .asString())
                .isEqualTo("/dataset");
    }

    @Test
    void whatIsNoJsonIs400AndTooMuchIs413() {
        for (String body :
                List.of("", "{", "model=x", "{'a':1,'a':2}", "{} {}", "[".repeat(40) + "]".repeat(40), "{'a':nan}")) {
            assertThat(client.post(Client.SETS, body).expect(400).text())
                    .doesNotContain("jackson", "Exception", "Feature");
        }
        client.post(Client.SETS, " ".repeat(33 << 20).getBytes(UTF_8)).expect(413);
        client.post(Client.SETS, "[]").expect(422);
        client.get("/v1/nothing").expect(404);
        client.get(Client.SETS + "/nothing").expect(404);
        assertThat(client.delete("/v1/models").expect(405).header("Allow")).isEqualTo("GET");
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
        JsonNode set = client.post(
                        Client.SETS,
                        "{'model':'academy-airg','scenarios':1,'valuationDate':'2022-06-30','curve':{'1y':0.01,'20y':0.048}}")
                .json();
        assertThat(set.at("/request/curve/10y").asDouble()).isCloseTo(0.028, within(1e-15));
        assertThat(set.at("/request/parameters/meanReversionPoint").asDouble()).isEqualTo(0.03);
        assertThat(set.path("warnings").toString()).contains("interpolated", "official list");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0", "-5|-5", "\"7\"|7", "9223372036854775807|\"9223372036854775807\""})
    void anySeedIsOrdinary(String given, String echoed) {
        assertThat(client.get(client.generate("{'model':'academy-2008','scenarios':1,'seed':%s}", given))
                        .json()
                        .at("/request/seed"))
                .hasToString(echoed);
    }

    @ParameterizedTest
    @CsvSource({"double, 1000", "float, 10"})
    void anOverflowFailsTheSetAndNamesTheSeriesAndMonth(String precision, int drift) {
        Client.Reply reply = client.waiting()
                .post(
                        Client.SETS,
                        "{'model':'academy-airg','scenarios':9,'series':['equity_us'],'precision':'%s','parameters':{'funds':{'equityUs':{'a':%d}}}}",
                        precision,
                        drift)
                .expect(201);
        assertThat(reply.json().path("status").asString()).isEqualTo("failed");
        assertThat(reply.json().at("/error/detail").asString()).containsPattern("'equity_us' .* month \\d+");
        assertThat(client.get(reply.header("Location") + "/funnel").expect(409).header("Retry-After"))
                .isNull();
        assertThat(LocalService.shared().files(reply.header("Location"))).isEmpty();
    }
}

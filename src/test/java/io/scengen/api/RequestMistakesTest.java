package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OverHttp
class RequestMistakesTest {
    private final Client client = LocalService.CLIENT;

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

    @Test
    void anInvalidRequestGetsProblemDetailsWithEachFault() {
        Client.Reply reply = client.post(Client.SETS, "{'model':'academy-airg','yers':1,'scenarios':0}")
                .expect(422);
        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.json().path("errors").findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/yers", "/scenarios");
        assertThat(reply.json().path("errors").findValuesAsString("detail").toString())
                .contains("Did you mean 'years'", "at least 1");
    }
}

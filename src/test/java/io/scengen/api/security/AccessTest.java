package io.scengen.api.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OverHttp
class AccessTest {
    private static final String TINY = "{'model':'academy-2008','scenarios':3,'years':1}";

    private static HttpServer issuer;
    private static String issuerUrl;
    private static RSAKey signingKey;
    private static LocalService service;
    private static Client alice;
    private static Client bob;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException, JOSEException {
        signingKey = new RSAKeyGenerator(2048).keyID("one").generate();
        issuer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuerUrl = "http://127.0.0.1:" + issuer.getAddress().getPort();
        issuer.createContext("/", exchange -> {
            byte[] body = (exchange.getRequestURI().getPath().equals("/keys")
                            ? new JWKSet(signingKey)
                            : Sets.json("{'issuer':'%s','jwks_uri':'%<s/keys'}", issuerUrl))
                    .toString()
                    .getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        issuer.start();
        service = new LocalService(
                data,
                "--scengen.api-keys=alice:alice-key-0123456789,bob:bob-key-0123456789!",
                "--scengen.oidc-issuer=" + issuerUrl,
                "--scengen.oidc-audience=scengen");
        alice = as("alice-key-0123456789");
        bob = as("bob-key-0123456789!");
    }

    @AfterAll
    static void stop() {
        service.close();
        issuer.stop(0);
    }

    private static Client as(String token) {
        return service.client().with("Authorization", "Bearer " + token);
    }

    private static String token(RSAKey key, String from, String audience, long seconds) throws JOSEException {
        return token(key, from, audience, seconds, null);
    }

    private static String token(RSAKey key, String from, String audience, long seconds, String type)
            throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .keyID("one")
                        .type(type == null ? null : new JOSEObjectType(type))
                        .build(),
                new JWTClaimsSet.Builder()
                        .issuer(from)
                        .subject("alice")
                        .audience(audience)
                        .expirationTime(Date.from(Instant.now().plusSeconds(seconds)))
                        .build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }

    @Test
    void onlyHealthAndTheDescriptionAreOpen() {
        Client nobody = service.client();
        Stream.of(
                        "/actuator/health",
                        "/actuator/health/readiness",
                        "/actuator/health/liveness",
                        "/v3/api-docs",
                        "/swagger-ui/index.html")
                .forEach(path -> nobody.get(path).ok());
        Stream.of("/v1/models", Client.SETS, "/actuator/prometheus")
                .forEach(path -> assertThat(nobody.get(path).expect(401).header("WWW-Authenticate"))
                        .isEqualTo("Bearer"));
        as("alice-key-012345678").get(Client.SETS).expect(401);
        alice.generate(TINY);
        assertThat(alice.get("/actuator/prometheus").ok().text())
                .contains(
                        "scengen_queue_sets",
                        "scengen_queue_parts",
                        "scengen_scenarios_total",
                        "scengen_part_duration_seconds_bucket");
    }

    @Test
    void anotherOwnerGets404OnEveryRouteAndWhereverAnIdIsPassed() {
        String set = alice.with("Idempotency-Key", "same").generate(TINY);
        String own = bob.with("Idempotency-Key", "same").generate(TINY);
        String setId = set.substring(Client.SETS.length() + 1);
        String datasetId = alice.post("/v1/datasets", "date,1y,20y\n2024-12-31,4,5\n".getBytes(UTF_8))
                .expect(201)
                .json()
                .path("id")
                .asString();
        Map<String, String> bodies = Map.of(
                "selections",
                "{'method':'pivot','size':1}",
                "projections",
                "{'product':'rate-guarantee'}",
                "calibration",
                "{'tests':[]}",
                "derivations",
                "{'add':[]}",
                "node-values",
                "{'results':{}}");
        service.client().get("/v3/api-docs").json().path("paths").properties().stream()
                .filter(route -> route.getKey().contains("{id}"))
                .forEach(route -> {
                    String path =
                            route.getKey().replace("{id}", route.getKey().contains("datasets") ? datasetId : setId)
                                    + (route.getKey().matches(".*(curve|point)")
                                            ? "?date=2024-12-31"
                                            : route.getKey().contains("comparison") ? "?with=" + setId : "");
                    String body = bodies.getOrDefault(path.replaceAll(".*/|\\.(csv|svg)", ""), "{}")
                            .replace('\'', '"');
                    route.getValue()
                            .propertyNames()
                            .forEach(method -> assertThat(bob.send(
                                                    method.toUpperCase(Locale.ROOT),
                                                    path,
                                                    HttpRequest.BodyPublishers.ofString(body))
                                            .status())
                                    .as(method + path)
                                    .isEqualTo(404));
                });
        bob.get(own + "/calibration?benchmark=" + setId).expect(404);
        bob.get(own + "/fit?dataset=" + datasetId).expect(404);
        bob.get(own + "/comparison?with=" + setId).expect(404);
        bob.get(own + "/report.html?compare=" + setId).expect(404);
        bob.post(own + "/selections", "{'method':'given','like':'%s'}", setId).expect(404);
        String curve = "'discountCurve':{'kind':'eiopa','dataset':'" + datasetId + "'}";
        bob.post(Client.SETS, "{'model':'market-consistent',%s}", curve).expect(404);
        bob.post("/v1/market-fits", "{'swaptions':[],%s}", curve).expect(404);
        bob.post(own + "/market-consistency", "{%s}", curve).expect(404);
        bob.post(Client.SETS, "{'model':'academy-airg','history':'%s','valuationDate':'2024-12-31'}", datasetId)
                .expect(404);
        bob.post("/v1/estimations", "{'model':'cas-soa','dataset':'%s'}", datasetId)
                .expect(404);
        assertThat(bob.get(Client.SETS).text() + bob.get("/v1/datasets").text()).doesNotContain(setId, datasetId);
        alice.get(set).ok();
    }

    @Test
    void aTokenMustBeSignedFreshAndMeantForUs() throws JOSEException {
        String keyOwnersSet = alice.generate(TINY);
        Client subject = as(token(signingKey, issuerUrl, "scengen", 300));
        subject.generate(TINY);
        subject.get(keyOwnersSet).expect(404);
        for (String bad : List.of(
                token(signingKey, issuerUrl, "other", 300),
                token(signingKey, issuerUrl, "scengen", -300),
                token(signingKey, issuerUrl + "/x", "scengen", 300),
                token(new RSAKeyGenerator(2048).generate(), issuerUrl, "scengen", 300),
                "a.b.c")) {
            assertThat(as(bad).get(Client.SETS).expect(401).header("WWW-Authenticate"))
                    .contains("invalid_token");
            as(bad).get("/actuator/health").ok();
        }
    }

    @Test
    void everyTypeOfAccessTokenIsAcceptedAndNoOther() throws JOSEException {
        for (String type : List.of("JWT", "at+jwt", "application/at+jwt", "at+JWT", "logout+jwt")) {
            as(token(signingKey, issuerUrl, "scengen", 300, type))
                    .get(Client.SETS)
                    .expect(type.startsWith("logout") ? 401 : 200);
        }
    }

    @Test
    void springsOwnPropertiesApplyAndATrailingSlashDoesNotMatter(@TempDir Path data) throws JOSEException {
        String jwt = "--spring.security.oauth2.resourceserver.jwt.";
        try (LocalService other =
                new LocalService(data, jwt + "issuer-uri=" + issuerUrl + "/", jwt + "audiences=one,two")) {
            for (String audience : List.of("two", "three")) {
                other.client()
                        .with("Authorization", "Bearer " + token(signingKey, issuerUrl, audience, 300))
                        .get(Client.SETS)
                        .expect(audience.equals("two") ? 200 : 401);
            }
        }
    }

    @Test
    void aPassOpensTheDownloadsOfOneSetAndNothingElse() {
        String set = alice.generate(TINY);
        String cookie = alice.post(set + "/download-pass", "").expect(204).header("Set-Cookie");
        assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
        Client browser = service.client().with("Cookie", cookie.split(";")[0]);
        browser.get(set + "/scenarios.csv").ok();
        browser.get(alice.generate(TINY) + "/scenarios.csv").expect(401);
        browser.delete(set).expect(401);
        String other = alice.generate(TINY).substring(Client.SETS.length() + 1);
        Stream.of("/report.html?compare=", "/evidence.zip?%63ompare=")
                .forEach(route -> browser.get(set + route + other).expect(401));
        service.client()
                .with(
                        "Cookie",
                        alice.post(set + "/download-pass?compare=" + other, "")
                                .header("Set-Cookie")
                                .split(";")[0])
                .get(set + "/report.html?compare=" + other)
                .ok();
        service.client()
                .with("Cookie", cookie.split(";")[0].replaceFirst("\\.\\d", ".9"))
                .get(set + "/scenarios.csv")
                .expect(401);
    }

    @Test
    void otherSitesCannotWriteAndOnLoopbackOtherHostsCannotRead() throws IOException {
        alice.with("Origin", "https://example.org").post(Client.SETS, TINY).expect(403);
        alice.with("Sec-Fetch-Site", "same-site").post(Client.SETS, TINY).expect(403);
        alice.with("Origin", alice.base()).generate(TINY);
        for (String host : List.of("example.org", "localhost.example.org", "localhost")) {
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(),
                    URI.create(LocalService.CLIENT.base()).getPort())) {
                socket.getOutputStream()
                        .write(("GET /v1/datasets HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .startsWith("HTTP/1.1 " + (host.equals("localhost") ? 200 : 403));
            }
        }
    }

    @Test
    void itRefusesToListenWidelyWithoutAuthenticationOrWithBrokenKeys(@TempDir Path data) {
        assertThatThrownBy(() -> new LocalService(
                        data, "--server.address=0.0.0.0", "--logging.level.org.springframework.boot=off"))
                .rootCause()
                .hasMessageContaining("beyond loopback");
        assertThatThrownBy(() -> new ApiKeys(List.of("secret-without-owner")))
                .hasMessageContaining("owner:key")
                .hasMessageNotContaining("secret");
    }
}

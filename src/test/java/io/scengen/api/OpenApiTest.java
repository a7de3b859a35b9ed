package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.model.Models;
import io.scengen.testing.ApiContract;
import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@OverHttp
class OpenApiTest {
    private final Client client = LocalService.CLIENT;

    @Test
    void theCommittedDescriptionIsCurrent() throws IOException {
        String served = client.get("/v3/api-docs.yaml").ok().text();
        Files.writeString(Path.of("target", "openapi.yaml"), served);
        assertThat(Files.readString(Path.of("openapi", "openapi.yaml")).equals(served))
                .as("openapi/openapi.yaml is stale: copy target/openapi.yaml over it")
                .isTrue();
    }

    @Test
    void parametersAreTypedByModelAndEveryReferenceResolves() {
        JsonNode api = client.get("/v3/api-docs").ok().json();
        assertThat(api.at("/components/schemas/AcademyAirgParameters/properties/tau3/type")
                        .asString())
                .isEqualTo("number");
        assertThat(api.at("/components/schemas/ScenarioRequest/oneOf"))
                .hasSize(Models.all().size());
        api.findValuesAsString("$ref")
                .forEach(reference -> assertThat(api.at(reference.substring(1)).isObject())
                        .as(reference)
                        .isTrue());
        assertThat(client.get("/swagger-ui.html").header("Location")).endsWith("swagger-ui/index.html");
    }

    @Test
    void theCatalogueDescribesEachParameter() {
        JsonNode parameters = client.get("/v1/models/academy-airg").ok().json().path("parameters");
        assertThat(parameters
                        .valueStream()
                        .filter(each -> each.path("name").asString().equals("tau3"))
                        .findFirst()
                        .orElseThrow())
                .isEqualTo(
                        Sets.json(
                                "{'name':'tau3','type':'number','default':0.0287,'unit':'a month','meaning':'Target volatility of the log 20-year yield','min':0.0}"));
        assertThat(client.get("/v1/models").json().path("items"))
                .hasSize(Models.all().size());
        assertThat(client.get("/v1/models/academy-airgg").expect(404).text()).contains("Did you mean 'academy-airg'");
    }

    @Test
    void anExchangeThatDepartsFromTheDescriptionIsNoticed() {
        URI preview = URI.create(Client.SETS + "/preview");
        byte[] request = "{\"model\":\"cas-soa\",\"seed\":\"9007199254740993\"}".getBytes(UTF_8);
        byte[] answer = client.post(preview.toString(), request).ok().bytes();
        String json = "application/json";

        assertThat(ApiContract.faults("POST", preview, request, 200, json, answer))
                .isEmpty();
        assertThat(ApiContract.faults("POST", preview, request, 200, json, "{}".getBytes(UTF_8)))
                .isNotEmpty();
        assertThat(ApiContract.faults("POST", preview, request, 201, json, answer))
                .isNotEmpty();
        assertThat(ApiContract.faults(
                        "POST", preview, "{\"model\":\"cas-soa\",\"years\":\"3\"}".getBytes(UTF_8), 200, json, answer))
                .isNotEmpty();
        assertThat(ApiContract.faults("POST", URI.create(preview + "?a=1"), request, 200, json, answer))
                .isNotEmpty();
    }
}

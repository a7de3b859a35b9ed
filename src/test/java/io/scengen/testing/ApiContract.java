package io.scengen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.scengen.format.json.Json;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.function.Failable;
import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Holds an exchange to openapi/openapi.yaml: every answer, and every request that was accepted. */
public final class ApiContract {
    private static final String ADDRESS = "urn:scengen:openapi";
    private static final JsonNode API =
            Failable.get(() -> new YAMLMapper().readTree(Files.readString(Path.of("openapi", "openapi.yaml"))));
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12, registry -> registry.schemas(Map.of(ADDRESS, API.toString())));

    /** A literal path wins over a template. */
    private static final Map<String, Pattern> ROUTES = API.path("paths").propertyNames().stream()
            .sorted(Comparator.comparing(route -> route.contains("{")))
            .collect(Collectors.toMap(
                    route -> route,
                    route -> Pattern.compile(route.replaceAll("\\{\\w+}", "[^/]+")),
                    (first, second) -> first,
                    LinkedHashMap::new));

    private ApiContract() {}

    /** The faults, of which there should be none. A route that the description lacks must not succeed. */
    public static List<String> faults(
            String method, URI address, byte[] body, int status, String contentType, byte[] answer) {
        String verb = method.equals("HEAD") ? "get" : method.toLowerCase(Locale.ROOT);
        Optional<String> operation = ROUTES.keySet().stream()
                .filter(route -> ROUTES.get(route).matcher(address.getRawPath()).matches()
                        && API.path("paths").path(route).has(verb))
                .map(route -> Json.pointer(Json.pointer("/paths", route), verb))
                .findFirst();
        if (operation.isEmpty()) {
            return status < 300 && address.getRawPath().startsWith("/v1/") && !verb.equals("options")
                    ? List.of("The route is not described")
                    : List.of();
        }
        List<String> faults = new ArrayList<>();
        String response = operation.get() + "/responses/" + (status < 400 ? status : "default");
        String content = Json.pointer(response + "/content", contentType.split(";", 2)[0]);
        if (API.at(response).isMissingNode()
                || (answer.length > 0 && API.at(content).isMissingNode())) {
            faults.add("The answer " + status + " as " + contentType + " is not described");
        } else if (answer.length > 0 && contentType.contains("json")) {
            validate(content + "/schema", Json.MAPPER.readTree(answer), faults);
        }
        if (status < 300) {
            checkRequest(operation.get(), address, body, faults);
        }
        return faults;
    }

    private static void checkRequest(String operation, URI address, byte[] body, List<String> faults) {
        List<String> known = API.at(operation + "/parameters")
                .valueStream()
                .map(parameter -> parameter.path("name").asString())
                .toList();
        Stream.ofNullable(address.getRawQuery())
                .flatMap(query -> Stream.of(query.split("&")))
                .map(pair -> URLDecoder.decode(pair.split("=", 2)[0], UTF_8))
                .filter(name -> !name.isEmpty() && !known.contains(name))
                .forEach(name -> faults.add("The parameter " + name + " is not described"));
        String schema = operation + "/requestBody/content/application~1json/schema";
        if (body.length > 0 && body[0] == '{' && !API.at(schema).isMissingNode()) {
            validate(schema, withoutNulls(Json.MAPPER.readTree(body)), faults);
        }
    }

    /** In a request, a field that is null counts as absent. */
    private static JsonNode withoutNulls(JsonNode node) {
        node.forEach(ApiContract::withoutNulls);
        return node instanceof ObjectNode object ? object.removeNulls() : node;
    }

    private static void validate(String pointer, JsonNode value, List<String> faults) {
        SCHEMAS.getSchema(
                        SchemaLocation.of(ADDRESS + API.at(pointer).path("$ref").asString()))
                .validate(value)
                .forEach(fault -> faults.add(fault.toString()));
    }
}

package io.scengen.api.openapi;

import io.scengen.format.json.Json;
import io.scengen.model.Models;
import io.scengen.request.ModelDescription;
import io.scengen.request.ScenarioRequest;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import org.apache.commons.text.CaseUtils;
import tools.jackson.databind.JsonNode;

/** The bodies whose {@code parameters} are typed by another of their fields. */
final class Variants {
    private Variants() {}

    private record Variant(String name, Class<?> parameters, JsonNode example) {}

    static MediaType ofOperation(String operation, Schemas schemas) {
        return switch (operation) {
            case "createSet" ->
                oneOf(
                        ScenarioRequest.class,
                        "model",
                        schemas,
                        Models.all().stream()
                                .map(model -> new Variant(
                                        model.name(),
                                        model.presets().get(0).parameters().getClass(),
                                        ModelDescription.example(model)))
                                .toList());
            default -> throw new IllegalStateException("The body of " + operation + " is not described");
        };
    }

    private static MediaType oneOf(Class<?> envelope, String selector, Schemas schemas, List<Variant> variants) {
        Discriminator discriminator = new Discriminator().propertyName(selector);
        Schema<?> union = new JsonSchema().discriminator(discriminator);
        MediaType body = new MediaType().schema(new JsonSchema().$ref(Schemas.PREFIX + envelope.getSimpleName()));
        for (Variant variant : variants) {
            String name = CaseUtils.toCamelCase(variant.name(), true, '-') + "Request";
            Schema<?> schema = schemas.object(envelope, false);
            schema.addProperty(selector, Schemas.choice(List.of(variant.name())));
            schema.addProperty("parameters", schemas.reference(variant.parameters(), true));
            schemas.named().put(name, schema);
            union.addOneOfItem(new JsonSchema().$ref(Schemas.PREFIX + name));
            discriminator.mapping(variant.name(), Schemas.PREFIX + name);
            body.addExamples(variant.name(), example(variant.example()));
        }
        schemas.named().put(envelope.getSimpleName(), union);
        return body;
    }

    /** Swagger writes with Jackson 2, which does not know the trees of Jackson 3. */
    static Example example(JsonNode value) {
        return new Example().value(Json.MAPPER.treeToValue(value, Object.class));
    }
}

package io.scengen.api.openapi;

import io.scengen.curve.SpotStress;
import io.scengen.format.json.Json;
import io.scengen.model.Models;
import io.scengen.projection.ProductName;
import io.scengen.request.ModelDescription;
import io.scengen.request.NestingRequest;
import io.scengen.request.ProjectionRequest;
import io.scengen.request.ScenarioRequest;
import io.scengen.request.VariantShifts;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import tools.jackson.databind.JsonNode;

/** The bodies whose {@code parameters} are typed by another of their fields. */
final class RequestSchemas {
    private RequestSchemas() {}

    private record Variant(String name, Class<?> parameters, JsonNode example) {}

    /** Empty for a body whose record says it all. A tree is a request for a set, which is bound only once its model is known. */
    static Optional<MediaType> of(Class<?> body, Schemas schemas) {
        if (body == JsonNode.class) {
            return Optional.of(oneOf(
                    ScenarioRequest.class,
                    "model",
                    schemas,
                    Models.all().stream()
                            .map(model -> new Variant(
                                    model.name(),
                                    model.presets().get(0).parameters().getClass(),
                                    ModelDescription.example(model)))
                            .toList()));
        }
        return body != ProjectionRequest.class
                ? Optional.empty()
                : Optional.of(oneOf(
                        body,
                        "product",
                        schemas,
                        Arrays.stream(ProductName.values())
                                .map(product -> new Variant(
                                        product.label(),
                                        product.defaults().getClass(),
                                        Json.MAPPER.createObjectNode().put("product", product.label())))
                                .toList()));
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
            // Swagger writes with Jackson 2, which does not know the trees of Jackson 3.
            body.addExamples(
                    variant.name(), new Example().value(Json.MAPPER.treeToValue(variant.example(), Object.class)));
        }
        schemas.named().put(envelope.getSimpleName(), union);
        return body;
    }

    /** The body that makes a variant: any field of a request, and a shift. */
    static MediaType ofChanges(Schemas schemas) {
        Schema<?> changes = schemas.object(ScenarioRequest.class, true);
        changes.addProperty(
                "curveShift",
                new JsonSchema()
                        .description(
                                "Added to the start curve: a decimal, or a map by tenor that is interpolated between its tenors"));
        changes.addProperty(
                "shiftCurrency",
                Schemas.typed("string")
                        .description("For economy: the currency whose curve is shifted or shocked. Default: the base"));
        changes.addProperty(
                "spotShift",
                new JsonSchema()
                        .description(
                                "For a model on a discount curve: added to the finished curve's annual spot rates, as a decimal or a map by tenor"));
        changes.addProperty(
                "shock",
                Schemas.choice(Arrays.stream(SpotStress.Shock.values())
                                .map(SpotStress.Shock::label)
                                .toList())
                        .description(
                                "For such a model, in place of spotShift: a shock of Solvency II's standard formula"));
        Schema<?> nesting = schemas.object(NestingRequest.class, true);
        Stream.of("indexShift", "inner", "nodeMonths", "outerScenarios", "commonNumbers", "hold")
                .forEach(field ->
                        changes.addProperty(field, nesting.getProperties().get(field)));
        changes.addProperty("volatilityShift", schemas.reference(VariantShifts.VolatilityShift.class, true));
        schemas.named().put("VariantRequest", changes);
        return new MediaType().schema(new JsonSchema().$ref(Schemas.PREFIX + "VariantRequest"));
    }
}

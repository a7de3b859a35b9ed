package io.scengen.api.openapi;

import static java.util.Objects.requireNonNull;

import io.scengen.api.http.Body;
import io.scengen.api.http.JsonOrTable;
import io.scengen.api.http.Patience;
import io.scengen.api.http.Problem;
import io.scengen.api.http.Query;
import io.scengen.api.http.Ranged;
import io.scengen.api.http.Submission;
import io.scengen.format.json.Json;
import io.scengen.format.json.Property;
import io.scengen.format.json.Shape;
import io.scengen.job.Incoming;
import io.scengen.job.Manifest;
import io.scengen.job.Owner;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.JsonNode;

/** springdoc finds the routes. Their parameters, bodies and answers are described here, from the records. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration implements OperationCustomizer, OpenApiCustomizer {
    private static final String JSON = "application/json";

    private final Schemas schemas = new Schemas();

    OpenApiConfiguration() {
        SpringDocUtils.getConfig()
                .addAnnotationsToIgnore(Query.class, Body.class)
                .addRequestWrapperToIgnore(Owner.class, Submission.class, Patience.class, Incoming.class);
    }

    @Override
    public synchronized Operation customize(Operation operation, HandlerMethod handler) {
        List<String> statuses = List.of(Optional.ofNullable(handler.getMethodAnnotation(ResponseStatus.class))
                .map(status -> Integer.toString(status.code().value()))
                .orElse("200"));
        for (MethodParameter argument : handler.getMethodParameters()) {
            Class<?> type = argument.getParameterType() == JsonOrTable.class
                    ? ResolvableType.forMethodParameter(argument).getGeneric(0).toClass()
                    : argument.getParameterType();
            if (argument.hasParameterAnnotation(Query.class)) {
                Property.of(type).forEach(property -> operation.addParametersItem(queryParameter(property)));
            } else if (argument.hasParameterAnnotation(Body.class)) {
                String example = requireNonNull(argument.getParameterAnnotation(Body.class))
                        .example();
                MediaType body = (type == JsonNode.class && !example.equals("{}")
                                ? Optional.of(RequestSchemas.ofChanges(schemas)
                                        .example(Json.MAPPER.readValue(example, Object.class)))
                                : RequestSchemas.of(type, schemas))
                        .orElseGet(() -> new MediaType()
                                .schema(schemas.reference(type, false))
                                .example(Json.MAPPER.readValue(example, Object.class)));
                operation.setRequestBody(new RequestBody()
                        .required(true)
                        .description(
                                type == argument.getParameterType()
                                        ? null
                                        : "JSON, or the same as a table: a CSV, Excel or Parquet file as the body or as a part named file.")
                        .content(new Content().addMediaType(JSON, body)));
            } else if (type == Incoming.class) {
                // Only the multipart form is listed: client generators fail on a body with two.
                Schema<?> file = Schemas.typed("string").format("binary");
                operation.setRequestBody(new RequestBody()
                        .required(true)
                        .description(
                                "Files as parts named file, or one file as the body. The content decides the format.")
                        .content(content(
                                "multipart/form-data",
                                Schemas.typed("object")
                                        .addProperty(
                                                "file", Schemas.typed("array").items(file)))));
            } else if (type == Patience.class) {
                operation.addParametersItem(
                        header("Prefer", "wait=N answers as soon as the set has ended, or after N seconds, at most 120")
                                .example("wait=30"));
            } else if (type == Submission.class) {
                operation.addParametersItem(header(
                                "Prefer",
                                "wait=N answers 201 as soon as the set has ended, or 202 after N seconds, at most 120")
                        .example("wait=30"));
                operation.addParametersItem(
                        header("Idempotency-Key", "A repeated key gives the same set, or 422 if the request differs"));
                statuses = List.of("201", "202");
            }
        }
        ApiResponses responses = new ApiResponses();
        statuses.forEach(status -> responses.addApiResponse(
                status,
                new ApiResponse()
                        .description(
                                HttpStatus.valueOf(Integer.parseInt(status)).getReasonPhrase())
                        .content(answer(handler))));
        if (handler.hasMethodAnnotation(Ranged.class)) {
            describeRanges(operation, responses);
        }
        responses.addApiResponse(
                "default",
                new ApiResponse()
                        .description("Problem details")
                        .content(content("application/problem+json", schemas.reference(Problem.class, false))));
        return operation.responses(responses);
    }

    @Override
    public synchronized void customise(OpenAPI api) {
        Components components = new Components();
        schemas.named().forEach(components::addSchemas);
        components.addSecuritySchemes(
                "bearer",
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .description("An API key or an OIDC token, where the service is set up to need one"));
        api.components(components)
                .security(List.of(new SecurityRequirement().addList("bearer"), new SecurityRequirement()))
                .tags(Stream.of(
                                "Sets",
                                "Models",
                                "Downloads",
                                "Statistics",
                                "Charts",
                                "Calibration",
                                "Selection",
                                "Evidence",
                                "Market consistency",
                                "Datasets")
                        .map(name -> new Tag().name(name))
                        .toList())
                .servers(List.of(new Server().url("/")))
                .info(
                        new Info()
                                .title("Scengen")
                                .version(Manifest.PROGRAM_VERSION)
                                .description(
                                        "Economic scenarios for actuaries. Rates are decimals, and percentiles run from 0 to 100. Expect new fields and new values of enumerations. A seed beyond 2^53 is echoed as a string."));
    }

    private static void describeRanges(Operation operation, ApiResponses responses) {
        operation
                .addParametersItem(header("Range", "One range of bytes, as bytes=0-1023"))
                .addParametersItem(header("If-Range", "An ETag. If it is not the file's, the whole file is sent"))
                .addParametersItem(header("If-Match", "An ETag. If it is not the file's, the answer is 412"))
                .addParametersItem(header("If-None-Match", "An ETag. If it is the file's, the answer is 304"));
        responses
                .addApiResponse(
                        "206",
                        new ApiResponse()
                                .description("Partial Content")
                                .content(requireNonNull(responses.get("200")).getContent()))
                .addApiResponse("304", new ApiResponse().description("Not Modified"));
    }

    private Parameter queryParameter(Property property) {
        Parameter parameter = new QueryParameter()
                .name(property.name())
                .required(!property.shape().nullable())
                .description(property.meaning().orElseThrow().value())
                .schema(schemas.of(property.shape(), property.meaning(), false));
        return property.shape().kind() == Shape.Kind.LIST
                ? parameter.style(Parameter.StyleEnum.FORM).explode(false)
                : parameter;
    }

    private static Parameter header(String name, String description) {
        return new HeaderParameter().name(name).description(description).schema(Schemas.typed("string"));
    }

    private @Nullable Content answer(HandlerMethod handler) {
        String[] produced = requireNonNull(
                        AnnotatedElementUtils.findMergedAnnotation(handler.getMethod(), RequestMapping.class))
                .produces();
        if (produced.length > 0) {
            return content(produced[0].split(";", 2)[0], Schemas.typed("string").format("binary"));
        }
        ResolvableType returned = ResolvableType.forMethodReturnType(handler.getMethod());
        Class<?> type = (returned.toClass() == ResponseEntity.class ? returned.getGeneric(0) : returned).toClass();
        return type == void.class ? null : content(JSON, schemas.reference(type, false));
    }

    private static Content content(String mediaType, Schema<?> schema) {
        return new Content().addMediaType(mediaType, new MediaType().schema(schema));
    }
}

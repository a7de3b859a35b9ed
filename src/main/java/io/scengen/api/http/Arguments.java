package io.scengen.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.scengen.format.ByteAllowance;
import io.scengen.format.UnreadableException;
import io.scengen.format.json.Binder;
import io.scengen.format.table.FileKind;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.job.Incoming;
import io.scengen.job.Owner;
import io.scengen.job.Scratch;
import io.scengen.job.Settings;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import tools.jackson.databind.JsonNode;

/** Supplies the arguments of controllers: the query, the body, the owner and the headers of a submission. */
final class Arguments implements HandlerMethodArgumentResolver, HandlerInterceptor {
    private final JsonBodies json;

    /** The parameters of a route that has none. */
    public record None() {}

    private final Settings settings;

    Arguments(Settings settings) {
        this.settings = settings;
        json = new JsonBodies(settings);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(Query.class)
                || parameter.hasParameterAnnotation(Body.class)
                || parameter.getParameterType() == Owner.class
                || parameter.getParameterType() == Submission.class
                || parameter.getParameterType() == Patience.class
                || parameter.getParameterType() == Incoming.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        Class<?> type = parameter.getParameterType();
        if (type == Owner.class) {
            return ownerOf(request);
        }
        if (type == Patience.class) {
            return new Patience(Submission.patience(request));
        }
        if (type == Incoming.class) {
            return new RequestFiles(request);
        }
        if (type == Submission.class) {
            return Submission.of(request);
        }
        if (parameter.hasParameterAnnotation(Query.class)) {
            return Binder.bindQuery(query(request), type);
        }
        if (type == JsonOrTable.class) {
            return either(
                    request,
                    ResolvableType.forMethodParameter(parameter).getGeneric(0).toClass());
        }
        try {
            JsonNode body = json.read(request.getInputStream(), request);
            return type == JsonNode.class ? body : Binder.bind(body, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method
                && Arrays.stream(method.getMethodParameters())
                        .noneMatch(each -> each.hasParameterAnnotation(Query.class))) {
            Binder.bindQuery(query(request), None.class);
        }
        return true;
    }

    static Owner ownerOf(HttpServletRequest request) {
        Principal principal = request.getUserPrincipal();
        return principal == null ? Owner.LOCAL : new Owner(principal.getName());
    }

    /** The servlet API's own parsing would take an upload with a form's content type for parameters. */
    private static Map<String, List<String>> query(HttpServletRequest request) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] sides = pair.split("=", 2);
            try {
                if (!pair.isEmpty()) {
                    parameters
                            .computeIfAbsent(URLDecoder.decode(sides[0], UTF_8), name -> new ArrayList<>())
                            .add(sides.length > 1 ? URLDecoder.decode(sides[1], UTF_8) : "");
                }
            } catch (IllegalArgumentException badEscape) {
                throw new UnreadableException(
                        InputProblem.at(
                                sides[0], "A % in a query must begin an escape. Write %25 for the sign itself."),
                        badEscape);
            }
        }
        return parameters;
    }

    /** curl labels every body as a form, so JSON is told by its opening brace. */
    private <T> JsonOrTable<T> either(HttpServletRequest request, Class<T> type) {
        return ofTable -> {
            ByteAllowance allowance =
                    new ByteAllowance("The body", settings.maxJsonSize().toBytes());
            try (Scratch scratch = Scratch.create(settings)) {
                List<Upload> uploads = new ArrayList<>();
                new RequestFiles(request).forEach((name, content) -> {
                    uploads.add(new Upload(name, scratch.folder().resolve(Integer.toString(uploads.size()))));
                    Files.copy(
                            allowance.meter(content),
                            uploads.get(uploads.size() - 1).path());
                });
                try (InputStream first = new BufferedInputStream(
                        Files.newInputStream(uploads.get(0).path()))) {
                    first.mark(FileKind.HEAD_BYTES);
                    String head = new String(first.readNBytes(FileKind.HEAD_BYTES), UTF_8);
                    boolean isJson = head.matches("(?s)\\W*?[\\[{].*|\\s*")
                            || (String.valueOf(request.getContentType()).contains("json")
                                    && head.strip().matches("\\P{Cntrl}*"));
                    first.reset();
                    if (isJson && uploads.size() == 1) {
                        return Binder.bind(json.read(first, request), type);
                    }
                }
                return ofTable.read(
                        new Unpacker(scratch.folder(), settings.maxJsonSize().toBytes(), new Findings())
                                .unpack(uploads));
            }
        };
    }
}

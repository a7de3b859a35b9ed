package io.scengen.api.http;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.job.Cause;
import io.scengen.job.Datasets;
import io.scengen.job.Owner;
import io.scengen.job.Refusal;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/** {@code If-Match} and {@code If-None-Match}, as in RFC 9110, section 13. Most routes have no entity tag, so only * matches there. */
@Component
@API(status = INTERNAL)
public class Preconditions implements HandlerInterceptor {
    private final ScenarioSets sets;
    private final SetOpener opener;
    private final Datasets datasets;

    Preconditions(ScenarioSets sets, SetOpener opener, Datasets datasets) {
        this.sets = sets;
        this.opener = opener;
        this.datasets = datasets;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if ((request.getHeader(HttpHeaders.IF_MATCH) == null && request.getHeader(HttpHeaders.IF_NONE_MATCH) == null)
                || !(handler instanceof HandlerMethod method)
                || method.hasMethodAnnotation(Ranged.class)) {
            return true;
        }
        // What is absent or not ready says so, whatever the condition.
        if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> path
                && path.get("id") instanceof String id) {
            Owner owner = Arguments.ownerOf(request);
            if (request.getServletPath().startsWith("/v1/datasets/")) {
                datasets.get(owner, id);
            } else if (isRead(request) && !request.getServletPath().endsWith(id)) {
                opener.open(owner, id);
            } else {
                sets.get(owner, id);
            }
        }
        return allowBody(null, request, response);
    }

    /** False after answering 304. The tag is given without its quotes, or is null if the resource has none. */
    public static boolean allowBody(@Nullable String tag, HttpServletRequest request, HttpServletResponse response) {
        if (request.getHeader(HttpHeaders.IF_MATCH) != null && !matches(request, HttpHeaders.IF_MATCH, tag, true)) {
            throw new Refusal(
                    Cause.PRECONDITION_FAILED,
                    tag == null
                            ? "This has no entity tag, so If-Match can only be *. Leave the header out."
                            : "If-Match does not name this file. Download it afresh.");
        } else if (!matches(request, HttpHeaders.IF_NONE_MATCH, tag, false)) {
            return true;
        } else if (!isRead(request)) {
            throw new Refusal(
                    Cause.PRECONDITION_FAILED,
                    "If-None-Match: * does not hold, since the address exists. To make a set only once, send an Idempotency-Key.");
        }
        response.setStatus(HttpStatus.NOT_MODIFIED.value());
        return false;
    }

    private static boolean matches(HttpServletRequest request, String header, @Nullable String tag, boolean strong) {
        return Collections.list(request.getHeaders(header)).stream()
                .flatMap(value -> ETag.parse(value).stream())
                .anyMatch(given -> given.isWildcard() || (tag != null && given.compare(new ETag(tag, false), strong)));
    }

    private static boolean isRead(HttpServletRequest request) {
        return HttpMethod.GET.matches(request.getMethod()) || HttpMethod.HEAD.matches(request.getMethod());
    }
}

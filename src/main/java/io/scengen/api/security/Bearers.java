package io.scengen.api.security;

import io.scengen.api.http.Problem;
import io.scengen.job.Cause;
import io.scengen.job.Failure;
import io.scengen.scenario.Words;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** Spring's bearer-token filter, taught to take API keys beside tokens and to answer with problem details. */
final class Bearers {
    private static final Logger LOG = LoggerFactory.getLogger(Bearers.class);

    /** Wider than RFC 6750's, since a key may have any characters but spaces. */
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+)");

    private Bearers() {}

    /** Open paths are served whatever token comes with them. */
    static BearerTokenAuthenticationFilter filter(ApiKeys keys, @Nullable OidcTokens tokens, RequestMatcher open) {
        AuthenticationManager manager = bearer -> {
            String token = ((BearerTokenAuthenticationToken) bearer).getToken();
            return keys.ownerOf(token).map(Bearers::owner).orElseGet(() -> {
                if (tokens == null || token.chars().filter(c -> c == '.').count() != 2) {
                    throw new InvalidBearerTokenException("It is none of the API keys");
                }
                return tokens.authenticate(bearer);
            });
        };
        BearerTokenAuthenticationFilter filter = new BearerTokenAuthenticationFilter(manager, request -> {
            Matcher bearer = BEARER.matcher(String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)));
            return bearer.matches() && !open.matches(request)
                    ? new BearerTokenAuthenticationToken(bearer.group(1))
                    : null;
        });
        filter.setAuthenticationFailureHandler((request, response, failure) -> refuse(response, failure));
        return filter;
    }

    static Authentication owner(String name) {
        return UsernamePasswordAuthenticationToken.authenticated(name, null, List.of());
    }

    static void refuse(HttpServletResponse response, AuthenticationException failure) throws IOException {
        if (failure instanceof AuthenticationServiceException) {
            LOG.warn("A token could not be checked: {}", Words.oneLine(ExceptionUtils.getRootCauseMessage(failure)));
            Problem.send(
                    new Failure(
                            Cause.UNAVAILABLE,
                            "The token cannot be checked, since its issuer's keys could not be had. The service's log has the cause."),
                    response);
            return;
        }
        boolean invalid = failure instanceof OAuth2AuthenticationException;
        if (invalid) {
            LOG.info("A bearer token was refused: {}", Words.oneLine(ExceptionUtils.getRootCauseMessage(failure)));
        }
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, invalid ? "Bearer error=\"invalid_token\"" : "Bearer");
        Problem.send(
                new Failure(
                        Cause.UNAUTHENTICATED,
                        "Send a valid API key or token in the header 'Authorization: Bearer ...'."),
                response);
    }
}

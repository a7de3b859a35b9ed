package io.scengen.api.security;

import io.scengen.api.http.Problem;
import io.scengen.job.Failure;
import io.scengen.job.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Guards each request, and tells Spring Security whose it is. */
final class Gate extends OncePerRequestFilter {
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+)");

    private final RequestGuard guard;
    private final ApiKeys keys;
    private final @Nullable OidcTokens tokens;
    private final DownloadPasses passes;

    Gate(RequestGuard guard, ApiKeys keys, @Nullable OidcTokens tokens, DownloadPasses passes) {
        this.guard = guard;
        this.keys = keys;
        this.tokens = tokens;
        this.passes = passes;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            guard.check(request);
            ownerOf(request).ifPresent(owner -> {
                SecurityContext context = SecurityContextHolder.createEmptyContext();
                context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(owner, null, List.of()));
                SecurityContextHolder.setContext(context);
            });
        } catch (Refusal refusal) {
            Problem.send(Failure.of(refusal), response);
            return;
        }
        chain.doFilter(request, response);
    }

    private Optional<String> ownerOf(HttpServletRequest request) {
        Matcher bearer = BEARER.matcher(String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)));
        if (!bearer.matches()) {
            return passes.ownerOf(request);
        }
        return keys.ownerOf(bearer.group(1))
                .or(() -> tokens == null ? Optional.empty() : tokens.ownerOf(bearer.group(1)));
    }
}

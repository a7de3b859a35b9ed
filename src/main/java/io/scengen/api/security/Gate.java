package io.scengen.api.security;

import io.scengen.api.http.Problem;
import io.scengen.job.Failure;
import io.scengen.job.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Guards each request, and lets the holder of a download pass in. */
final class Gate extends OncePerRequestFilter {
    private final RequestGuard guard;
    private final DownloadPasses passes;

    Gate(RequestGuard guard, DownloadPasses passes) {
        this.guard = guard;
        this.passes = passes;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            guard.check(request);
        } catch (Refusal refusal) {
            Problem.send(Failure.of(refusal), response);
            return;
        }
        passes.ownerOf(request).ifPresent(owner -> {
            SecurityContext context = SecurityContextHolder.createEmptyContext();
            context.setAuthentication(Bearers.owner(owner));
            SecurityContextHolder.setContext(context);
        });
        chain.doFilter(request, response);
    }
}

package io.scengen.api.security;

import io.scengen.job.Cause;
import io.scengen.job.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/**
 * Keeps other web pages out. A page on any site can make a browser send requests to localhost, or can have its own name
 * point there; so writes from another site are refused, and on loopback with no authentication so are foreign hosts.
 */
record RequestGuard(boolean checksHost, List<String> allowedHosts, boolean servesApi) {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    void check(HttpServletRequest request) {
        String host = request.getServerName();
        if (checksHost
                && !LOOPBACK.matcher(host).matches()
                && allowedHosts.stream().noneMatch(host::equalsIgnoreCase)) {
            throw new Refusal(
                    Cause.FORBIDDEN,
                    "Without authentication the service answers only to localhost. Use that name, or list this one in SCENGEN_ALLOWED_HOSTS.");
        }
        if (!READS.contains(request.getMethod()) && isCrossSite(request)) {
            throw new Refusal(
                    Cause.FORBIDDEN,
                    "A page of another site may not change anything here. Use the console, or call the API from a program.");
        }
        if (!servesApi && request.getServletPath().startsWith("/v1/")) {
            throw new Refusal(
                    Cause.NOT_FOUND,
                    "This node only works on the queue. Send requests to a node whose role is api or all.");
        }
    }

    /** Programs send neither header. Browsers send the first only over HTTPS and to localhost. */
    private static boolean isCrossSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }
}

package io.scengen.api.security;

import io.scengen.api.http.Problem;
import io.scengen.job.Cause;
import io.scengen.job.Failure;
import io.scengen.job.Settings;
import io.scengen.job.StartRefusal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;

/** Decides what is open, and refuses to listen beyond loopback by accident. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(AccessSettings.class)
class SecurityConfiguration {
    private static final String[] OPEN = {
        "/",
        "/index.html",
        "/console/**",
        "/webjars/**",
        "/swagger-ui.html",
        "/swagger-ui/**",
        "/v3/api-docs",
        "/v3/api-docs.yaml",
        "/v3/api-docs/**",
        "/actuator/health",
        "/actuator/health/**",
        "/error"
    };
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; img-src 'self' blob: data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; style-src 'self'";

    @Bean
    SecurityFilterChain security(
            HttpSecurity http, AccessSettings access, Settings settings, DownloadPasses passes, Environment environment)
            throws UnknownHostException {
        ApiKeys keys = new ApiKeys(access.apiKeys());
        String issuer = access.oidcIssuer().isEmpty()
                ? environment.getProperty("spring.security.oauth2.resourceserver.jwt.issuer-uri", "")
                : access.oidcIssuer();
        boolean authenticates = !keys.isEmpty() || !issuer.isEmpty();
        String address = environment.getProperty("server.address", "");
        boolean loopback = !address.isBlank() && InetAddress.getAllByName(address)[0].isLoopbackAddress();
        if (!access.auth().isEmpty() && (authenticates || !access.auth().equals("none"))) {
            throw new StartRefusal(
                    "SCENGEN_AUTH may only be none, and only where no keys and no issuer are set.",
                    "Remove SCENGEN_AUTH, or the keys and the issuer.");
        }
        if (!authenticates && !loopback && access.auth().isEmpty()) {
            throw new StartRefusal(
                    "The service would listen beyond loopback with no authentication, open to anyone who can reach it.",
                    "Set SCENGEN_API_KEYS or SCENGEN_OIDC_ISSUER. If something else guards it, set SCENGEN_AUTH=none.");
        }
        RequestGuard guard = new RequestGuard(
                !authenticates && loopback, access.allowedHosts(), settings.role() != Settings.Role.WORKER);
        return http
                // There is no session to forge a request with, and the guard refuses writes from other sites.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(
                        new Gate(
                                guard,
                                keys,
                                issuer.isEmpty() ? null : new OidcTokens(issuer, access.oidcAudience()),
                                passes),
                        AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(authenticates ? OPEN : new String[] {"/**"})
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                // Swagger UI sets styles inline.
                .headers(headers -> headers.addHeaderWriter((request, response) -> response.setHeader(
                        "Content-Security-Policy",
                        POLICY + (request.getRequestURI().startsWith("/swagger-ui/") ? " 'unsafe-inline'" : ""))))
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, cause) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    Problem.send(
                            new Failure(
                                    Cause.UNAUTHENTICATED,
                                    "Send a valid API key or token in the header 'Authorization: Bearer ...'."),
                            response);
                }))
                .build();
    }
}

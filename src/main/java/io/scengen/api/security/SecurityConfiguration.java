package io.scengen.api.security;

import io.scengen.job.Settings;
import io.scengen.job.StartRefusal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.logout.LogoutFilter;
import org.springframework.security.web.authentication.www.BasicAuthenticationFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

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
    private static final String SPRING_JWT = "spring.security.oauth2.resourceserver.jwt.";
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; img-src 'self' blob: data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; style-src 'self'";

    @Bean
    SecurityFilterChain security(
            HttpSecurity http, AccessSettings access, Settings settings, DownloadPasses passes, Environment environment)
            throws UnknownHostException {
        ApiKeys keys = new ApiKeys(access.apiKeys());
        String issuer = access.oidcIssuer().isEmpty()
                ? environment.getProperty(SPRING_JWT + "issuer-uri", "")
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
        RequestMatcher open = new OrRequestMatcher(Stream.of(authenticates ? OPEN : new String[] {"/**"})
                .<RequestMatcher>map(PathPatternRequestMatcher::pathPattern)
                .toList());
        OidcTokens tokens = issuer.isEmpty() ? null : new OidcTokens(issuer, audiences(access, environment));
        return http
                // There is no session to forge a request with, and the guard refuses writes from other sites.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(new Gate(guard, passes), LogoutFilter.class)
                .addFilterBefore(Bearers.filter(keys, tokens, open), BasicAuthenticationFilter.class)
                .authorizeHttpRequests(requests ->
                        requests.requestMatchers(open).permitAll().anyRequest().authenticated())
                // Swagger UI sets styles inline, and the report carries its own.
                .headers(headers -> headers.addHeaderWriter((request, response) -> response.setHeader(
                        "Content-Security-Policy",
                        POLICY
                                + (request.getRequestURI()
                                                .matches("/swagger-ui/.*|/v1/scenario-sets/\\w+/report\\.html")
                                        ? " 'unsafe-inline'"
                                        : ""))))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                        (request, response, cause) -> Bearers.refuse(response, cause)))
                .build();
    }

    /** Ours and Spring's own property together. */
    private static List<String> audiences(AccessSettings access, Environment environment) {
        Binder properties = Binder.get(environment);
        Stream.of("jwk-set-uri", "public-key-location", "principal-claim-name", "jws-algorithms")
                .filter(name -> properties
                        .bind(SPRING_JWT + name, Bindable.listOf(String.class))
                        .isBound())
                .forEach(name -> LoggerFactory.getLogger(SecurityConfiguration.class)
                        .warn(
                                "{}{} is not applied: keys and algorithms come from the issuer's description, and the owner is the subject",
                                SPRING_JWT,
                                name));
        return Stream.concat(
                        Stream.of(access.oidcAudience()),
                        properties
                                .bind(SPRING_JWT + "audiences", Bindable.listOf(String.class))
                                .orElseGet(List::of)
                                .stream())
                .filter(audience -> !audience.isEmpty())
                .toList();
    }
}

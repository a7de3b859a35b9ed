package io.scengen.api.security;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;

/** Checks an issuer's signed tokens. The issuer is first asked for its keys when a token comes, so it may start after us. */
final class OidcTokens {
    private static final Logger LOG = LoggerFactory.getLogger(OidcTokens.class);

    private final JwtAuthenticationProvider provider;

    /** A token must name one of the audiences, if there are any. */
    OidcTokens(String issuer, List<String> audiences) {
        if (audiences.isEmpty()) {
            LOG.warn(
                    "SCENGEN_OIDC_AUDIENCE is not set, so a token that the issuer made for any other service is accepted too");
        }
        provider = new JwtAuthenticationProvider(new SupplierJwtDecoder(() -> discover(issuer, audiences)));
        // An owner of a key has no colon in its name, so it can never be taken for one of these.
        provider.setJwtAuthenticationConverter(token ->
                UsernamePasswordAuthenticationToken.authenticated("oidc:" + token.getSubject(), null, List.of()));
    }

    Authentication authenticate(Authentication bearer) {
        try {
            return requireNonNull(provider.authenticate(bearer));
        } catch (JwtDecoderInitializationException undiscovered) {
            throw new AuthenticationServiceException("The issuer's description could not be read", undiscovered);
        }
    }

    /** Providers differ on a trailing slash, so the issuer's own spelling of its address decides. */
    private static JwtDecoder discover(String issuer, List<String> audiences) {
        try {
            return decoder(issuer, audiences);
        } catch (IllegalStateException namedOtherwise) {
            String other = issuer.endsWith("/") ? issuer.substring(0, issuer.length() - 1) : issuer + "/";
            try {
                JwtDecoder decoder = decoder(other, audiences);
                LOG.warn(
                        "The issuer calls itself {}, which differs from SCENGEN_OIDC_ISSUER by a trailing slash. Its own spelling is used.",
                        other);
                return decoder;
            } catch (IllegalStateException stillOtherwise) {
                namedOtherwise.addSuppressed(stillOtherwise);
                throw namedOtherwise;
            }
        }
    }

    private static JwtDecoder decoder(String issuer, List<String> audiences) {
        // The second and third are those of RFC 9068.
        JwtTypeValidator types = new JwtTypeValidator("JWT", "at+jwt", "application/at+jwt");
        types.setAllowEmpty(true);
        List<OAuth2TokenValidator<Jwt>> checks = new ArrayList<>(List.of(
                types,
                new JwtIssuerValidator(issuer),
                new JwtClaimValidator<>(JwtClaimNames.SUB, Objects::nonNull),
                new JwtClaimValidator<>(JwtClaimNames.EXP, Objects::nonNull)));
        if (!audiences.isEmpty()) {
            checks.add(new JwtClaimValidator<List<String>>(
                    JwtClaimNames.AUD, named -> named != null && !Collections.disjoint(named, audiences)));
        }
        NimbusJwtDecoder decoder = NimbusJwtDecoder.withIssuerLocation(issuer).build();
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(checks));
        return decoder;
    }
}

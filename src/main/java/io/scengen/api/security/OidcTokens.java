package io.scengen.api.security;

import io.scengen.job.Cause;
import io.scengen.job.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;

/** Checks an issuer's signed tokens. The issuer is first asked for its keys when a token comes, so it may start after us. */
final class OidcTokens {
    private final JwtDecoder decoder;

    OidcTokens(String issuer, String audience) {
        List<OAuth2TokenValidator<Jwt>> checks = new ArrayList<>(List.of(
                new JwtIssuerValidator(issuer),
                new JwtClaimValidator<>(JwtClaimNames.SUB, Objects::nonNull),
                new JwtClaimValidator<>(JwtClaimNames.EXP, Objects::nonNull)));
        if (audience.isEmpty()) {
            LoggerFactory.getLogger(OidcTokens.class)
                    .warn(
                            "SCENGEN_OIDC_AUDIENCE is not set, so a token that the issuer made for any other service is accepted too");
        } else {
            checks.add(new JwtAudienceValidator(audience));
        }
        decoder = new SupplierJwtDecoder(() -> {
            NimbusJwtDecoder discovered =
                    NimbusJwtDecoder.withIssuerLocation(issuer).build();
            discovered.setJwtValidator(JwtValidators.createDefaultWithValidators(checks));
            return discovered;
        });
    }

    /** An owner of a key has no colon in its name, so it can never be taken for one of these. */
    Optional<String> ownerOf(String token) {
        try {
            return token.chars().filter(c -> c == '.').count() == 2
                    ? Optional.of("oidc:" + decoder.decode(token).getSubject())
                    : Optional.empty();
        } catch (BadJwtException invalid) {
            return Optional.empty();
        } catch (JwtException | JwtDecoderInitializationException unreachable) {
            throw new Refusal(
                    Cause.UNAVAILABLE,
                    "The token cannot be checked, since its issuer cannot be reached. Try again shortly.");
        }
    }
}

package io.scengen.api.security;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings of authentication.
 *
 * @param apiKeys each as owner:key
 * @param auth "none" allows listening beyond loopback with no authentication
 * @param allowedHosts further names that a service on loopback answers to, such as that of a proxy before it
 */
@ConfigurationProperties("scengen")
record AccessSettings(
        @DefaultValue List<String> apiKeys,
        @DefaultValue("") String oidcIssuer,
        @DefaultValue("") String oidcAudience,
        @DefaultValue("") String auth,
        @DefaultValue List<String> allowedHosts) {

    /** Keeps the keys out of every log. */
    @Override
    public String toString() {
        return "AccessSettings";
    }
}

package io.scengen.api.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.job.Installation;
import io.scengen.job.Owner;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apiguardian.api.API;
import org.springframework.http.HttpMethod;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/**
 * A browser cannot add a header to a link. So a signed cookie lets it read below one set for a minute, and a download
 * of any size then goes straight to disk. The key itself never reaches an address or a cookie.
 */
@Component
public class DownloadPasses {
    private static final String COOKIE = "scengen-pass";
    private static final String ALGORITHM = "HmacSHA256";
    private static final Duration LIFE = Duration.ofMinutes(1);
    private static final Pattern BELOW_A_SET = Pattern.compile(
            "(/v1/scenario-sets/\\w+/)(scenarios\\.parquet|scenarios\\.csv|scenarios\\.xlsx|airg\\.zip|report\\.html|evidence\\.zip)");

    private final SecretKeySpec key;

    DownloadPasses(Installation installation) {
        key = new SecretKeySpec(installation.secret(), ALGORITHM);
    }

    /** The folder is a set's path with a slash after it. */
    public ResponseCookie issue(Owner owner, String folder, boolean secure) {
        return issue(owner, folder, "", secure);
    }

    /** It also lets the set's report be compared with one other set, whose id may be empty. */
    @API(status = API.Status.INTERNAL)
    public ResponseCookie issue(Owner owner, String folder, String compared, boolean secure) {
        String claim = encode(owner.name().getBytes(UTF_8)) + "."
                + Instant.now().plus(LIFE).getEpochSecond() + "." + compared;
        return ResponseCookie.from(COOKIE, claim + "." + sign(claim, folder))
                .path(folder)
                .maxAge(LIFE)
                .httpOnly(true)
                .secure(secure)
                .sameSite("Strict")
                .build();
    }

    Optional<String> ownerOf(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        Matcher path = BELOW_A_SET.matcher(request.getRequestURI());
        if (cookie == null || !HttpMethod.GET.matches(request.getMethod()) || !path.matches()) {
            return Optional.empty();
        }
        String[] parts = cookie.getValue().split("\\.", -1);
        boolean valid = parts.length == 4
                && MessageDigest.isEqual(
                        parts[3].getBytes(UTF_8),
                        sign(String.join(".", parts[0], parts[1], parts[2]), path.group(1))
                                .getBytes(UTF_8))
                && Long.parseLong(parts[1]) > Instant.now().getEpochSecond()
                && Stream.ofNullable(request.getParameterValues("compare"))
                        .flatMap(Arrays::stream)
                        .allMatch(
                                other -> other.equals(parts[2]) || path.group(1).endsWith("/" + other + "/"));
        return valid ? Optional.of(new String(Base64.getUrlDecoder().decode(parts[0]), UTF_8)) : Optional.empty();
    }

    private String sign(String claim, String folder) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return encode(mac.doFinal((claim + " " + folder).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}

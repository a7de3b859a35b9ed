package io.scengen.api.http;

import io.scengen.scenario.InvalidInputException;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers of a request that makes a set: {@code Idempotency-Key}, and {@code Prefer: wait=N}. */
public record Submission(@Nullable String idempotencyKey, Duration patience) {
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|[,;])\\s*wait\\s*=\\s*\"?([^,;\"\\s]*)");
    private static final BigInteger LONGEST_WAIT_SECONDS = BigInteger.valueOf(120);
    private static final int LONGEST_KEY = 255;

    static Submission of(HttpServletRequest request) {
        String key = request.getHeader("Idempotency-Key");
        if (key != null && (key.isBlank() || key.length() > LONGEST_KEY)) {
            throw new InvalidInputException(
                    "Idempotency-Key", "A key has 1 to " + LONGEST_KEY + " characters. A UUID serves well.");
        }
        return new Submission(key, patience(request));
    }

    static Duration patience(HttpServletRequest request) {
        Matcher wait = WAIT.matcher(String.join(",", Collections.list(request.getHeaders("Prefer"))));
        if (!wait.find()) {
            return Duration.ZERO;
        }
        if (!wait.group(1).matches("\\d{1,30}")) {
            throw new InvalidInputException(
                    "Prefer", "Give the wait in whole seconds, at most 120, as in 'Prefer: wait=30'.");
        }
        return Duration.ofSeconds(
                new BigInteger(wait.group(1)).min(LONGEST_WAIT_SECONDS).longValue());
    }
}

package io.scengen.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.ByteAllowance;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.util.function.SingletonSupplier;

/** Fetches one series from FRED, and tries again while the fault may pass and the series' time limit allows. */
final class FredClient {
    private static final Logger LOG = LoggerFactory.getLogger(FredClient.class);
    private static final int RETRIES = 3;
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final long LARGEST_ANSWER = 16L << 20;

    private final String address;
    private final Duration timeout;
    private final @Nullable String userAgent;
    private final RetryTemplate retries;
    private final SingletonSupplier<HttpClient> client = SingletonSupplier.of(() ->
            HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build());

    /** Without a user agent, Java's own is sent. */
    @ConfigurationProperties("scengen")
    record Agent(@Nullable String fredUserAgent) {}

    /** One failed try. The message completes "could not be downloaded from FRED: ". */
    private static final class Miss extends RuntimeException {
        private final boolean mayPass;

        Miss(String why, boolean mayPass, @Nullable Throwable cause) {
            super(why, cause);
            this.mayPass = mayPass;
        }
    }

    FredClient(String address, Duration timeout, Agent agent) {
        this.address = address;
        this.timeout = timeout;
        userAgent = agent.fredUserAgent();
        if (userAgent != null && !userAgent.matches("[ -~]*")) {
            throw new StartRefusal(
                    "SCENGEN_FRED_USER_AGENT cannot be sent in a header.", "Use plain ASCII on one line.");
        }
        retries = new RetryTemplate(RetryPolicy.builder()
                .maxRetries(RETRIES)
                .delay(FIRST_PAUSE)
                .multiplier(2)
                .timeout(timeout)
                .predicate(thrown -> thrown instanceof Miss miss && miss.mayPass)
                .build());
    }

    byte[] download(String name) {
        long deadline = System.nanoTime() + timeout.toNanos();
        List<Miss> misses = new ArrayList<>();
        try {
            return retries.invoke(() -> {
                try {
                    return fetch(name, deadline);
                } catch (Miss miss) {
                    misses.add(miss);
                    throw miss;
                }
            });
        } catch (Miss last) {
            String whys = misses.stream().map(Miss::getMessage).distinct().collect(Collectors.joining(", then "));
            throw new Refusal(
                            Cause.UPSTREAM,
                            name + " could not be downloaded from FRED"
                                    + (misses.size() > 1 ? " in " + misses.size() + " tries" : "") + ": " + whys
                                    + ". Try again later, or download the file yourself and post it to /v1/datasets.")
                    .causedBy(last);
        } finally {
            misses.forEach(miss -> LOG.debug("A try for {} failed", name, miss));
        }
    }

    private byte[] fetch(String name, long deadline) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(address + (address.contains("?") ? "&" : "?") + "id=" + name))
                .timeout(Duration.ofNanos(Math.max(1, deadline - System.nanoTime())));
        if (userAgent != null && !userAgent.isBlank()) {
            request.header("User-Agent", userAgent);
        }
        try {
            HttpResponse<InputStream> response =
                    client.obtain().send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                int status = response.statusCode();
                if (status == 404) {
                    throw new InvalidInputException(
                            "/series", "FRED has no series named " + name + ". Check the name on its site.");
                } else if (status != 200) {
                    throw new Miss(
                            "it answered with status " + status, status >= 500 || status == 429 || status == 408, null);
                }
                return read(name, body, deadline);
            }
        } catch (IOException failed) {
            throw explain(failed, deadline);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Miss("the service is stopping", false, interrupted);
        }
    }

    /** The request's time-out ends with the headers, so a watchdog closes the body at the deadline. */
    private static byte[] read(String name, InputStream body, long deadline) throws IOException {
        CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                () -> IOUtils.closeQuietly(body),
                CompletableFuture.delayedExecutor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS));
        byte[] bytes =
                new ByteAllowance("FRED's answer", LARGEST_ANSWER).meter(body).readAllBytes();
        if (!watchdog.cancel(false) || System.nanoTime() - deadline >= 0) {
            throw new HttpTimeoutException("The body came too slowly");
        }
        if (!new String(bytes, UTF_8)
                .lines()
                .findFirst()
                .orElse("")
                .toUpperCase(Locale.ROOT)
                .contains("," + name)) {
            throw new Miss("its answer was not that series' CSV file", false, null);
        }
        return bytes;
    }

    private Miss explain(IOException failed, long deadline) {
        if (failed instanceof HttpTimeoutException || System.nanoTime() - deadline >= 0) {
            return new Miss("it took more than " + Words.number(timeout.toMillis() / 1000.0) + " s", false, failed);
        } else if (ExceptionUtils.indexOfType(failed, SSLException.class) >= 0) {
            return new Miss(
                    "the TLS connection failed (" + Words.oneLine(ExceptionUtils.getRootCauseMessage(failed)) + ")",
                    ExceptionUtils.indexOfType(failed, CertificateException.class) < 0,
                    failed);
        } else if (ExceptionUtils.indexOfType(failed, UnresolvedAddressException.class) >= 0) {
            return new Miss("its host name could not be resolved", true, failed);
        }
        return new Miss(
                failed instanceof ConnectException
                        ? "no connection could be made"
                        : "the connection was reset or broke off",
                true,
                failed);
    }
}

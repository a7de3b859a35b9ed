package io.scengen.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.scengen.format.ByteAllowance;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** Downloads series by name from the configured FRED address. */
@Service
public class Fred {
    private static final List<String> TREASURY =
            List.of("DGS3MO", "DGS6MO", "DGS1", "DGS2", "DGS3", "DGS5", "DGS7", "DGS10", "DGS20", "DGS30");
    private static final int MOST_SERIES = 40;

    private final String address;
    private final Duration timeout;
    private final SingletonSupplier<HttpClient> client;

    Fred(Settings settings) {
        address = settings.fredUrl();
        timeout = settings.fredTimeout();
        client = SingletonSupplier.of(() -> HttpClient.newBuilder()
                .connectTimeout(timeout)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build());
    }

    /** The files of the series, which are fetched as they are read. "treasury" means the ten tenors. */
    public Incoming files(List<String> series) {
        Findings findings = new Findings();
        if (series.isEmpty() || series.size() > MOST_SERIES) {
            findings.problem(
                    "/series", "Name 1 to " + MOST_SERIES + " series, such as DGS10, or treasury for the ten tenors.");
        }
        IntStream.range(0, series.size())
                .filter(i -> !series.get(i).matches("\\w{1,40}"))
                .forEach(i -> findings.problem(
                        "/series/" + i,
                        Words.quote(series.get(i))
                                + " is no FRED name. Those have letters and digits only, as DGS10."));
        findings.throwIfAny();
        List<String> names = series.stream()
                .map(name -> name.toUpperCase(Locale.ROOT))
                .flatMap(name -> name.equals("TREASURY") ? TREASURY.stream() : Stream.of(name))
                .distinct()
                .toList();
        return receiver -> {
            for (String name : names) {
                receiver.receive(name + ".csv", new ByteArrayInputStream(download(name)));
            }
        };
    }

    private byte[] download(String name) {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(address + (address.contains("?") ? "&" : "?") + "id=" + name))
                .timeout(timeout)
                .build();
        try {
            HttpResponse<InputStream> response =
                    client.obtain().send(request, HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                if (response.statusCode() == 404) {
                    throw new InvalidInputException(
                            "/series", "FRED has no series named " + name + ". Check the name on its site.");
                } else if (response.statusCode() != 200) {
                    throw unreachable(name, "it answered with status " + response.statusCode());
                }
                // The request's time-out ends with the headers, so the body gets one of its own.
                CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                        () -> IOUtils.closeQuietly(body),
                        CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS));
                byte[] bytes = new ByteAllowance("FRED's answer", 16L << 20)
                        .meter(body)
                        .readAllBytes();
                if (!watchdog.cancel(false)
                        || !new String(bytes, UTF_8)
                                .lines()
                                .findFirst()
                                .orElse("")
                                .toUpperCase(Locale.ROOT)
                                .contains("," + name)) {
                    throw unreachable(name, "its answer was not that series' CSV file");
                }
                return bytes;
            }
        } catch (IOException failed) {
            throw unreachable(name, "the connection failed, or took more than " + timeout.toSeconds() + " s");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw unreachable(name, "the service is stopping");
        }
    }

    private static Refusal unreachable(String name, String why) {
        return new Refusal(
                Cause.UPSTREAM,
                name + " could not be downloaded from FRED: " + why
                        + ". Try again later, or download the file yourself and post it to /v1/datasets.");
    }
}

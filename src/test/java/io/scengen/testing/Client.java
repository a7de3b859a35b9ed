package io.scengen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.format.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Flow;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import tools.jackson.databind.JsonNode;

/** Talks to a running service as a user's program would. */
public final class Client {
    public static final String SETS = "/v1/scenario-sets";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Supplier<String> base;
    private final List<String> headers;
    private final boolean checked;

    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            return Json.MAPPER.readTree(bytes());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public Reply expect(int status) {
            assertThat(status()).as(this::text).isEqualTo(status);
            return this;
        }

        public Reply ok() {
            return expect(200);
        }

        /** The path of the set that this reply holds, which must have succeeded. */
        public String succeeded() {
            assertThat(expect(201).json().path("status").asString()).as(text()).isEqualTo("succeeded");
            return header("Location");
        }

        /** The rows of a CSV without its header. */
        public double[][] numbers() {
            return ok().text().lines().skip(1).map(Client::numbers).toArray(double[][]::new);
        }
    }

    public Client(String base, String... headers) {
        this(() -> base, headers);
    }

    /** The address is asked for at each call, so the service need not run yet. */
    Client(Supplier<String> base, String... headers) {
        this(base, Boolean.getBoolean("api.contract"), headers);
    }

    /** A checked client holds each exchange to the API's description. */
    Client(Supplier<String> base, boolean checked, String... headers) {
        this.checked = checked;
        this.base = base;
        this.headers = List.of(headers);
    }

    public static double[] numbers(String line) {
        return Arrays.stream(line.split(",", -1))
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    public String base() {
        return base.get();
    }

    public Client with(String name, String value) {
        return new Client(
                base,
                checked,
                Stream.concat(headers.stream(), Stream.of(name, value)).toArray(String[]::new));
    }

    public Client waiting() {
        return with("Prefer", "wait=120");
    }

    public Reply get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    /** Reads a download to its end, and keeps none of it. */
    public Reply discard(String path) {
        return new Reply(exchange(
                "GET", path, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.replacing(new byte[0])));
    }

    public Reply delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    /** Posts JSON written with single quotes. */
    public Reply post(String path, String json, Object... arguments) {
        return post(
                path,
                String.format(Locale.ROOT, json, arguments).replace('\'', '"').getBytes(UTF_8));
    }

    public Reply post(String path, JsonNode json) {
        return post(path, Json.MAPPER.writeValueAsBytes(json));
    }

    /** With the content type that curl gives a body unless told otherwise. */
    public Reply post(String path, byte[] body) {
        return with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body));
    }

    /** Posts files, by name, as multipart parts. */
    public Reply upload(String path, Map<String, byte[]> files) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        files.forEach((name, bytes) -> {
            body.writeBytes(
                    ("--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name + "\"\r\n\r\n")
                            .getBytes(UTF_8));
            body.writeBytes(bytes);
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes("--edge--\r\n".getBytes(UTF_8));
        return with("Content-Type", "multipart/form-data; boundary=edge")
                .send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
    }

    /** Makes a set, waits for it to succeed, and gives its path. */
    public String generate(String json, Object... arguments) {
        return waiting().post(SETS, json, arguments).succeeded();
    }

    /** The warnings of the set that a request makes, as one text. */
    public String warnings(String json, Object... arguments) {
        return get(generate(json, arguments)).json().path("warnings").toString();
    }

    public String status(String set) {
        return get(set).ok().json().path("status").asString();
    }

    /** Polls until the set has ended, and gives its status. */
    public String awaitEnd(String set) {
        return Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptions()
                .until(() -> status(set), status -> !status.equals("queued") && !status.equals("running"));
    }

    public Reply send(String method, String path, HttpRequest.BodyPublisher body) {
        Reply reply = new Reply(exchange(method, path, body, HttpResponse.BodyHandlers.ofByteArray()));
        if (checked) {
            assertThat(ApiContract.faults(
                            method,
                            reply.response().uri(),
                            bytesOf(body),
                            reply.status(),
                            String.valueOf(reply.header("Content-Type")),
                            reply.bytes()))
                    .as("%s %s against openapi.yaml", method, path)
                    .isEmpty();
        }
        return reply;
    }

    /** Empty for a stream or a large upload. */
    private static byte[] bytesOf(HttpRequest.BodyPublisher body) {
        if (body.contentLength() <= 0 || body.contentLength() > 1 << 20) {
            return new byte[0];
        }
        HttpResponse.BodySubscriber<byte[]> bytes = HttpResponse.BodySubscribers.ofByteArray();
        body.subscribe(new Flow.Subscriber<>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                bytes.onSubscribe(subscription);
            }

            @Override
            public void onNext(ByteBuffer piece) {
                bytes.onNext(List.of(piece));
            }

            @Override
            public void onError(Throwable failure) {
                bytes.onError(failure);
            }

            @Override
            public void onComplete() {
                bytes.onComplete();
            }
        });
        return bytes.getBody().toCompletableFuture().join();
    }

    public <T> HttpResponse<T> exchange(
            String method, String path, HttpRequest.BodyPublisher body, HttpResponse.BodyHandler<T> handler) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base() + path))
                .method(method, body)
                .timeout(Duration.ofMinutes(5));
        for (int i = 0; i < headers.size(); i += 2) {
            request.header(headers.get(i), headers.get(i + 1));
        }
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

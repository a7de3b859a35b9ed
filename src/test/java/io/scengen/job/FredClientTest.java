package io.scengen.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class FredClientTest {
    private final List<String> agents = new CopyOnWriteArrayList<>();

    /** A status of 0 drops the connection. */
    private byte[] download(int... statuses) throws IOException {
        HttpServer fred = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        fred.createContext("/", exchange -> {
            int status = statuses[Math.min(agents.size(), statuses.length - 1)];
            agents.add(exchange.getRequestHeaders().getFirst("User-Agent"));
            if (status > 0) {
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write("date,DGS1\n".getBytes(UTF_8));
            }
            exchange.close();
        });
        fred.start();
        try {
            return client("http", fred.getAddress().getPort()).download("DGS1");
        } finally {
            fred.stop(0);
        }
    }

    private static FredClient client(String scheme, int port) {
        return new FredClient(scheme + "://127.0.0.1:" + port, Duration.ofSeconds(10), new FredClient.Agent("Ours/1"));
    }

    @Test
    void faultsThatPassAreTriedAgain() throws IOException {
        assertThat(download(504, 429, 200)).asString(UTF_8).startsWith("date");
        assertThat(agents).containsExactly("Ours/1", "Ours/1", "Ours/1");
    }

    @Test
    void aRefusalIsNotTriedAgain() {
        assertThatThrownBy(() -> download(403, 200)).hasMessageContaining("status 403");
        assertThat(agents).hasSize(1);
    }

    @Test
    void aResetIsNoTimeOut() {
        assertThatThrownBy(() -> download(0))
                .hasMessageContaining("in 4 tries: the connection was reset")
                .hasRootCauseInstanceOf(IOException.class);
    }

    @Test
    void aTlsFaultIsNamed() throws IOException {
        try (ServerSocket plain = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            ExecutorService server = Executors.newSingleThreadExecutor();
            server.submit(() -> {
                while (true) {
                    try (Socket socket = plain.accept()) {
                        socket.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8));
                        socket.getInputStream().readAllBytes();
                    }
                }
            });
            server.shutdown();
            assertThatThrownBy(() -> client("https", plain.getLocalPort()).download("DGS1"))
                    .hasMessageContaining("TLS");
        }
    }
}

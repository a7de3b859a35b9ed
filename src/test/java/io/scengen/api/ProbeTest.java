package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OverHttp
class ProbeTest {
    private static final int CONNECTIONS = 20;

    private static int ask(Socket socket, String path) throws IOException {
        socket.setSoTimeout(5000);
        socket.getOutputStream().write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }

    @Test
    void probesAnswerWhateverClientsDoWithTheirConnections(@TempDir Path data) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        int probes;
        try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
            probes = free.getLocalPort();
        }
        List<Socket> clients = new ArrayList<>();
        try (LocalService service = new LocalService(
                data, "--server.tomcat.max-connections=" + CONNECTIONS, "--scengen.probe-port=" + probes)) {
            int port = URI.create(service.client().base()).getPort();
            for (int i = 0; i < 3 * CONNECTIONS; i++) {
                clients.add(new Socket(loopback, port));
                assertThat(ask(clients.get(i), "/actuator/health/liveness")).isEqualTo(200);
            }
            // These never send a request, and take every place that is left.
            for (int i = 0; i < CONNECTIONS; i++) {
                clients.add(new Socket(loopback, port));
            }
            Client probe = new Client("http://127.0.0.1:" + probes);
            probe.get("/actuator/health/liveness").ok();
            probe.get("/actuator/health/serving").ok();
            probe.get("/v1/models").expect(404);
            clients.forEach(IOUtils::closeQuietly);
        }
    }
}

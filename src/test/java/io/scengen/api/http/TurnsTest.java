package io.scengen.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.job.Owner;
import io.scengen.job.Refusal;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void anOwnerWhoHoldsAllItMayLeavesATurnForAnother() throws InterruptedException {
        Turns turns = new Turns(2, Duration.ZERO);
        Owner greedy = new Owner("a");
        Runnable first = turns.take(greedy);
        Runnable second = turns.take(greedy);

        assertThatThrownBy(() -> turns.take(greedy)).isInstanceOf(Refusal.class);
        Runnable other = turns.take(new Owner("b"));
        assertThatThrownBy(() -> turns.take(new Owner("c"))).isInstanceOf(Refusal.class);
        Stream.of(first, second, other).forEach(Runnable::run);
        assertThat(List.of(turns.take(new Owner("c")), turns.take(new Owner("c"))))
                .hasSize(2);
    }

    @OverHttp
    @Test
    void workWhoseClientHasGoneStops() throws IOException {
        LocalService service = LocalService.shared();
        String set = service.client().generate("{'model':'academy-airg','scenarios':5000,'years':10,'seed':1}");
        // Pooled over all these months, it takes far longer than the first look.
        String slow = set + "/statistics?pooled=true&months="
                + IntStream.range(81, 121).mapToObj(String::valueOf).collect(Collectors.joining(",")) + "&percentiles="
                + IntStream.range(1, 100).mapToObj(String::valueOf).collect(Collectors.joining(","));
        URI address = URI.create(service.client().base());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream().write(("GET " + slow + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
            // To the server this is the same as a closed connection, and the test can still see what becomes of the
            // work.
            socket.shutdownOutput();

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains("closed before the answer");
        }
    }
}

package io.scengen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.IOUtils;

/** Passes connections on to a test's server, counts the bytes that come back, and can play an outage. */
public final class Relay implements Closeable {
    private static final byte[] GET = "GET /".getBytes(UTF_8);

    private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong breakAt = new AtomicLong(Long.MAX_VALUE);
    private volatile boolean down;
    private volatile boolean silent;
    private volatile long delayMillis;
    private final AtomicLong requests = new AtomicLong();

    public Relay(URI server) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                if (silent) {
                    open.add(client);
                    continue;
                }
                Socket upstream = new Socket(server.getHost(), server.getPort());
                open.addAll(List.of(client, upstream));
                threads.submit(() -> pump(client, upstream, new AtomicLong()));
                threads.submit(() -> pump(upstream, client, received));
            }
        });
    }

    private Void pump(Socket from, Socket to, AtomicLong count) throws IOException, InterruptedException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[1 << 16];
            for (int read = 0; read >= 0 && !down; read = from.getInputStream().read(buffer)) {
                if (count.addAndGet(read) > breakAt.get() && count == received) {
                    breakAt.set(Long.MAX_VALUE);
                    break;
                }
                if (count != received
                        && read > GET.length
                        && Arrays.equals(buffer, 0, GET.length, GET, 0, GET.length)) {
                    requests.incrementAndGet();
                    Thread.sleep(delayMillis);
                }
                awaitVoice();
                to.getOutputStream().write(buffer, 0, read);
            }
            awaitVoice();
        } finally {
            open.remove(from);
        }
        return null;
    }

    private void awaitVoice() throws InterruptedException {
        while (silent && !down) {
            Thread.sleep(20);
        }
    }

    /** From now on nothing passes, and no socket closes. */
    public void fallSilent() {
        silent = true;
    }

    /** Holds each HTTP GET back for so long. */
    public void delayGets(Duration delay) {
        delayMillis = delay.toMillis();
    }

    public long gets() {
        return requests.get();
    }

    public int port() {
        return listener.getLocalPort();
    }

    public long bytesReceived() {
        return received.get();
    }

    /** Drops one connection, once so many more bytes have come back. */
    public void breakOffAfter(long bytes) {
        breakAt.set(received.get() + bytes);
    }

    /** While down, every connection is dropped. */
    public void setDown(boolean isDown) {
        down = isDown;
        if (isDown) {
            open.forEach(IOUtils::closeQuietly);
        }
    }

    @Override
    public void close() throws IOException {
        setDown(true);
        listener.close();
        threads.shutdownNow();
    }
}

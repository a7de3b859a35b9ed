package io.scengen.testing;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.IOUtils;

/** Passes connections on to a test's server, counts the bytes that come back, and can play an outage. */
public final class Relay implements Closeable {
    private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong breakAt = new AtomicLong(Long.MAX_VALUE);
    private volatile boolean down;

    public Relay(URI server) throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket upstream = new Socket(server.getHost(), server.getPort());
                open.addAll(List.of(client, upstream));
                threads.submit(() -> pump(client, upstream, new AtomicLong()));
                threads.submit(() -> pump(upstream, client, received));
            }
        });
    }

    private Void pump(Socket from, Socket to, AtomicLong count) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[1 << 16];
            for (int read = 0; read >= 0 && !down; read = from.getInputStream().read(buffer)) {
                if (count.addAndGet(read) > breakAt.get() && count == received) {
                    breakAt.set(Long.MAX_VALUE);
                    break;
                }
                to.getOutputStream().write(buffer, 0, read);
            }
        } finally {
            open.remove(from);
        }
        return null;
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

package io.scengen.api.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.apache.coyote.Adapter;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Tells whether a request's client has closed its connection. The servlet API says so only at the next write. */
final class ClientWatch implements BooleanSupplier {
    private static final ThreadLocal<SocketWrapperBase<?>> SOCKET = new ThreadLocal<>();

    /** A quick answer is never cut off, even for a client that closes its sending half early. */
    private static final long FIRST_LOOK_NANOS = Duration.ofSeconds(1).toNanos();

    private static final long LOOK_NANOS = Duration.ofMillis(200).toNanos();

    private final @Nullable SocketWrapperBase<?> socket = SOCKET.get();
    private final HttpServletResponse response;
    private long nextLook = System.nanoTime() + FIRST_LOOK_NANOS;
    private boolean gone;

    ClientWatch(HttpServletResponse response) {
        this.response = response;
    }

    /** Notes which socket each thread serves. */
    static final class Processor extends Http11Processor {
        Processor(AbstractHttp11Protocol<?> protocol, Adapter adapter) {
            super(protocol, adapter);
        }

        @Override
        public AbstractEndpoint.Handler.SocketState service(SocketWrapperBase<?> socket) throws IOException {
            SOCKET.set(socket);
            try {
                return super.service(socket);
            } finally {
                SOCKET.remove();
            }
        }
    }

    /** The look is a read that does not block. A next request that it finds stays in the socket's buffer. Once the answer has begun, its writes tell. */
    @Override
    public synchronized boolean getAsBoolean() {
        if (!gone && socket != null && System.nanoTime() - nextLook >= 0 && !response.isCommitted()) {
            nextLook = System.nanoTime() + LOOK_NANOS;
            try {
                socket.isReadyForRead();
            } catch (IOException closed) {
                LoggerFactory.getLogger(ClientWatch.class).debug("The client has left", closed);
                gone = true;
            }
        }
        return gone;
    }

    /** The socket may serve another request next, so work that is left on other threads must stop and not look at it. */
    synchronized void end() {
        gone = true;
    }
}

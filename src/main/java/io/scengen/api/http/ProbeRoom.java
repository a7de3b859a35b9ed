package io.scengen.api.http;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.job.Cause;
import io.scengen.job.Failure;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.InetAddress;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.AbstractProtocol;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatWebServerFactory;
import org.springframework.http.HttpHeaders;

/** Keeps room for health probes, whatever clients do with their connections. */
final class ProbeRoom extends ValveBase {
    /** Beyond this share of the connections, none is kept open after its answer. */
    private static final double CROWDED = 0.75;

    private static final int PROBE_THREADS = 4;

    private final @Nullable Connector probes;

    private ProbeRoom(@Nullable Connector probes) {
        super(true);
        this.probes = probes;
    }

    /** With a port, health is also served there, by connections and threads of its own. */
    static void install(TomcatWebServerFactory factory, @Nullable Integer port, @Nullable InetAddress address) {
        Connector probes = null;
        if (port != null) {
            probes = new Connector();
            probes.setPort(port);
            AbstractProtocol<?> protocol = (AbstractProtocol<?>) probes.getProtocolHandler();
            protocol.setAddress(address);
            protocol.setMinSpareThreads(1);
            protocol.setMaxThreads(PROBE_THREADS);
            factory.addAdditionalConnectors(probes);
        }
        factory.setProtocol(Protocol.class.getName());
        factory.addEngineValves(new ProbeRoom(probes));
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        Connector connector = request.getConnector();
        if (connector.equals(probes)) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
            if (!String.valueOf(request.getDecodedRequestURI()).matches("/actuator/health(/\\w+)?")) {
                Problem.send(new Failure(Cause.NOT_FOUND, "This port serves only /actuator/health."), response);
                return;
            }
        }
        getNext().invoke(request, response);
    }

    @API(status = INTERNAL)
    public static final class Protocol extends Http11NioProtocol {
        @Override
        protected Processor createProcessor() {
            return new ClientWatch.Processor(this, getAdapter());
        }

        /** Tomcat asks this for each request, and keeps the connection only if more than one is allowed. */
        @Override
        public int getMaxKeepAliveRequests() {
            return getMaxConnections() > 0 && getConnectionCount() > CROWDED * getMaxConnections()
                    ? 1
                    : super.getMaxKeepAliveRequests();
        }
    }
}

package io.scengen.job;

import java.io.IOException;
import java.io.InputStream;

/** The files of a request, as they arrive. */
@FunctionalInterface
public interface Incoming {
    void forEach(Receiver receiver) throws IOException;

    /** The size that the request announced, or 0. */
    default long announcedBytes() {
        return 0;
    }

    @FunctionalInterface
    interface Receiver {
        void receive(String name, InputStream content) throws IOException;
    }
}

package io.scengen.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apiguardian.api.API;

/** A number of bytes that several streams may deliver together. */
public final class ByteAllowance {
    private final String what;
    private final long limit;
    private long used;

    public ByteAllowance(String what, long limit) {
        this.what = what;
        this.limit = limit;
    }

    public void take(long bytes) {
        used += Math.max(0, bytes);
        if (used > limit) {
            throw new TooLargeException(what, limit);
        }
    }

    /** Refuses at once what would pass the limit if it were taken. */
    @API(status = INTERNAL)
    public void check(long bytes) {
        if (bytes > limit - used) {
            throw new TooLargeException(what, limit);
        }
    }

    public long used() {
        return used;
    }

    public InputStream meter(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read() throws IOException {
                int next = in.read();
                take(next < 0 ? 0 : 1);
                return next;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = in.read(into, offset, length);
                take(read);
                return read;
            }
        };
    }
}

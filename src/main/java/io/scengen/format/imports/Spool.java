package io.scengen.format.imports;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A scratch file of little-endian numbers. Writes that follow one another are gathered. */
final class Spool implements Closeable {
    static final int LARGE_BUFFER = 1 << 18;

    private final FileChannel channel;
    private ByteBuffer pending;
    private long start;

    Spool(Path folder, int bufferBytes) throws IOException {
        pending = ByteBuffer.allocate(bufferBytes).order(ByteOrder.LITTLE_ENDIAN);
        channel = FileChannel.open(
                Files.createTempFile(folder, "spool", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** The buffer to put the next so many bytes into. */
    ByteBuffer append(int bytes) throws IOException {
        if (pending.remaining() < bytes) {
            flush();
            pending = bytes > pending.capacity() ? ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN) : pending;
        }
        return pending;
    }

    /** Writes the buffer's bytes at a place of their own. */
    void write(long position, ByteBuffer bytes) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += channel.write(bytes, at);
        }
    }

    void flush() throws IOException {
        pending.flip();
        while (pending.hasRemaining()) {
            start += channel.write(pending, start);
        }
        pending.clear();
    }

    /** Reads what has been flushed. Safe on any thread. */
    ByteBuffer read(long position, int bytes) {
        ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException("The scratch file is short");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buffer.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

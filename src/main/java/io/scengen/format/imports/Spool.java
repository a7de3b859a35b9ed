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
    private static final int BUFFER_BYTES = 1 << 18;

    private final FileChannel channel;
    private final ByteBuffer pending = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private long start;

    Spool(Path folder) throws IOException {
        channel = FileChannel.open(
                Files.createTempFile(folder, "spool", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** The buffer to put the next so many bytes into. */
    ByteBuffer append(int bytes) throws IOException {
        return at(start + pending.position(), bytes);
    }

    ByteBuffer at(long position, int bytes) throws IOException {
        if (position != start + pending.position() || pending.remaining() < bytes) {
            flush();
            start = position;
        }
        return pending;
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

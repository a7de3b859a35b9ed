package io.scengen.format.parquet;

import io.scengen.format.ByteSource;
import io.scengen.format.DamagedFileException;
import io.scengen.scenario.Spares;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** One column of one row group in a stored part. */
record Chunk(PartFile part, ByteSource source, long offset, int length, int checksum) {
    /** Reads and verifies the chunk, and lends it to the reader for the length of the call. */
    void read(Consumer<ByteBuffer> reader) {
        Spares.BYTES.lend(
                length,
                bytes -> reader.accept(
                        ByteBuffer.wrap(verified(bytes), 0, length).order(ByteOrder.LITTLE_ENDIAN)));
    }

    byte[] verified(byte[] bytes) {
        source.read(offset, bytes, length);
        verify(bytes, 0);
        return bytes;
    }

    void verify(byte[] bytes, int start) {
        CRC32C actual = new CRC32C();
        actual.update(bytes, start, length);
        if ((int) actual.getValue() != checksum) {
            throw new DamagedFileException(part.key(), "fails its checksum between bytes " + offset + " and " + end());
        }
    }

    long end() {
        return offset + length;
    }

    boolean follows(Chunk other) {
        return offset == other.end() && part.equals(other.part);
    }
}

package io.scengen.format.parquet;

import io.scengen.format.ByteSource;
import io.scengen.format.DamagedFileException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** One column of one row group in a stored part. */
record Chunk(PartFile part, ByteSource source, long offset, int length, int checksum) {
    /** A few buffers are kept for reuse: allocating one for each read costs as much as the read. */
    private static final BlockingQueue<byte[]> SPARE = new ArrayBlockingQueue<>(8);

    /** Reads and verifies the chunk, and lends it to the reader for the length of the call. */
    void read(Consumer<ByteBuffer> reader) {
        byte[] spare = SPARE.poll();
        // Page headers differ in length by a few bytes.
        byte[] bytes = spare != null && spare.length >= length ? spare : new byte[length + 64];
        reader.accept(ByteBuffer.wrap(verified(bytes), 0, length).order(ByteOrder.LITTLE_ENDIAN));
        SPARE.offer(bytes);
    }

    byte[] verified(byte[] bytes) {
        source.read(offset, bytes, length);
        CRC32C actual = new CRC32C();
        actual.update(bytes, 0, length);
        if ((int) actual.getValue() != checksum) {
            throw new DamagedFileException(
                    part.key(), "fails its checksum between bytes " + offset + " and " + (offset + length));
        }
        return bytes;
    }
}

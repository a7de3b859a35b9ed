package io.scengen.format.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An entry of a zip archive, inflated a block ahead of its reader. It must have its stated size and checksum. */
final class ZippedText extends InputStream {
    private static final int BYTES_AHEAD = 1 << 20;

    private final Upload upload;
    private final ZipFile zip;
    private final InputStream content;
    private long left;
    private Block block = new Block();
    private Lookahead<Block> ahead;

    private final class Block {
        private final ByteBuffer bytes = ByteBuffer.allocate(BYTES_AHEAD).limit(0);
        private @Nullable IOException fault;

        Block fill() {
            try {
                bytes.clear().limit(content.readNBytes(bytes.array(), 0, BYTES_AHEAD));
            } catch (IOException broken) {
                fault = broken;
                bytes.limit(0);
            }
            return this;
        }
    }

    ZippedText(Upload upload, String name) throws IOException {
        this.upload = upload;
        zip = ZipEntries.open(upload.path());
        ZipArchiveEntry entry = zip.getEntry(name);
        left = entry.getSize();
        content = ZipEntries.checked(zip, entry);
        ahead = new Lookahead<>(new Block()::fill);
    }

    static long size(Path archive, String name) throws IOException {
        try (ZipFile zip = ZipEntries.open(archive)) {
            return zip.getEntry(name).getSize();
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            int read = take(into, offset, length);
            left -= Math.max(0, read);
            // The stated size is what was counted against the limit.
            if (left < 0 || (read < 0 && left > 0)) {
                throw new ZipException("Size");
            }
            return read;
        } catch (ZipException | EOFException broken) {
            throw Unpacker.damaged(upload, broken);
        }
    }

    private int take(byte[] into, int offset, int length) throws IOException {
        if (!block.bytes.hasRemaining() && block.fault == null) {
            Block used = block;
            block = ahead.get();
            ahead = block.bytes.hasRemaining() ? new Lookahead<>(used::fill) : ahead;
        }
        if (block.fault != null) {
            throw block.fault;
        }
        int count = Math.min(length, block.bytes.remaining());
        block.bytes.get(into, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            content.close();
        }
    }
}

package io.scengen.format.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ReadAheadInputStream;

/** An entry of a zip archive, inflated on a thread of its own while it is parsed. It must have its stated size and checksum. */
final class ZippedText extends InputStream {
    private static final int BYTES_AHEAD = 1 << 20;

    private final Upload upload;
    private final ZipFile zip;
    private final InputStream content;
    private long left;

    ZippedText(Upload upload, String name) throws IOException {
        this.upload = upload;
        zip = ZipEntries.open(upload.path());
        ZipArchiveEntry entry = zip.getEntry(name);
        left = entry.getSize();
        content = ReadAheadInputStream.builder()
                .setInputStream(ZipEntries.checked(zip, entry))
                .setBufferSize(BYTES_AHEAD)
                .get();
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
            int read = content.read(into, offset, length);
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

    @Override
    public void close() throws IOException {
        try (zip) {
            content.close();
        }
    }
}

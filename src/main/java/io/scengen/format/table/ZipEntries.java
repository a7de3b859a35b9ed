package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** Reads zip archives as common tools write them. The JDK's reader lacks Deflate64, which Windows uses for large files. */
final class ZipEntries {
    private static final Charset DOS = Charset.forName("IBM437");
    private static final int END_RECORD_BYTES = 22;

    private ZipEntries() {}

    static ZipFile open(Path archive) throws ZipException {
        try {
            // Names not marked as UTF-8 are read in a code page in which every byte is valid.
            return ZipFile.builder()
                    .setPath(archive)
                    .setCharset(ISO_8859_1)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException broken) {
            throw damaged(broken);
        }
    }

    private static ZipException damaged(Exception cause) {
        return (ZipException) new ZipException("Damaged").initCause(cause);
    }

    /** Without the mark of UTF-8, a name is in that if it can be, and else in the code page of DOS. A backslash parts folders. */
    static String name(ZipArchiveEntry entry) {
        String utf8 = new String(entry.getRawName(), UTF_8);
        return (utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(entry.getRawName(), DOS)).replace('\\', '/');
    }

    static boolean isReadable(ZipArchiveEntry entry) {
        return !entry.getGeneralPurposeBit().usesEncryption()
                && List.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED).stream()
                        .anyMatch(method -> method.getCode() == entry.getMethod());
    }

    /** The library does not check an entry's CRC itself. */
    static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        InputStream content;
        try {
            content = isReadable(entry) ? zip.getInputStream(entry) : null;
        } catch (IOException broken) {
            throw damaged(broken);
        }
        if (content == null) {
            throw new ZipException("Method");
        }
        return new CheckedInputStream(content, new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read;
                try {
                    read = super.read(into, offset, length);
                } catch (IOException | IllegalStateException broken) {
                    throw damaged(broken);
                }
                if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("Checksum");
                }
                return read;
            }
        };
    }

    /** What follows the archive's end record, which the library does not give. */
    static String comment(Path archive) throws IOException {
        try (InputStream file = Files.newInputStream(archive)) {
            file.skipNBytes(Math.max(0, Files.size(archive) - END_RECORD_BYTES - 0xFFFF));
            byte[] tail = file.readAllBytes();
            int start = Math.min(
                    tail.length, new String(tail, ISO_8859_1).lastIndexOf("PK\u0005\u0006") + END_RECORD_BYTES);
            return new String(tail, start, tail.length - start, UTF_8);
        }
    }
}

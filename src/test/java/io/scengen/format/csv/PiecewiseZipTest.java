package io.scengen.format.csv;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.testing.FullRunOnly;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PiecewiseZipTest {
    private static final int PIECE = 1 << 24;
    private static final int PIECES = 257;

    @Test
    @FullRunOnly
    void anEntryOverFourGigabytesIsReadByAStreamingReaderAndByTheDirectory(@TempDir Path folder) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        deflater.setInput(new byte[PIECE]);
        byte[] packed = new byte[PIECE / 100];
        int length = deflater.deflate(packed, 0, packed.length, Deflater.FULL_FLUSH);
        Path file = folder.resolve("large.zip");
        try (OutputStream target = Files.newOutputStream(file)) {
            PiecewiseZip zip = new PiecewiseZip(target, true);
            ByteBuffer zeros = ByteBuffer.allocate(PIECE);
            zip.begin("large.csv", true);
            for (int i = 0; i < PIECES; i++) {
                zip.add(new PiecewiseZip.Piece(zeros.duplicate(), packed, length));
            }
            zip.end();
            zip.begin("Z\u00fcrich.csv");
            zip.end();
            zip.finish("");
        }

        try (ZipArchiveInputStream stream = new ZipArchiveInputStream(Files.newInputStream(file));
                ZipFile directory = ZipFile.builder().setPath(file).get()) {
            ZipArchiveEntry large = stream.getNextEntry();
            assertThat(IOUtils.copyLarge(stream, OutputStream.nullOutputStream(), new byte[1 << 18]))
                    .isEqualTo((long) PIECES * PIECE);
            assertThat(stream.getNextEntry().getName()).isEqualTo("Z\u00fcrich.csv");
            assertThat(large.getSize())
                    .isEqualTo((long) PIECES * PIECE)
                    .isEqualTo(directory.getEntry("large.csv").getSize());
            assertThat(directory.getEntry("Z\u00fcrich.csv").getPlatform()).isEqualTo(ZipArchiveEntry.PLATFORM_UNIX);
        }
    }
}

package io.scengen.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;

class ParquetCodecsTest {
    private static byte[] inflated(byte[] packed, int size) throws IOException {
        return new ParquetCodecs()
                .getDecompressor(CompressionCodecName.GZIP)
                .decompress(BytesInput.from(packed), size)
                .toInputStream()
                .readAllBytes();
    }

    /** Random bytes are stored as they are, so a changed one inflates without a fault, and only the checksum can tell. */
    @Test
    void aChangedByteInAGzipPageIsNoticed() throws IOException {
        byte[] page = new byte[4096];
        new Random(1).nextBytes(page);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(page);
        }
        byte[] changed = packed.toByteArray();
        changed[2000] ^= 1;
        assertThat(inflated(packed.toByteArray(), page.length)).isEqualTo(page);
        assertThatThrownBy(() -> inflated(changed, page.length)).isInstanceOf(IOException.class);
    }
}

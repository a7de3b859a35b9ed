package io.scengen.format.table;

import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.zip.GZIPInputStream;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4SafeDecompressor;
import org.apache.commons.io.IOUtils;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.xerial.snappy.Snappy;

/** Decompression for Parquet without Hadoop's runtime. */
final class ParquetCodecs implements CompressionCodecFactory {
    private static final int LARGEST_PAGE = 128 << 20;

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                return codec == CompressionCodecName.UNCOMPRESSED
                        ? page
                        : BytesInput.from(inflate(codec, page.toInputStream(), size));
            }

            @Override
            public void decompress(ByteBuffer input, int compressedSize, ByteBuffer output, int size)
                    throws IOException {
                output.put(inflate(
                        codec,
                        BytesInput.from(input.slice().limit(compressedSize)).toInputStream(),
                        size));
            }

            @Override
            public void release() {}
        };
    }

    static boolean reads(CompressionCodecName codec) {
        return EnumSet.of(
                        CompressionCodecName.UNCOMPRESSED,
                        CompressionCodecName.SNAPPY,
                        CompressionCodecName.GZIP,
                        CompressionCodecName.ZSTD,
                        CompressionCodecName.LZ4,
                        CompressionCodecName.LZ4_RAW)
                .contains(codec);
    }

    private static byte[] inflate(CompressionCodecName codec, InputStream packed, int size) throws IOException {
        if (size > LARGEST_PAGE) {
            throw new IOException("A page is too large");
        }
        if (codec == CompressionCodecName.SNAPPY) {
            byte[] bytes = IOUtils.toByteArray(packed, packed.available());
            if (Snappy.uncompressedLength(bytes) != size) {
                throw new IOException("A page has not its stated size");
            }
            return Snappy.uncompress(bytes);
        }
        if (codec == CompressionCodecName.LZ4 || codec == CompressionCodecName.LZ4_RAW) {
            return lz4(packed.readAllBytes(), size, codec == CompressionCodecName.LZ4);
        }
        try (InputStream plain = codec == CompressionCodecName.GZIP
                ? new GZIPInputStream(packed)
                : codec == CompressionCodecName.ZSTD ? new ZstdInputStream(packed) : packed) {
            byte[] bytes = plain.readNBytes(size);
            // The stream's own checksum is tested only at its end.
            if (bytes.length < size || plain.read() >= 0) {
                throw new IOException("A page has not its stated size");
            }
            return bytes;
        }
    }

    /** The older codec is written with Hadoop's frames (each its two sizes, then a block) by some tools, and bare by others. */
    private static byte[] lz4(byte[] packed, int size, boolean mayBeFramed) throws IOException {
        LZ4SafeDecompressor blocks = LZ4Factory.safeInstance().safeDecompressor();
        byte[] plain = new byte[size];
        ByteBuffer frames = ByteBuffer.wrap(packed);
        int done = 0;
        if (mayBeFramed && packed.length > Long.BYTES && Integer.toUnsignedLong(frames.getInt(0)) <= size) {
            while (frames.hasRemaining()) {
                for (int end = done + frames.getInt(); done < end; ) {
                    int length = frames.getInt();
                    done += blocks.decompress(packed, frames.position(), length, plain, done);
                    frames.position(frames.position() + length);
                }
            }
        } else {
            done = blocks.decompress(packed, plain);
        }
        if (done != size) {
            throw new IOException("A page has not its stated size");
        }
        return plain;
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("These codecs only read");
    }

    @Override
    public void release() {}
}

package io.scengen.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;

/**
 * Streams a zip archive whose entries are compressed in pieces, on any threads. Each piece is a run of deflate blocks that ends on a
 * byte, so the pieces join into one stream. The JDK's writer takes no data that is compressed already.
 */
final class PiecewiseZip {
    static final long LARGEST_32 = 0xFFFF_FFFFL;

    /** Unix, and version 4.5. With MS-DOS as the host, unzip takes the names for a code page's. */
    private static final short MADE_BY = (3 << 8) | 45;

    /** A regular file that all may read. */
    private static final int UNIX_MODE = 0x81A4 << 16;
    /** The sizes follow the data, and names are UTF-8. */
    private static final short FLAGS = 0x0808;
    /** Midnight on 2000-01-01, so that the same set gives the same archive. */
    private static final int DOS_TIME = (20 << 25) | (1 << 21) | (1 << 16);

    private static final byte[] LAST_BLOCK = {3, 0};

    /** Below this, zlib's time does not matter, and the text may be a request or prescribed paths, which do repeat. */
    private static final int LARGE_PIECE = 1 << 16;

    record Piece(ByteBuffer plain, byte[] packed, int packedLength) {}

    private final OutputStream target;
    private final int level;
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private final CRC32 checksum = new CRC32();
    private long position;
    private int entries;
    private byte[] name = {};
    private long start;
    private long plainSize;
    private long packedSize;
    private boolean announcedLarge;

    PiecewiseZip(OutputStream target, boolean compress) {
        this.target = target;
        level = compress ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION;
    }

    /** Safe on any thread. */
    Piece pack(ByteBuffer plain) {
        // The JDK's Deflater with HUFFMAN_ONLY gives the same size, and makes airg.zip take twice as long.
        if (level != Deflater.NO_COMPRESSION && plain.remaining() >= LARGE_PIECE) {
            HuffmanBlock block = new HuffmanBlock(
                    plain.array(), plain.arrayOffset() + plain.position(), plain.arrayOffset() + plain.limit());
            return new Piece(plain, block.bytes(), block.length());
        }
        Deflater deflater = new Deflater(level, true);
        try {
            deflater.setInput(plain.duplicate());
            // Room for text that does not shrink at all.
            byte[] packed = new byte
                    [plain.remaining() + plain.remaining() / (level == Deflater.NO_COMPRESSION ? 1000 : 7) + 128];
            return new Piece(plain, packed, deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH));
        } finally {
            deflater.end();
        }
    }

    void begin(String entry) throws IOException {
        begin(entry, false);
    }

    /** Some streaming readers take an entry's 64-bit sizes only if its header says so, and others only if it is large. So both must agree. */
    void begin(String entry, boolean large) throws IOException {
        announcedLarge = large;
        name = entry.getBytes(UTF_8);
        start = position;
        plainSize = 0;
        packedSize = LAST_BLOCK.length;
        checksum.reset();
        ByteBuffer header = common(record(0x04034b50), large)
                .putInt(0)
                .putInt(large ? -1 : 0)
                .putInt(large ? -1 : 0)
                .putShort((short) name.length)
                .putShort((short) (large ? 20 : 0))
                .put(name);
        write(large ? header.putShort((short) 1).putShort((short) 16).putLong(0).putLong(0) : header);
    }

    void add(Piece piece) throws IOException {
        plainSize += piece.plain().remaining();
        packedSize += piece.packedLength();
        position += piece.packedLength();
        checksum.update(piece.plain());
        target.write(piece.packed(), 0, piece.packedLength());
    }

    void end() throws IOException {
        write(ByteBuffer.allocate(LAST_BLOCK.length).put(LAST_BLOCK));
        boolean large = announcedLarge || Math.max(plainSize, packedSize) >= LARGEST_32;
        ByteBuffer sizes = record(0x08074b50).putInt((int) checksum.getValue());
        write(
                large
                        ? sizes.putLong(packedSize).putLong(plainSize)
                        : sizes.putInt((int) packedSize).putInt((int) plainSize));
        boolean zip64 = large || start >= LARGEST_32;
        ByteBuffer entry = common(record(0x02014b50).putShort(MADE_BY), zip64)
                .putInt((int) checksum.getValue())
                .putInt(zip64 ? -1 : (int) packedSize)
                .putInt(zip64 ? -1 : (int) plainSize)
                .putShort((short) name.length)
                .putShort((short) (zip64 ? 28 : 0))
                .put(new byte[6])
                .putInt(UNIX_MODE)
                .putInt(zip64 ? -1 : (int) start)
                .put(name);
        if (zip64) {
            entry.putShort((short) 1)
                    .putShort((short) 24)
                    .putLong(plainSize)
                    .putLong(packedSize)
                    .putLong(start);
        }
        directory.write(entry.array(), entry.arrayOffset(), entry.position());
        entries++;
    }

    /** Until this is called, the archive does not look complete. */
    void finish(String comment) throws IOException {
        long directoryStart = position;
        directory.writeTo(target);
        if (directoryStart >= LARGEST_32) {
            write(record(0x06064b50)
                    .putLong(44)
                    .putShort((short) 45)
                    .putShort((short) 45)
                    .putLong(0)
                    .putLong(entries)
                    .putLong(entries)
                    .putLong(directory.size())
                    .putLong(directoryStart)
                    .putInt(0x07064b50)
                    .putInt(0)
                    .putLong(directoryStart + directory.size())
                    .putInt(1));
        }
        byte[] text = comment.getBytes(UTF_8);
        write(record(0x06054b50)
                .putInt(0)
                .putShort((short) entries)
                .putShort((short) entries)
                .putInt(directory.size())
                .putInt((int) Math.min(LARGEST_32, directoryStart))
                .putShort((short) text.length));
        target.write(text);
        target.flush();
    }

    private ByteBuffer record(int signature) {
        return ByteBuffer.allocate(128 + name.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(signature);
    }

    private static ByteBuffer common(ByteBuffer header, boolean zip64) {
        return header.putShort((short) (zip64 ? 45 : 20))
                .putShort(FLAGS)
                .putShort((short) ZipEntry.DEFLATED)
                .putInt(DOS_TIME);
    }

    private void write(ByteBuffer bytes) throws IOException {
        target.write(bytes.array(), bytes.arrayOffset(), bytes.position());
        position += bytes.position();
    }
}

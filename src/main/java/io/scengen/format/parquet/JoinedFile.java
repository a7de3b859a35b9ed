package io.scengen.format.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apiguardian.api.API;

/**
 * The parts of a set as one Parquet file that is never stored: their column chunks end to end, under one new footer.
 * Pages hold no offsets, so they pass through unchanged.
 */
public final class JoinedFile {
    private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);

    private final List<Chunk> chunks;
    private final ReadAhead ahead;
    private final byte[] tail;
    private final long length;
    private final String tag;

    JoinedFile(List<StoredPart> parts, List<Chunk> chunks, ReadAhead ahead) {
        this.chunks = chunks;
        this.ahead = ahead;
        FileMetaData footer = parts.get(0).footer();
        footer.getKey_value_metadata().removeIf(entry -> entry.getKey().equals(SetWriter.CHECKSUMS_KEY));
        List<RowGroup> groups = new ArrayList<>();
        long shift = 0;
        for (StoredPart part : parts) {
            for (RowGroup group : part.footer().getRow_groups()) {
                groups.add(moved(group, shift));
            }
            shift += part.file().dataEnd() - MAGIC.length;
        }
        tail = serialise(footer.setRow_groups(groups)
                .setNum_rows(groups.stream().mapToLong(RowGroup::getNum_rows).sum()));
        length = MAGIC.length + shift + tail.length;
        CRC32C checksum = new CRC32C();
        checksum.update(tail);
        chunks.forEach(
                chunk -> checksum.update(ByteBuffer.allocate(Integer.BYTES).putInt(0, chunk.checksum())));
        tag = Long.toHexString(length) + "-" + Long.toHexString(checksum.getValue());
    }

    public long length() {
        return length;
    }

    /** Where the footer begins. Up to here, the file of a set with one part is that part's. */
    @API(status = API.Status.INTERNAL)
    public long dataEnd() {
        return length - tail.length;
    }

    /** Changes with the content. */
    public String tag() {
        return tag;
    }

    /** Writes bytes {@code from} up to, and without, {@code to}. A chunk is verified whole before any of it is sent. */
    public void write(long from, long to, OutputStream target) {
        writeOverlap(ByteBuffer.wrap(MAGIC), 0, from, to, target);
        long[] starts = new long[chunks.size() + 1];
        starts[0] = MAGIC.length;
        for (int i = 0; i < chunks.size(); i++) {
            starts[i + 1] = starts[i] + chunks.get(i).length();
        }
        int horizon = 0;
        for (int i = 0; i < chunks.size() && starts[i] < to; i++) {
            long start = starts[i];
            if (starts[i + 1] > from) {
                while (horizon < chunks.size() && starts[horizon] < Math.min(to, start + ahead.reach())) {
                    horizon++;
                }
                ahead.expect(chunks.subList(i, Math.max(i, horizon)), horizon < chunks.size() && starts[horizon] < to);
                ahead.read(chunks.get(i), bytes -> writeOverlap(bytes, start, from, to, target));
            }
        }
        writeOverlap(ByteBuffer.wrap(tail), starts[chunks.size()], from, to, target);
    }

    private static void writeOverlap(ByteBuffer piece, long start, long from, long to, OutputStream target) {
        long first = Math.max(start, from);
        long end = Math.min(start + piece.limit(), to);
        try {
            if (first < end) {
                target.write(piece.array(), piece.arrayOffset() + (int) (first - start), (int) (end - first));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Page indexes are left out: with one page to a chunk, they would repeat its statistics. */
    private static RowGroup moved(RowGroup group, long shift) {
        group.unsetOrdinal();
        group.setFile_offset(group.getFile_offset() + shift);
        for (ColumnChunk column : group.getColumns()) {
            column.unsetColumn_index_offset();
            column.unsetColumn_index_length();
            column.unsetOffset_index_offset();
            column.unsetOffset_index_length();
            ColumnMetaData meta = column.getMeta_data();
            // Parquet collects these in a hash set, whose order differs between runs.
            meta.setEncodings(meta.getEncodings().stream().sorted().toList());
            meta.setData_page_offset(meta.getData_page_offset() + shift);
            if (meta.isSetDictionary_page_offset()) {
                meta.setDictionary_page_offset(meta.getDictionary_page_offset() + shift);
            }
        }
        return group;
    }

    private static byte[] serialise(FileMetaData footer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Util.writeFileMetaData(footer, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bytes.writeBytes(ByteBuffer.allocate(StoredPart.TRAILER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes.size())
                .put(MAGIC)
                .array());
        return bytes.toByteArray();
    }
}

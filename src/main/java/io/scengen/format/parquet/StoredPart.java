package io.scengen.format.parquet;

import io.scengen.format.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** A part that {@link SetWriter} wrote, and the way to its bytes. */
public record StoredPart(PartFile file, ByteSource source) {
    /** A Parquet file ends with the footer's length and "PAR1". */
    static final int TRAILER_BYTES = 8;

    /** The chunks of one block, in the order of the columns. */
    record Group(long rows, List<Chunk> chunks) {}

    FileMetaData footer() {
        int length = Math.toIntExact(file.size() - file.dataEnd());
        byte[] tail = new Chunk(file, source, file.dataEnd(), length, file.tailChecksum()).verified(new byte[length]);
        int footerLength = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt(length - TRAILER_BYTES);
        try {
            return Util.readFileMetaData(
                    new ByteArrayInputStream(tail, length - TRAILER_BYTES - footerLength, footerLength));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Group> groups() {
        FileMetaData footer = footer();
        String encoded = footer.getKey_value_metadata().stream()
                .filter(entry -> entry.getKey().equals(SetWriter.CHECKSUMS_KEY))
                .findFirst()
                .orElseThrow()
                .getValue();
        ByteBuffer checksums = ByteBuffer.wrap(Base64.getDecoder().decode(encoded));
        List<Group> groups = new ArrayList<>();
        for (RowGroup group : footer.getRow_groups()) {
            List<Chunk> chunks = new ArrayList<>();
            group.getColumns().forEach(column -> {
                ColumnMetaData meta = column.getMeta_data();
                long offset = meta.isSetDictionary_page_offset()
                        ? meta.getDictionary_page_offset()
                        : meta.getData_page_offset();
                chunks.add(new Chunk(file, source, offset, (int) meta.getTotal_compressed_size(), checksums.getInt()));
            });
            groups.add(new Group(group.getNum_rows(), chunks));
        }
        return groups;
    }
}

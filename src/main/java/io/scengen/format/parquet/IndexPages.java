package io.scengen.format.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntUnaryOperator;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;

/** The dictionary indexes of the scenario and month columns. They depend only on a block's size, so blocks share them. */
record IndexPages(byte[] scenarios, byte[] months) {

    static IndexPages of(int size, int points) {
        return new IndexPages(
                encode(size, size * points, row -> row / points), encode(points, size * points, row -> row % points));
    }

    private static byte[] encode(int entries, int rows, IntUnaryOperator index) {
        int width = Math.max(1, BytesUtils.getWidthFromMaxInt(entries - 1));
        try (RunLengthBitPackingHybridEncoder encoder =
                new RunLengthBitPackingHybridEncoder(width, 1024, 1 << 20, HeapByteBufferAllocator.getInstance())) {
            for (int row = 0; row < rows; row++) {
                encoder.writeInt(index.applyAsInt(row));
            }
            ByteArrayOutputStream page = new ByteArrayOutputStream();
            page.write(width);
            encoder.toBytes().writeAllTo(page);
            return page.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

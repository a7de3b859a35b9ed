package io.scengen.format.imports;

import java.nio.ByteBuffer;

/** A row as a store keeps it: two ints, its scenario's arrival and its month, then a double for each series. */
record RowFormat(int series) {
    private static final int KEY_BYTES = 2 * Integer.BYTES;
    private static final int CACHED_BYTES = 1 << 17;

    int bytes() {
        return KEY_BYTES + Double.BYTES * series;
    }

    /** How many rows stay in the processor's cache. */
    int batch() {
        return Math.max(1, CACHED_BYTES / bytes());
    }

    /** Copies the rows up to the buffer's limit into a column for each series, from a position on. */
    void transpose(ByteBuffer rows, double[][] columns, int position) {
        int count = rows.limit() / bytes();
        for (int done = 0; done < count; done += batch()) {
            for (int column = 0; column < series; column++) {
                gather(
                        rows,
                        done * bytes() + KEY_BYTES + column * Double.BYTES,
                        columns[column],
                        position + done,
                        Math.min(batch(), count - done));
            }
        }
    }

    private void gather(ByteBuffer rows, int offset, double[] into, int from, int count) {
        int stride = bytes();
        for (int row = 0; row < count; row++) {
            into[from + row] = rows.getDouble(offset + row * stride);
        }
    }
}

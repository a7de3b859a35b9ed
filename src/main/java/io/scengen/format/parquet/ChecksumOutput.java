package io.scengen.format.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** A stream in the guise of a Parquet file. It keeps a CRC-32C since the last mark, and never closes the stream. */
final class ChecksumOutput extends PositionOutputStream implements OutputFile {
    private final OutputStream target;
    private final CRC32C checksum = new CRC32C();
    private long position;

    ChecksumOutput(OutputStream target) {
        this.target = target;
    }

    /** The checksum of the bytes since the last call. */
    int mark() {
        int value = (int) checksum.getValue();
        checksum.reset();
        return value;
    }

    @Override
    public long getPos() {
        return position;
    }

    @Override
    public void write(int value) throws IOException {
        target.write(value);
        checksum.update(value);
        position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        checksum.update(bytes, offset, length);
        target.write(bytes, offset, length);
        position += length;
    }

    @Override
    public PositionOutputStream create(long blockSizeHint) {
        return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
        return this;
    }

    @Override
    public boolean supportsBlockSize() {
        return false;
    }

    @Override
    public long defaultBlockSize() {
        return 0;
    }
}

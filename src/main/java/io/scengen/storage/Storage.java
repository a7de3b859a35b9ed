package io.scengen.storage;

import io.scengen.format.ByteSource;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;

/** Files by key, such as {@code sets/ab12/part-0-1.parquet}. A key is written once. Failures are {@link StorageException}s. */
public interface Storage extends AutoCloseable {
    /** A file being written. Closing it before {@link #commit} discards it. */
    abstract class NewFile extends OutputStream {
        /** Returns once the file would survive a power cut. */
        public abstract void commit();

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public abstract void write(byte[] bytes, int offset, int length);

        @Override
        public abstract void close();
    }

    record Entry(String key, Instant modified) {}

    NewFile create(String key);

    ByteSource open(String key);

    /** The file on this machine: itself, or a copy in the given folder. */
    Path localCopy(String key, Path folder);

    /** Every file below a folder's key, which ends in a slash. Links are neither listed nor followed. */
    List<Entry> list(String folder);

    void delete(String key);

    /** Drops the hidden pieces of files that were begun long ago and never committed, where the store keeps such. */
    default void discardUnfinished(Instant begunBefore) {}

    /** Whether each read crosses a network, so that reading ahead pays. */
    default boolean isRemote() {
        return false;
    }

    /** Empty where there is no known bound. */
    OptionalLong freeBytes();

    /** Throws unless the store can be reached. */
    void check();

    @Override
    void close();
}

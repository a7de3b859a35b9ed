package io.scengen.format;

/** A stored file that is read in pieces. */
@FunctionalInterface
public interface ByteSource {
    /** Fills the first {@code length} bytes of the array, or throws. */
    void read(long position, byte[] into, int length);
}

package io.scengen.format;

/** A stored file is missing, short, or fails its checksum. */
public final class DamagedFileException extends RuntimeException {
    public DamagedFileException(String file, String what) {
        super("The stored file " + file + " " + what
                + ". Restore it from a backup, or make it again from its request.");
    }
}

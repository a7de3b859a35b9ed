package io.scengen.format;

import org.jspecify.annotations.Nullable;

/** A stored file is missing, short, or fails its checksum. */
public final class DamagedFileException extends RuntimeException {
    public DamagedFileException(String file, String what) {
        this(file, what, null);
    }

    public DamagedFileException(String file, String what, @Nullable Throwable cause) {
        super(
                "The stored file " + file + " " + what
                        + ". Restore it from a backup, or make it again from its request.",
                cause);
    }
}

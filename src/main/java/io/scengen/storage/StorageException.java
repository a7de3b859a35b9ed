package io.scengen.storage;

import java.nio.file.AccessDeniedException;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** The store failed in a way that may pass. */
public final class StorageException extends RuntimeException {
    private final Reason reason;

    public enum Reason {
        UNREACHABLE,
        FULL,
        /** It answers, but not to these credentials or for this bucket. */
        REFUSED
    }

    public StorageException(Exception cause) {
        this(cause, reasonOf(cause));
    }

    StorageException(Exception cause, Reason reason) {
        super("The file store failed: " + cause.getMessage(), cause);
        this.reason = reason;
    }

    /** Java has no type or code for a full disk. Where the disk itself cannot be asked, only the message tells. */
    private static Reason reasonOf(Exception cause) {
        if (cause instanceof AccessDeniedException
                || (cause instanceof S3Exception answer
                        && S3Faults.mistake(answer).isPresent())) {
            return Reason.REFUSED;
        }
        return String.valueOf(cause.getMessage()).matches("(?s).*(No space left|not enough space|quota exceeded).*")
                ? Reason.FULL
                : Reason.UNREACHABLE;
    }

    public Reason reason() {
        return reason;
    }
}

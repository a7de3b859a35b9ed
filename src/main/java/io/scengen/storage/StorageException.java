package io.scengen.storage;

import java.nio.file.AccessDeniedException;
import software.amazon.awssdk.services.s3.model.NoSuchBucketException;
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
        super("The file store failed: " + cause.getMessage(), cause);
        if (cause instanceof AccessDeniedException
                || cause instanceof NoSuchBucketException
                || (cause instanceof S3Exception answer && answer.statusCode() == 403)) {
            reason = Reason.REFUSED;
        } else {
            reason = String.valueOf(cause.getMessage())
                            .matches("(?s).*(No space left|not enough space|quota exceeded).*")
                    ? Reason.FULL
                    : Reason.UNREACHABLE;
        }
    }

    public Reason reason() {
        return reason;
    }
}

package io.scengen.job;

import io.scengen.format.DamagedFileException;
import io.scengen.format.TooLargeException;
import io.scengen.format.UnreadableException;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.NonFiniteValueException;
import io.scengen.storage.StorageException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.transaction.TransactionException;

/** What went wrong, in words that may be shown to a user. */
public record Failure(Cause cause, String detail, List<InputProblem> errors) {
    public Failure(Cause cause, String detail) {
        this(cause, detail, List.of());
    }

    /** Libraries wrap what is thrown beneath them, so the causes are searched too. */
    public static Failure of(Throwable thrown) {
        for (Throwable link = thrown; link != null; link = link.getCause()) {
            Failure known = recognise(link);
            if (known != null) {
                return known;
            }
        }
        return new Failure(Cause.INTERNAL, "Something failed inside the service. Its log has the cause.");
    }

    private static @Nullable Failure recognise(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof Refusal refusal) {
            return refusal.failure();
        } else if (thrown instanceof InvalidInputException invalid) {
            return new Failure(Cause.INVALID, message, invalid.problems());
        } else if (thrown instanceof UnreadableException unreadable) {
            return new Failure(Cause.UNREADABLE, message, List.of(unreadable.problem()));
        } else if (thrown instanceof TooLargeException) {
            return new Failure(Cause.TOO_LARGE, message);
        } else if (thrown instanceof NonFiniteValueException) {
            return new Failure(Cause.OVERFLOW, message);
        } else if (thrown instanceof DamagedFileException) {
            return new Failure(Cause.DAMAGED_FILE, message);
        } else if (thrown instanceof StorageException storage) {
            return ofStorage(storage.reason());
        } else if (thrown instanceof IOException failed
                && new StorageException(failed).reason() == StorageException.Reason.FULL) {
            return ofStorage(StorageException.Reason.FULL);
        } else if ((thrown instanceof DataAccessException && !(thrown instanceof DataIntegrityViolationException))
                || thrown instanceof TransactionException) {
            return new Failure(
                    Cause.UNAVAILABLE,
                    "The catalogue's database cannot be reached, or is too busy. Try again shortly.");
        }
        return null;
    }

    private static Failure ofStorage(StorageException.Reason reason) {
        return switch (reason) {
            case UNREACHABLE -> new Failure(Cause.UNAVAILABLE, "The file store cannot be reached. Try again shortly.");
            case REFUSED ->
                new Failure(
                        Cause.UNAVAILABLE,
                        "The file store refuses the service. Its operator must check the credentials, the permissions, the region and the bucket's name.");
            case FULL ->
                new Failure(Cause.NO_SPACE, "The disk is full. Delete sets that are no longer needed, and try again.");
        };
    }

    /** Whether another attempt at the same work may end differently. */
    boolean worthRetrying() {
        return cause == Cause.UNAVAILABLE || cause == Cause.NO_SPACE || cause == Cause.INTERNAL;
    }
}

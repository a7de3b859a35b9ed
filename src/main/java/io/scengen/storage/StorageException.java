package io.scengen.storage;

/** The store failed in a way that may pass: it is out of reach, or full. */
public final class StorageException extends RuntimeException {
    private final boolean full;

    public StorageException(Exception cause) {
        super("The file store failed: " + cause.getMessage(), cause);
        this.full =
                String.valueOf(cause.getMessage()).matches("(?s).*(No space left|not enough space|quota exceeded).*");
    }

    public boolean isFull() {
        return full;
    }
}

package io.scengen.format;

import io.scengen.scenario.Words;

/** Input that is past a size limit. */
public final class TooLargeException extends RuntimeException {
    public TooLargeException(String what, long limit) {
        super(what + " is larger than the limit of " + Words.count(limit)
                + " bytes. Send less at once, or have the limit raised.");
    }
}

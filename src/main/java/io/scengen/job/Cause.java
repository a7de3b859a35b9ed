package io.scengen.job;

import io.scengen.scenario.Labelled;

/** Why a request was refused or a set failed. Clients rely on the labels, which end a problem's {@code type}. */
public enum Cause implements Labelled {
    UNREADABLE(400, "The request cannot be read"),
    UNAUTHENTICATED(401, "Authentication is needed"),
    FORBIDDEN(403, "The request is not allowed"),
    NOT_FOUND(404, "Not found"),
    METHOD_NOT_ALLOWED(405, "The route does not take this method"),
    NOT_ACCEPTABLE(406, "The route cannot answer in that format"),
    NOT_READY(409, "The set is not ready yet"),
    ENDED(409, "The set has ended"),
    IN_USE(409, "Something else still needs this"),
    PRECONDITION_FAILED(412, "A condition of the request does not hold"),
    TOO_LARGE(413, "The request is too large"),
    BAD_RANGE(416, "The range lies outside the file"),
    INVALID(422, "The request is invalid"),
    IDEMPOTENCY_MISMATCH(422, "The idempotency key was used for another request"),
    OVERFLOW(422, "The simulation overflowed"),
    QUEUE_FULL(429, "The queue is full"),
    BUSY(429, "The service is busy"),
    DAMAGED_FILE(500, "A stored file is damaged"),
    INTERNAL(500, "The service failed"),
    UPSTREAM(502, "FRED could not be reached"),
    UNAVAILABLE(503, "The service is unavailable for now"),
    NO_SPACE(507, "There is not enough disk space"),
    OVER_QUOTA(507, "The owner's share of the store is used up");

    private final int status;
    private final String title;

    Cause(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }

    public String type() {
        return "urn:scengen:problem:" + label();
    }

    /** Whether the same request may succeed if it is simply sent again later. */
    public boolean passes() {
        return this == NOT_READY || this == QUEUE_FULL || this == BUSY || this == UNAVAILABLE;
    }
}

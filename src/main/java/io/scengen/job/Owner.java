package io.scengen.job;

/** Whom a set, a dataset or an idempotency key belongs to. */
public record Owner(String name) {
    /** Owns everything while authentication is off. */
    public static final Owner LOCAL = new Owner("local");
}

package io.scengen.api;

/** Paths and media types that several controllers share. */
final class Routes {
    static final String SETS = "/v1/scenario-sets";
    static final String SET = SETS + "/{id}";
    static final String CSV = "text/csv;charset=UTF-8";

    private Routes() {}
}

package io.scengen.derivation;

/** One kind of derived series, as a request gives it. */
interface Definition {
    /** Checks it against the series before it. The place is that of its entry in the request. */
    Formula in(Scope scope, String name, String place);

    /** The longest term that it prices, in months. */
    default int longestTerm() {
        return 0;
    }
}

package io.scengen.job;

/** One task of a set: {@code scenarios} of them, from position {@code first} on. */
record Part(int index, int first, int scenarios) {
    /** The index of a pass over the whole set that must end before the other parts begin. */
    static final int FIRST_PASS = -1;

    /** The only part of an import or a selection. */
    static final Part WHOLE = new Part(0, 0, 1);
}

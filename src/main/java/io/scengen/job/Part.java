package io.scengen.job;

import java.util.ArrayList;
import java.util.List;

/** One task of a set: {@code scenarios} of them, from position {@code first} on. */
record Part(int index, int first, int scenarios) {
    /** The index of a pass over the whole set that must end before the other parts begin. */
    static final int FIRST_PASS = -1;

    /** The only part of an import or a selection. */
    static final Part WHOLE = new Part(0, 0, 1);

    /** Simulating a month costs about as much as storing this many values. */
    private static final int VALUES_PER_SIMULATED_MONTH = 4;

    /** For scenarios of so many values and months each. Parts are whole blocks, so the blocks of a set are the same however it is cut. */
    static List<Part> cut(int scenarios, int values, int months, int blockSize, long partValues) {
        long cost = Math.max(values, VALUES_PER_SIMULATED_MONTH * months);
        int size = (int) Math.min(Math.max(1, partValues / cost / blockSize) * blockSize, scenarios);
        List<Part> parts = new ArrayList<>();
        for (int first = 0; first < scenarios; first += size) {
            parts.add(new Part(parts.size(), first, Math.min(size, scenarios - first)));
        }
        return parts;
    }
}

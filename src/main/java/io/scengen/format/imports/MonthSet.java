package io.scengen.format.imports;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The months that a scenario has been given. Evenly rising ones, as nearly all files have, are kept as a range, so that a million sets take little memory. */
final class MonthSet {
    private int first = -1;
    private int last = -1;
    private int gap;
    private @Nullable BitSet uneven;

    boolean has(int month) {
        return uneven != null
                ? uneven.get(month)
                : month >= first && month <= last && (gap <= 1 || (month - first) % gap == 0);
    }

    /** -1 if there is none. */
    int first() {
        return first;
    }

    /** -1 if there is none. */
    int last() {
        return last;
    }

    int size() {
        return uneven != null ? uneven.cardinality() : gap == 0 ? first < 0 ? 0 : 1 : (last - first) / gap + 1;
    }

    void add(int month) {
        if (uneven == null && first >= 0 && (month <= last || (gap > 0 && month != last + gap))) {
            BitSet all = new BitSet();
            IntStream.rangeClosed(first, last).filter(this::has).forEach(all::set);
            uneven = all;
        }
        if (uneven != null) {
            uneven.set(month);
        } else if (first >= 0) {
            gap = month - last;
        }
        first = first < 0 ? month : Math.min(first, month);
        last = Math.max(last, month);
    }
}

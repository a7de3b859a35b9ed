package io.scengen.job;

import io.scengen.scenario.InvalidInputException;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Part of a list, newest first. The cursor, while there is one, asks for the next part. */
public record Page<T>(List<T> items, @Nullable String nextCursor) {

    /** From rows that were fetched with one to spare. */
    static <T> Page<T> of(List<T> rows, int limit, ToLongFunction<T> sequence) {
        return rows.size() <= limit
                ? new Page<>(rows, null)
                : new Page<>(rows.subList(0, limit), Long.toString(sequence.applyAsLong(rows.get(limit - 1))));
    }

    /** The sequence number below which a page begins. */
    static long start(@Nullable String cursor) {
        if (cursor != null && !cursor.matches("\\d{1,18}")) {
            throw new InvalidInputException("cursor", "This is not a cursor. Pass the nextCursor of the page before.");
        }
        return cursor == null ? Long.MAX_VALUE : Long.parseLong(cursor);
    }
}

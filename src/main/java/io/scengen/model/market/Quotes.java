package io.scengen.model.market;

import io.scengen.scenario.Labelled;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills the gaps in a list of monthly quotes. */
public enum Quotes implements Labelled {
    LINEAR,
    GEOMETRIC;

    /** A value for each month from 0. Past the first and the last that are known, it stays flat. */
    double[] fill(@Nullable Double atStart, List<@Nullable Double> fromMonthOne, int months) {
        NavigableMap<Integer, Double> known = new TreeMap<>();
        for (int month = 0; month <= fromMonthOne.size(); month++) {
            Double quote = month == 0 ? atStart : fromMonthOne.get(month - 1);
            if (quote != null) {
                known.put(month, quote);
            }
        }
        return IntStream.rangeClosed(0, months)
                .mapToDouble(month -> {
                    Map.Entry<Integer, Double> before =
                            Objects.requireNonNullElse(known.floorEntry(month), known.firstEntry());
                    Map.Entry<Integer, Double> after =
                            Objects.requireNonNullElse(known.ceilingEntry(month), known.lastEntry());
                    int span = after.getKey() - before.getKey();
                    return span == 0
                            ? before.getValue()
                            : between(before.getValue(), after.getValue(), (double) (month - before.getKey()) / span);
                })
                .toArray();
    }

    private double between(double first, double second, double share) {
        return this == LINEAR
                ? first + share * (second - first)
                : StrictMath.pow(first, 1 - share) * StrictMath.pow(second, share);
    }
}

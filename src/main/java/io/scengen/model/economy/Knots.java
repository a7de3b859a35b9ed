package io.scengen.model.economy;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A function of months that is linear between its knots. */
final class Knots {
    private final NavigableMap<Integer, Double> values;

    Knots(double atStart, Map<Integer, Double> later) {
        values = new TreeMap<>(later);
        values.put(0, atStart);
    }

    /** Constant beyond the last knot. */
    double thenLevel(int month) {
        return thenSloping(Math.min(month, values.lastKey()));
    }

    /** The last slope continues. */
    double thenSloping(int month) {
        Map.Entry<Integer, Double> above = Objects.requireNonNullElse(values.higherEntry(month), values.lastEntry());
        Map.Entry<Integer, Double> below = values.lowerEntry(above.getKey());
        return below.getValue()
                + (above.getValue() - below.getValue()) * (month - below.getKey()) / (above.getKey() - below.getKey());
    }
}

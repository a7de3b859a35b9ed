package io.scengen.format.history;

import io.scengen.history.DatedSeries;
import io.scengen.scenario.Series;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Tells the zeros that stand for no value from those that are real. Formulas over empty cells leave such zeros after the data ends. */
final class FillerZeros {
    /** A rate that was this high has not fallen to exactly 0 and stayed there. */
    private static final double WELL_ABOVE_ZERO = 0.002;

    private final Set<Integer> fillerStarts = new HashSet<>();

    /** Takes each column's values by day, as decimals, before any zero is removed. */
    void note(RawColumn column, NavigableMap<Integer, Double> values) {
        NavigableMap<Integer, Double> tail = tail(values);
        if (!tail.isEmpty() && isFiller(column, values, tail)) {
            fillerStarts.add(tail.firstKey());
        }
    }

    /** Takes the zeros out of a column, and gives their count. */
    int remove(RawColumn column, DatedSeries.Units units, NavigableMap<Integer, Double> values) {
        int before = values.size();
        NavigableMap<Integer, Double> tail = tail(values);
        if (column.series().kind() == Series.Kind.OTHER) {
            return 0;
        } else if (column.tenor().filter(tenor -> tenor.years() >= 10).isPresent()
                || (units == DatedSeries.Units.AS_GIVEN && column.holdsLevels())) {
            values.values().removeIf(value -> value == 0);
        } else if (!tail.isEmpty() && fillerStarts.contains(tail.firstKey())) {
            tail.clear();
        }
        return before - values.size();
    }

    private static boolean isFiller(
            RawColumn column, NavigableMap<Integer, Double> values, NavigableMap<Integer, Double> tail) {
        NavigableMap<Integer, Double> data = values.headMap(tail.firstKey(), false);
        if (column.isYield()) {
            return Math.abs(data.lastEntry().getValue()) >= WELL_ABOVE_ZERO && (tail.size() > 1 || column.years() >= 2);
        }
        boolean firstZeros = !data.containsValue(0.0);
        return firstZeros
                && (column.isRate()
                        ? tail.size() > 1 && data.lastEntry().getValue() > 0.01
                        : tail.size() > 2 || column.holdsLevels());
    }

    /** The run of zeros at the end, after some other value. */
    private static NavigableMap<Integer, Double> tail(NavigableMap<Integer, Double> values) {
        return values.descendingMap().entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .findFirst()
                .map(last -> values.tailMap(last.getKey(), false))
                .orElseGet(TreeMap::new);
    }
}

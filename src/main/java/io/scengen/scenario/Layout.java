package io.scengen.scenario;

import java.util.List;

/** What each scenario of a set holds. */
public record Layout(List<Series> series, TimeGrid grid, Precision precision) {
    private static final int VALUES_PER_BLOCK = 1 << 20;
    private static final int WIDEST_BLOCK = 512;
    private static final int VECTOR_LANES = 8;

    public Layout {
        series = List.copyOf(series);
    }

    /** The position of a series, or -1. */
    public int indexOf(String name) {
        return Series.names(series).indexOf(name);
    }

    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    public int valuesPerScenario() {
        return series.size() * grid.points();
    }

    /** Scenarios in a block: about 8 MB of values, in whole vectors. */
    public int blockSize() {
        int fitting = Math.max(1, Math.min(WIDEST_BLOCK, VALUES_PER_BLOCK / valuesPerScenario()));
        return fitting < VECTOR_LANES ? fitting : fitting - fitting % VECTOR_LANES;
    }
}

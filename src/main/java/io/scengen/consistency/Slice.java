package io.scengen.consistency;

import io.scengen.scenario.Block;
import io.scengen.scenario.TimeGrid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** A block's values, each series read once. */
final class Slice {
    private final Source source;
    private final Block block;
    private final Map<String, double[]> paths = new HashMap<>();
    private final Map<List<Object>, double[]> growths = new HashMap<>();

    /** Reads a block's paths of a series, which may be simulated again where it was not stored. */
    @FunctionalInterface
    interface Source {
        double[] read(String series, Block block);
    }

    private final TimeGrid grid;

    Slice(Source source, Block block, TimeGrid grid) {
        this.source = source;
        this.block = block;
        this.grid = grid;
    }

    int first() {
        return block.first();
    }

    int size() {
        return block.size();
    }

    /** A new array with each scenario's value. */
    double[] at(String series, int month) {
        double[] all = paths.computeIfAbsent(series, name -> source.read(name, block));
        double[] values = new double[size()];
        int points = grid.points();
        int point = grid.pointOf(month);
        for (int s = 0; s < values.length; s++) {
            values[s] = all[s * points + point];
        }
        return values;
    }

    /** As a multiple of month 0's. */
    double[] grown(String series, int month) {
        return MathArrays.ebeDivide(at(series, month), at(series, 0));
    }

    /** The logarithm of the growth between two months. The array is shared. */
    double[] logGrowth(String series, int from, int to) {
        return growths.computeIfAbsent(
                List.of(series, from, to),
                unused -> Arrays.stream(MathArrays.ebeDivide(at(series, to), at(series, from)))
                        .map(FastMath::log)
                        .toArray());
    }
}

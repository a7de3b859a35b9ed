package io.scengen.derivation;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Block;
import io.scengen.scenario.Layout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A block with its derived series, all of which are worked out when it is made. */
final class DerivedBlock implements Block {
    private final Block source;
    private final Cursor cursor;
    private final Layout layout;
    private final Map<String, double[]> derived = new HashMap<>();

    /** The cursor stands at month 0 of the source. */
    DerivedBlock(Block source, Cursor cursor, Layout layout, Map<String, Formula> formulas) {
        this.source = source;
        this.cursor = cursor;
        this.layout = layout;
        int points = layout.grid().points();
        Map<String, Consumer<double[]>> writers = new LinkedHashMap<>();
        formulas.forEach((name, formula) -> {
            writers.put(name, formula.start().apply(cursor));
            derived.put(name, cursor.newPaths(layout.grid()));
        });
        for (int point = 0; point < points; point++) {
            cursor.moveTo(layout.grid().monthAt(point));
            for (Map.Entry<String, Consumer<double[]>> writer : writers.entrySet()) {
                double[][] tile = cursor.tileToWrite(writer.getKey());
                int last = point % Cursor.TILE;
                writer.getValue().accept(tile[last]);
                if (last == Cursor.TILE - 1 || point == points - 1) {
                    scatter(tile, last + 1, requireNonNull(derived.get(writer.getKey())), point - last, points);
                }
            }
        }
    }

    private static void scatter(double[][] rows, int count, double[] paths, int firstPoint, int points) {
        for (int k = 0; k < count; k++) {
            double[] row = rows[k];
            for (int lane = 0; lane < row.length; lane++) {
                paths[lane * points + firstPoint + k] = row[lane];
            }
        }
    }

    @Override
    public int first() {
        return source.first();
    }

    @Override
    public int size() {
        return source.size();
    }

    @Override
    public void read(int series, double[] paths) {
        read(series, 0, size(), paths);
    }

    /** The same scenarios in blocks that the layout can store. */
    List<Block> pieces() {
        return Derivation.split(this, layout.blockSize(), this::read);
    }

    private void read(int series, int offset, int count, double[] paths) {
        String name = layout.series().get(series).name();
        double[] all = Objects.requireNonNullElseGet(derived.get(name), () -> cursor.paths(name));
        int points = layout.grid().points();
        for (int lane = 0; lane < count; lane++) {
            System.arraycopy(all, (offset + lane) * (all.length / size()), paths, lane * points, points);
        }
    }
}

package io.scengen.derivation;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Block;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.TimeGrid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A block's scenarios at one stored date after another. A row has a value for each scenario. */
final class Cursor {
    static final int TILE = 24;

    private final Block block;
    private final Layout stored;
    private final Roster roster;
    private final IntFunction<double[]> buffers;
    private final @Nullable ModelPrices model;
    private final Map<String, double[]> paths = new HashMap<>();
    private final Map<String, Tile> tiles = new HashMap<>();
    private final Map<TermStructure, TermStructure.Prices> curves = new HashMap<>();
    private int month;

    /** A series' rows at a run of dates. Each scenario's values there lie side by side in its path. */
    private static final class Tile {
        final double[][] rows;
        int firstPoint = -1;

        Tile(int lanes) {
            rows = new double[TILE][lanes];
        }
    }

    /** The layout is the block's. What it lacks is simulated again by the model. */
    Cursor(Block block, Layout stored, Roster roster, @Nullable ModelPrices model, IntFunction<double[]> buffers) {
        this.buffers = buffers;
        this.block = block;
        this.stored = stored;
        this.roster = roster;
        this.model = model;
    }

    int month() {
        return month;
    }

    void moveTo(int date) {
        month = date;
    }

    int number(int lane) {
        return roster.number(block.first() + lane);
    }

    double[] newRow() {
        return new double[block.size()];
    }

    /** Room for a series' paths, with whatever it last held. */
    double[] newPaths(TimeGrid grid) {
        return buffers.apply(block.size() * grid.points());
    }

    /** A series' values at this date. The array is shared, and changes with the date. */
    double[] row(String series) {
        int point = stored.grid().pointOf(month);
        Tile tile = tiles.computeIfAbsent(series, unused -> new Tile(block.size()));
        if (tile.firstPoint != point - point % TILE) {
            tile.firstPoint = point - point % TILE;
            double[] all = paths(series);
            int points = all.length / block.size();
            gather(all, tile.firstPoint, points, tile.rows);
        }
        return tile.rows[point % TILE];
    }

    private static void gather(double[] paths, int firstPoint, int points, double[][] rows) {
        int count = Math.min(TILE, points - firstPoint);
        for (int lane = 0; lane < rows[0].length; lane++) {
            for (int k = 0; k < count; k++) {
                rows[k][lane] = paths[lane * points + firstPoint + k];
            }
        }
    }

    /** The rows into which a derived series writes the values of this date's tile. */
    double[][] tileToWrite(String series) {
        int point = stored.grid().pointOf(month);
        Tile tile = tiles.computeIfAbsent(series, unused -> new Tile(block.size()));
        tile.firstPoint = point - point % TILE;
        return tile.rows;
    }

    /** Path after path, and rounded as they are stored, so that a block gives the same whether it was stored first or not. */
    double[] paths(String series) {
        return paths.computeIfAbsent(series, unused -> {
            if (!stored.has(series)) {
                return requireNonNull(model).paths(block, series);
            }
            double[] all = newPaths(stored.grid());
            block.read(stored.indexOf(series), all);
            if (stored.precision() == Precision.FLOAT) {
                Arrays.setAll(all, i -> (float) all[i]);
            }
            return all;
        });
    }

    /** All series that use a curve share its bootstrap. */
    TermStructure.Prices prices(TermStructure curve) {
        return curves.computeIfAbsent(curve, unused -> curve.in(this));
    }
}

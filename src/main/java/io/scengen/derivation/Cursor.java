package io.scengen.derivation;

import static java.util.Objects.requireNonNull;

import io.scengen.scenario.Block;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A block's scenarios at one stored date after another. A row has a value for each scenario. */
final class Cursor {
    private final Block block;
    private final Layout stored;
    private final Roster roster;
    private final @Nullable ModelPrices model;
    private final Map<String, double[]> paths = new HashMap<>();
    private final Map<String, Row> rows = new HashMap<>();
    private final Map<TermStructure, TermStructure.Prices> curves = new HashMap<>();
    private int month;

    private static final class Row {
        final double[] values;
        int month = -1;

        Row(double[] values) {
            this.values = values;
        }
    }

    /** The layout is the block's. What it lacks is simulated again by the model. */
    Cursor(Block block, Layout stored, Roster roster, @Nullable ModelPrices model) {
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

    /** A series' values at this date. The array is shared, and changes with the date. */
    double[] row(String series) {
        Row row = rows.computeIfAbsent(series, unused -> new Row(newRow()));
        if (row.month != month) {
            double[] all = paths(series);
            int points = all.length / block.size();
            for (int lane = 0, at = stored.grid().pointOf(month); lane < row.values.length; lane++, at += points) {
                row.values[lane] = all[at];
            }
            row.month = month;
        }
        return row.values;
    }

    /** The row into which a derived series writes this date's values. */
    double[] rowToWrite(String series) {
        Row row = rows.computeIfAbsent(series, unused -> new Row(newRow()));
        row.month = month;
        return row.values;
    }

    /** Path after path, and rounded as they are stored, so that a block gives the same whether it was stored first or not. */
    double[] paths(String series) {
        return paths.computeIfAbsent(series, unused -> {
            if (!stored.has(series)) {
                return requireNonNull(model).paths(block, series);
            }
            double[] all = new double[block.size() * stored.grid().points()];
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

package io.scengen.scenario;

import java.util.List;

/** A set held in arrays. It starts empty, and is filled as a sink or through {@link #paths}. */
public final class MemorySet implements ScenarioSet, BlockSink {
    private final Layout layout;
    private final Roster roster;
    private final double[][] values;

    public MemorySet(Layout layout, Roster roster) {
        this.layout = layout;
        this.roster = roster;
        this.values = new double[layout.series().size()]
                [Math.multiplyExact(roster.size(), layout.grid().points())];
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Roster roster() {
        return roster;
    }

    /** The live array of one series, path after path. */
    public double[] paths(String series) {
        return values[layout.indexOf(series)];
    }

    @Override
    public Runnable accept(Block block) {
        int points = layout.grid().points();
        int count = block.size() * points;
        Spares.DOUBLES.lend(count, paths -> {
            for (int series = 0; series < values.length; series++) {
                block.read(series, paths);
                System.arraycopy(paths, 0, values[series], block.first() * points, count);
            }
        });
        return () -> {};
    }

    @Override
    public List<Block> blocks() {
        int points = layout.grid().points();
        return Block.cut(
                roster.size(),
                layout.blockSize(),
                (first, size, series, paths) ->
                        System.arraycopy(values[series], first * points, paths, 0, size * points));
    }
}

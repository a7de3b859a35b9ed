package io.scengen.scenario;

import java.util.List;

/** A finished set, whatever its origin. Everything that downloads or analyses scenarios reads this. */
public interface ScenarioSet {
    Layout layout();

    Roster roster();

    /** The blocks in order. They may be read many times, and from several threads. */
    List<Block> blocks();

    /** An array that can hold one series of any block. */
    default double[] newBuffer() {
        return new double
                [blocks().stream().mapToInt(Block::size).max().orElse(0)
                        * layout().grid().points()];
    }

    /** Reads a block's paths of a series by its name, which may be that of the spread. */
    default void read(Block block, String series, double[] paths) {
        if (layout().has(series)) {
            block.read(layout().indexOf(series), paths);
            return;
        }
        int count = block.size() * layout().grid().points();
        read(block, Tenor.Y20.seriesName(), paths);
        Spares.DOUBLES.lend(count, shorts -> {
            read(block, Tenor.Y1.seriesName(), shorts);
            for (int i = 0; i < count; i++) {
                paths[i] -= shorts[i];
            }
        });
    }
}

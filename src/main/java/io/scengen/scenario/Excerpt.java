package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** Some scenarios, series and dates of another set, read from it on demand. */
public final class Excerpt implements DescribedSet {
    private final ScenarioSet source;
    private final Description description;
    private final Layout layout;
    private final Roster roster;
    private final int[] positions;

    private final List<Block> sourceBlocks;
    private final int[] sourceFirsts;
    private final int widestSource;

    /**
     * Describes the excerpt without reading anything.
     *
     * @param positions ascending positions in the source, one for each scenario of the roster
     */
    public Excerpt(ScenarioSet source, Layout layout, Roster roster, int[] positions) {
        this.source = source;
        this.description = Description.of(source).restrictedTo(layout.series());
        this.layout = layout;
        this.roster = roster;
        this.positions = positions.clone();

        this.sourceBlocks = source.blocks();
        this.sourceFirsts = sourceBlocks.stream().mapToInt(Block::first).toArray();
        this.widestSource = sourceBlocks.stream().mapToInt(Block::size).max().orElseThrow();
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @API(status = INTERNAL)
    @Override
    public Description description() {
        return description;
    }

    @Override
    public Roster roster() {
        return roster;
    }

    @Override
    public List<Block> blocks() {
        return Block.cut(
                positions.length,
                layout.blockSize(),
                (first, size, series, paths) -> Spares.DOUBLES.lend(
                        widestSource * source.layout().grid().points(),
                        buffer -> gather(first, size, series, buffer, paths)));
    }

    private void gather(int first, int size, int series, double[] buffer, double[] paths) {
        int points = layout.grid().points();
        int sourcePoints = source.layout().grid().points();
        int stride = source.layout().grid().pointOf(layout.grid().monthAt(1));
        int taken = 0;
        while (taken < size) {
            int found = Arrays.binarySearch(sourceFirsts, positions[first + taken]);
            Block block = sourceBlocks.get(found >= 0 ? found : -found - 2);
            source.read(block, layout.series().get(series).name(), buffer);
            for (; taken < size && positions[first + taken] < block.first() + block.size(); taken++) {
                int from = (positions[first + taken] - block.first()) * sourcePoints;
                for (int point = 0; point < points; point++) {
                    paths[taken * points + point] = buffer[from + point * stride];
                }
            }
        }
    }
}

package io.scengen.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A run of scenarios, small enough to hold in memory. */
public interface Block {
    /** The position in the set of the first scenario. */
    int first();

    int size();

    /** Copies one series, path after path: scenario s at point p goes to {@code paths[s * points + p]}. */
    void read(int series, double[] paths);

    @API(status = API.Status.INTERNAL)
    @FunctionalInterface
    interface View {
        void read(Block block, int series, double[] paths);
    }

    /** The same blocks, each read through a view that may change its values. */
    @API(status = API.Status.INTERNAL)
    static List<Block> through(List<Block> blocks, View view) {
        return blocks.stream()
                .<Block>map(block -> new Block() {
                    @Override
                    public int first() {
                        return block.first();
                    }

                    @Override
                    public int size() {
                        return block.size();
                    }

                    @Override
                    public void read(int series, double[] paths) {
                        view.read(block, series, paths);
                    }
                })
                .toList();
    }

    @FunctionalInterface
    interface Source {
        void read(int first, int size, int series, double[] paths);
    }

    /** The blocks of a set of so many scenarios, each read from the source on demand. */
    static List<Block> cut(int scenarios, int blockSize, Source source) {
        return IntStream.iterate(0, first -> first < scenarios, first -> first + blockSize)
                .mapToObj(first -> of(first, Math.min(blockSize, scenarios - first), source))
                .toList();
    }

    @API(status = API.Status.INTERNAL)
    static Block of(int first, int size, Source source) {
        record Cut(int first, int size, Source source) implements Block {
            @Override
            public void read(int series, double[] paths) {
                source.read(first, size, series, paths);
            }
        }
        return new Cut(first, size, source);
    }
}

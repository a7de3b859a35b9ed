package io.scengen.scenario;

import java.util.List;
import java.util.stream.IntStream;

/** A run of scenarios, small enough to hold in memory. */
public interface Block {
    /** The position in the set of the first scenario. */
    int first();

    int size();

    /** Copies one series, path after path: scenario s at point p goes to {@code paths[s * points + p]}. */
    void read(int series, double[] paths);

    @FunctionalInterface
    interface Source {
        void read(int first, int size, int series, double[] paths);
    }

    /** The blocks of a set of so many scenarios, each read from the source on demand. */
    static List<Block> cut(int scenarios, int blockSize, Source source) {
        record Cut(int first, int size, Source source) implements Block {
            @Override
            public void read(int series, double[] paths) {
                source.read(first, size, series, paths);
            }
        }
        return IntStream.iterate(0, first -> first < scenarios, first -> first + blockSize)
                .<Block>mapToObj(first -> new Cut(first, Math.min(blockSize, scenarios - first), source))
                .toList();
    }
}

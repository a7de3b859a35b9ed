package io.scengen.scenario;

/** A run of scenarios, small enough to hold in memory. */
public interface Block {
    /** The position in the set of the first scenario. */
    int first();

    int size();

    /** Copies one series, path after path: scenario s at point p goes to {@code paths[s * points + p]}. */
    void read(int series, double[] paths);
}

package io.scengen.random;

/** A stream of standard normals for each scenario of a block. */
@FunctionalInterface
public interface Normals {
    /** Gives each scenario its next draw. */
    void next(double[] into);

    /** Fills the rows in order. */
    default void next(double[][] rows) {
        for (double[] row : rows) {
            next(row);
        }
    }
}

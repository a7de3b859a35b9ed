package io.scengen.model;

/** The state of one block of scenarios, with an array element per scenario. */
public interface Stepper {
    /** Moves on to the month given: 1, 2, 3 and so on. */
    void advance(int month);

    /** Copies the present values of a series. It changes nothing that later months depend on. */
    void write(int series, double[] out);
}

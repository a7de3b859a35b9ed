package io.scengen.scenario;

/** How values are stored. Simulation is always in double precision. */
public enum Precision implements Labelled {
    DOUBLE(Double.BYTES),
    FLOAT(Float.BYTES);

    private final int bytes;

    Precision(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }
}

package io.scengen.validation;

/** A published figure beside ours, and how far apart they may be. */
public record Figure(String label, double published, double ours, double tolerance) {
    public boolean agrees() {
        return Math.abs(ours - published) <= tolerance;
    }
}

package io.scengen.job;

/** Settings with which the service will not start. */
public final class StartRefusal extends RuntimeException {
    private final String remedy;

    public StartRefusal(String reason, String remedy) {
        super(reason);
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}

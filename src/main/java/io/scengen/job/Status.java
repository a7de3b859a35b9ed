package io.scengen.job;

import io.scengen.scenario.Labelled;

/** Where a set is in its life. The last three never change. */
public enum Status implements Labelled {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean ended() {
        return this != QUEUED && this != RUNNING;
    }
}

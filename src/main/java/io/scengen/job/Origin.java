package io.scengen.job;

import io.scengen.scenario.Labelled;

/** How a set came to be. */
public enum Origin implements Labelled {
    GENERATED,
    IMPORTED,
    SELECTED,
    DERIVED,
    NESTED
}

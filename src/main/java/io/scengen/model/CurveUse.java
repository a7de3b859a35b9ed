package io.scengen.model;

import io.scengen.scenario.Labelled;

/** What a model does with a start curve. */
public enum CurveUse implements Labelled {
    NONE,
    OPTIONAL,
    REQUIRED,
    /** Required, with the 1-year and 20-year given; the model takes the logarithm of the 20-year. */
    LOG_LONG_RATE
}

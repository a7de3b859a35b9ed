package io.scengen.statistics;

import io.scengen.scenario.Labelled;

/** What is measured of a series. The returns are for an index W only. */
public enum Measure implements Labelled {
    LEVEL,
    /** W(t) / W(t - period) - 1. */
    PERIOD_RETURN,
    /** (W(t) / W(0))^(12 / t) - 1, with t in months. */
    ANNUALIZED_RETURN
}

package io.scengen.statistics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Labelled;
import org.apiguardian.api.API;

/** What is measured of a series. The returns are for an index W only. */
public enum Measure implements Labelled {
    LEVEL,
    /** W(t) / W(t - period) - 1. */
    PERIOD_RETURN,
    /** (W(t) / W(0))^(12 / t) - 1, with t in months. */
    ANNUALIZED_RETURN,
    /** For a rate y: the product of 1 + y over the stored months from 1 to t, to the power of 1 over their count, less 1. */
    GEOMETRIC_AVERAGE,
    /** The least value of months 1 to t. */
    RUNNING_MINIMUM,
    /** The greatest value of months 1 to t. */
    RUNNING_MAXIMUM;

    @API(status = INTERNAL)
    public boolean isReturn() {
        return this == PERIOD_RETURN || this == ANNUALIZED_RETURN;
    }
}

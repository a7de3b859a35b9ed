package io.scengen.model.cassoa;

import io.scengen.scenario.Labelled;

/** The eleven shocks of a month, in the order in which they are drawn. */
public enum Shock implements Labelled {
    INFLATION,
    REAL_SHORT,
    REAL_LONG,
    LARGE_REGIME,
    SMALL_REGIME,
    LARGE_RETURN,
    SMALL_RETURN,
    DIVIDEND_YIELD,
    REAL_ESTATE,
    UNEMPLOYMENT,
    MEDICAL_INFLATION
}

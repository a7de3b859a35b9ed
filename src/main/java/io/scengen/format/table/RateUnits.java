package io.scengen.format.table;

import io.scengen.scenario.Labelled;

/** How a file writes its rates, where a user has to say. */
public enum RateUnits implements Labelled {
    PERCENT,
    DECIMAL
}

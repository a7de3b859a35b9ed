package io.scengen.selection;

import io.scengen.scenario.Labelled;

/** The ways of picking scenarios. */
public enum Method implements Labelled {
    SIGNIFICANCE,
    PIVOT,
    CLARA,
    TAIL,
    ADAPTIVE,
    GIVEN;

    /** A method that changes its picks gets a new version, and keeps the old one for the requests that name it. */
    public static final int LATEST_VERSION = 2;
}

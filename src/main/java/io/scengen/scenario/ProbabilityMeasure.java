package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What the scenarios' weights are the probabilities of. */
@API(status = INTERNAL)
public enum ProbabilityMeasure implements Labelled {
    REAL_WORLD,
    RISK_NEUTRAL,
    DETERMINISTIC,
    MIXED,
    UNKNOWN
}

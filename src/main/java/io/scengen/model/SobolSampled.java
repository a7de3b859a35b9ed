package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A simulation that can take its Brownian drivers from Sobol's points. */
@API(status = INTERNAL)
@FunctionalInterface
public interface SobolSampled {
    Simulation withSobol(int replicates);
}

package io.scengen.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Findings;
import io.scengen.scenario.Series;
import java.util.List;
import org.apiguardian.api.API;

/** A simulation that has something to say of some of its series, if they are stored. */
@FunctionalInterface
@API(status = INTERNAL)
public interface SeriesChecking {
    void check(List<Series> stored, Findings findings);
}

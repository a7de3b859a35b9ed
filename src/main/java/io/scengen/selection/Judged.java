package io.scengen.selection;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Judge;
import io.scengen.scenario.ScenarioSet;
import org.apiguardian.api.API;

/** Criteria, and the view of the parent on which they are judged: its par yields, or its values as they are stored. */
@API(status = INTERNAL)
public record Judged(Judge judge, ScenarioSet parent) {}

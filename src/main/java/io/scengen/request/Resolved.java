package io.scengen.request;

import io.scengen.engine.Run;
import io.scengen.scenario.Roster;
import java.util.List;

/** A request with every choice made, and the run that it stands for. */
public record Resolved(
        ScenarioRequest request,
        Run run,
        int scenarios,
        Roster.Design design,
        List<String> warnings,
        List<String> assumptions) {}

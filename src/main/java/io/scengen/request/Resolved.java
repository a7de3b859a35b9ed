package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Run;
import io.scengen.scenario.Roster;
import io.scengen.selection.Picks;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A request with every choice made, and the run that it stands for.
 *
 * @param overrides the parameters as they were stated, with any shift applied
 */
public record Resolved(
        ScenarioRequest request,
        Run run,
        int scenarios,
        Roster.Design design,
        List<String> warnings,
        List<String> assumptions,
        @Nullable JsonNode overrides) {
    public Resolved(
            ScenarioRequest request,
            Run run,
            int scenarios,
            Roster.Design design,
            List<String> warnings,
            List<String> assumptions) {
        this(request, run, scenarios, design, warnings, assumptions, null);
    }

    /** The scenarios that are stored: all, or the request's picks. */
    @API(status = INTERNAL)
    public Roster roster() {
        Roster all = Roster.consecutive(scenarios, design).withReplicates(request.replicates());
        if (request.picks() == null) {
            return all;
        }
        Picks picks = SelectionRequest.Pick.in(request.picks(), all);
        return Roster.of(
                Arrays.stream(picks.positions()).map(all::number).toArray(), picks.weights(), Roster.Design.CHOSEN);
    }
}

package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.derivation.Derivation;
import io.scengen.engine.Run;
import io.scengen.scenario.BlockSink;
import io.scengen.scenario.Layout;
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
 * @param derivation what turns the run's values into the set's, if the request has derivations
 */
public record Resolved(
        ScenarioRequest request,
        Run run,
        int scenarios,
        Roster.Design design,
        List<String> warnings,
        List<String> assumptions,
        @Nullable JsonNode overrides,
        @Nullable Derivation derivation) {
    public Resolved(
            ScenarioRequest request,
            Run run,
            int scenarios,
            Roster.Design design,
            List<String> warnings,
            List<String> assumptions) {
        this(request, run, scenarios, design, warnings, assumptions, null, null);
    }

    /** Of the set as it is stored. */
    @API(status = INTERNAL)
    public Layout layout() {
        return derivation == null ? run.layout() : derivation.layout();
    }

    /** The scenarios that are simulated together. */
    @API(status = INTERNAL)
    public int blockSize() {
        return derivation == null ? run.layout().blockSize() : derivation.blockSize();
    }

    /** Takes the run's blocks, and gives a sink those of the set. */
    @API(status = INTERNAL)
    public BlockSink into(BlockSink sink) {
        return derivation == null ? sink : derivation.into(sink);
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

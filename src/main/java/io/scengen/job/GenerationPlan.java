package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.derivation.Derivation;
import io.scengen.engine.Run;
import io.scengen.engine.SimulatedSet;
import io.scengen.format.reading.Reading;
import io.scengen.request.Recipe;
import io.scengen.request.Resolved;
import io.scengen.request.VariantRequest;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.FirstStep;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A resolved request, and what the set keeps of how it came to be. A variant names its base. */
@API(status = INTERNAL)
public record GenerationPlan(
        Resolved resolved,
        Findings findings,
        JsonNode asked,
        List<LineageStep> lineage,
        List<Description.Fact> facts,
        @Nullable String base,
        List<String> labels) {
    /** Of a fresh request, and the files behind its dataset. */
    static GenerationPlan of(JsonNode body, Resolved resolved, Findings findings, List<Reading.File> files) {
        return new GenerationPlan(
                resolved,
                findings,
                VariantRequest.asked(body, resolved.overrides()),
                LineageStep.after(null, LineageStep.Kind.GENERATED, body, files),
                List.of(),
                null,
                labelsIn(body));
    }

    /** Of a body that has been bound, so that they are a list of texts. */
    public static List<String> labelsIn(JsonNode body) {
        return Marks.checked(
                body.path("labels").valueStream().map(JsonNode::asString).toList(), "/labels");
    }

    /** The request is the resolved one, as a tree. */
    Manifest manifest(JsonNode request) {
        jumpInMonthOne().ifPresent(findings::warn);
        Manifest.Contents contents = Manifest.Contents.of(resolved.layout(), resolved.roster());
        Derivation derivation = resolved.derivation();
        Description description = derivation != null
                ? derivation.description()
                : Recipe.of(request).orElseThrow().describe(contents.layout().series());
        return Manifest.of(contents, findings.warnings(), findings.assumptions())
                .with(Annex.NONE.with(description.with(facts), new Pedigree(lineage, asked, findings.notes())));
    }

    /** Two months of a few scenarios show a jump, whatever step is stored. They are simulated on this thread. */
    private Optional<String> jumpInMonthOne() {
        Run run = resolved.run();
        if (resolved.design() == Roster.Design.CHOSEN
                || resolved.design() == Roster.Design.ALIGNED
                || run.layout().grid().months() < 2) {
            return Optional.empty();
        }
        Layout start = new Layout(run.layout().series(), new TimeGrid(2, Step.MONTH), Precision.DOUBLE);
        return FirstStep.warning(new SimulatedSet(
                        new Run(run.simulation(), start, run.seed(), false),
                        Roster.consecutive(FirstStep.SCENARIOS, Roster.Design.INDEPENDENT))
                .atOnce());
    }
}

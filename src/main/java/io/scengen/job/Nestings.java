package io.scengen.job;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.format.parquet.PartFile;
import io.scengen.nested.GaussianInner;
import io.scengen.nested.NestedSimulation;
import io.scengen.nested.Nodes;
import io.scengen.request.NestingRequest;
import io.scengen.request.NestingResolver;
import io.scengen.scenario.Excerpt;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import io.scengen.statistics.PlausibilityCheck;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Nested sets, and their variants. Each is simulated in parts, from its outer set's stored paths. */
@Service
@API(status = INTERNAL)
public class Nestings implements SetWork {
    /** The key of the tally of nodes with an irregular curve. No series' name has a comma. */
    static final String IRREGULAR = ",irregular nodes";

    private final AdmissionControl admission;
    private final ScenarioSets sets;
    private final SetOpener opener;
    private final Engine engine;
    private final Settings settings;

    Nestings(AdmissionControl admission, ScenarioSets sets, SetOpener opener, Engine engine, Settings settings) {
        this.admission = admission;
        this.sets = sets;
        this.opener = opener;
        this.engine = engine;
        this.settings = settings;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, String outerId, NestingRequest asked) {
        JsonNode stated = Json.MAPPER.valueToTree(asked);
        return admission.submit(owner, idempotencyKey, "nesting" + outerId + Json.canonical(stated), () -> {
            OpenSet outer = opener.open(owner, outerId);
            return plan(outer, asked, LineageStep.after(outer.record(), LineageStep.Kind.NESTED, stated, List.of()));
        });
    }

    /** The text is the same for any two requests that ask for the same. */
    public SetRecord vary(Owner owner, @Nullable String idempotencyKey, String text, SetRecord base, JsonNode changes) {
        return admission.submit(owner, idempotencyKey, text, () -> {
            if (base.origin() != Origin.NESTED) {
                throw new InvalidInputException(
                        "id", "This set was derived from a nested one. Make the variant of that, and derive again.");
            }
            OpenSet outer = outerOf(base)
                    .orElseThrow(() -> new InvalidInputException(
                            "id", "A variant of a nested set needs its outer set, which has been deleted."));
            JsonNode named = changes instanceof ObjectNode fields && !changes.hasNonNull("name")
                    ? fields.deepCopy()
                            .put("name", StringUtils.abbreviate(base.label(), Limits.LONGEST_NAME - 20) + ", variant")
                    : changes;
            return plan(
                    outer,
                    base.nesting().orElseThrow().with(named),
                    LineageStep.after(base, LineageStep.Kind.VARIED, changes, List.of()));
        });
    }

    /** Empty if it has been deleted. */
    public Optional<OpenSet> outerOf(SetRecord nested) {
        return sets.find(nested.owner(), nested.outerId()).map(opener::open);
    }

    /** The simulation that made a nested set. Without the outer set, its own first rows stand in, if they have all that is needed. */
    public NestedSimulation simulationOf(OpenSet nested) {
        NestingRequest request = nested.record().nesting().orElseThrow();
        NestingResolver.Outer outer = outerOf(nested.record())
                .map(OpenSet::asOuter)
                .orElseGet(() -> {
                    Nodes nodes = request.nodes(nested.roster());
                    List<Series> kept = nested.layout().series().stream()
                            .filter(series -> request.curve() == null
                                    || nested.description()
                                            .role(series.name())
                                            .keyTenor()
                                            .isEmpty())
                            .toList();
                    if (request.parameters() == null
                            || (request.curve() == null
                                    && (request.curveShift() != null
                                            || !Tenor.ALL.stream()
                                                    .allMatch(tenor -> nested.description()
                                                            .keyRate(tenor)
                                                            .isPresent())))
                            || !Stream.concat(
                                            request.indexNames().stream(),
                                            Stream.ofNullable(request.hold()).flatMap(List::stream))
                                    .allMatch(nested.layout()::has)) {
                        throw new InvalidInputException(
                                "id",
                                "The outer set has been deleted, and this one does not store enough of it to give each node's prices.");
                    }
                    int last = Collections.max(nodes.months());
                    return new NestingResolver.Outer(
                            new Excerpt(
                                    nested,
                                    new Layout(
                                            kept,
                                            nested.layout().grid(),
                                            nested.layout().precision()),
                                    nodes.outer(),
                                    IntStream.range(0, nodes.outer().size())
                                            .map(node -> nodes.first(last, node))
                                            .toArray()),
                            null,
                            grid -> nested.wholeRun(grid));
                });
        return NestingResolver.resolve(request, outer, Limits.NONE, new Findings())
                .simulation();
    }

    private NewSet plan(OpenSet outer, NestingRequest asked, List<LineageStep> lineage) {
        outer.description().refuseIfMixed("nested again");
        List<String> labels = Marks.checked(asked.labels(), "/labels");
        Findings findings = new Findings();
        outer.record().warnings().forEach(findings::warn);
        outer.record().manifest().assumptions().forEach(findings::assume);
        NestingResolver.ResolvedNesting resolved =
                NestingResolver.resolve(asked, outer.asOuter(), settings.limits(), findings);
        Layout layout = resolved.layout();
        Manifest.Contents contents =
                Manifest.Contents.of(layout, resolved.simulation().nodes().roster());
        Manifest manifest = Manifest.of(contents, findings.warnings(), findings.assumptions())
                .with(Annex.NONE.with(
                        resolved.simulation().description().restrictedTo(layout.series()),
                        new Pedigree(lineage, null, List.of())));
        List<Part> parts = Part.cut(
                contents.scenarios(),
                layout.valuesPerScenario(),
                layout.grid().months(),
                layout.blockSize(),
                settings.partValues());
        return new NewSet(
                Database.newId(),
                asked.name(),
                Origin.NESTED,
                PackedJson.tree(resolved.request()),
                manifest,
                outer.record().id(),
                null,
                contents.bytes(),
                parts,
                parts.size() > 1,
                labels);
    }

    @Override
    public Origin origin() {
        return Origin.NESTED;
    }

    @Override
    public Outcome run(Attempt attempt) throws IOException {
        SetRecord set = attempt.set();
        Part part = attempt.part();
        NestingResolver.ResolvedNesting resolved = NestingResolver.resolve(
                set.nesting().orElseThrow(),
                opener.open(set.owner(), requireNonNull(set.parent())).asOuter(),
                Limits.NONE,
                new Findings());
        Roster roster = resolved.simulation().nodes().roster();
        PartFile file = attempt.write(
                set.provenance(resolved.layout(), roster.design()),
                roster,
                sink -> engine.generate(
                        resolved.run(),
                        part.first(),
                        part.scenarios(),
                        sink,
                        done -> attempt.progress((double) done / part.scenarios())));
        if (resolved.simulation().model() instanceof GaussianInner inner && inner.irregularNodes() > 0) {
            attempt.count(IRREGULAR, inner.irregularNodes());
        }
        return new Outcome(file, set.request(), set.manifest());
    }

    static Optional<String> warning(Map<String, PlausibilityCheck.Tally> tallies) {
        return Optional.ofNullable(tallies.get(IRREGULAR))
                .map(
                        tally -> "The yields of " + Words.count(tally.scenarios())
                                + " of the nodes are so high and steep that they imply a forward rate above 50%, or leave a long bond no positive price. There the spot rate is held level, and long values are in doubt.");
    }
}

package io.scengen.job;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.engine.MeanAlignment;
import io.scengen.engine.ParYields;
import io.scengen.engine.Run;
import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.PartFile;
import io.scengen.history.History;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.request.ScenarioRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.FirstStep;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Generated sets: cutting a request into parts, and simulating each. */
@Service
public class Generation implements SetWork {
    /** Simulating a month costs about as much as storing this many values. */
    private static final int VALUES_PER_SIMULATED_MONTH = 4;

    private final AdmissionControl admission;
    private final Datasets datasets;
    private final Engine engine;
    private final Settings settings;

    Generation(AdmissionControl admission, Datasets datasets, Engine engine, Settings settings) {
        this.admission = admission;
        this.datasets = datasets;
        this.engine = engine;
        this.settings = settings;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, JsonNode body) {
        return submit(owner, idempotencyKey, Json.canonical(body), notes -> body, null);
    }

    /** The text is the same for any two requests that ask for the same. A variant names its base, and may add warnings. */
    @API(status = INTERNAL)
    public SetRecord submit(
            Owner owner,
            @Nullable String idempotencyKey,
            String text,
            Function<Findings, JsonNode> body,
            @Nullable String base) {
        return admission.submit(owner, idempotencyKey, text, () -> {
            Findings notes = new Findings();
            Resolved resolved = resolve(owner, body.apply(notes), notes);
            Manifest.Contents contents = Manifest.Contents.of(resolved.run().layout(), resolved.roster());
            List<Part> parts = cut(resolved.run().layout(), contents.scenarios());
            boolean large = parts.size() > 1;
            if (!resolved.run().simulation().targetMeans().isEmpty()) {
                parts.add(0, new Part(Part.FIRST_PASS, 0, resolved.scenarios()));
            }
            ScenarioRequest request = resolved.request();
            return new NewSet(
                    Database.newId(),
                    request.name(),
                    Origin.GENERATED,
                    Json.MAPPER.valueToTree(request),
                    Manifest.of(
                            contents,
                            Stream.of(
                                            resolved.warnings().stream(),
                                            notes.warnings().stream(),
                                            jumpInMonthOne(resolved).stream())
                                    .flatMap(each -> each)
                                    .toList(),
                            Stream.concat(resolved.assumptions().stream(), notes.assumptions().stream())
                                    .toList()),
                    base,
                    request.history(),
                    contents.bytes(),
                    parts,
                    large);
        });
    }

    /** Parts are whole blocks, so the blocks of a set are the same however it is cut. */
    private List<Part> cut(Layout layout, int scenarios) {
        long cost = Math.max(
                layout.valuesPerScenario(),
                VALUES_PER_SIMULATED_MONTH * layout.grid().months());
        int size = (int) Math.min(
                Math.max(1, settings.partValues() / cost / layout.blockSize()) * layout.blockSize(), scenarios);
        List<Part> parts = new ArrayList<>();
        for (int first = 0; first < scenarios; first += size) {
            parts.add(new Part(parts.size(), first, Math.min(size, scenarios - first)));
        }
        return parts;
    }

    @Override
    public Origin origin() {
        return Origin.GENERATED;
    }

    @Override
    public Outcome run(Attempt attempt) throws IOException {
        SetRecord set = attempt.set();
        Part part = attempt.part();
        Resolved resolved = resolveStored(set.owner(), set.request());
        IntConsumer progress = done -> attempt.progress((double) done / part.scenarios());
        if (part.index() == Part.FIRST_PASS) {
            return new Outcome(
                    null,
                    set.request(),
                    set.manifest()
                            .withScales(MeanAlignment.scales(engine, resolved.run(), part.scenarios(), progress)));
        }
        Run run = resolved.run().scaledBy(set.manifest().scales());
        Roster roster = resolved.roster();
        PartFile file = attempt.write(
                set.provenance(run.layout(), roster.design()),
                roster,
                sink -> engine.generate(run, roster, part.first(), part.scenarios(), sink, progress));
        return new Outcome(file, set.request(), set.manifest());
    }

    /** Within the service's limits. The notes gain the files behind each dataset that was read, since it may be deleted later. */
    @API(status = INTERNAL)
    public Resolved resolve(Owner owner, JsonNode request, Findings notes) {
        Function<String, History> named =
                datasets.namedAt(owner, request.hasNonNull("discountCurve") ? "/discountCurve/dataset" : "/history");
        return new RequestResolver(settings.limits(), id -> {
                    History history = named.apply(id);
                    Stream.ofNullable(datasets.get(owner, id).reading())
                            .flatMap(reading -> reading.files().stream())
                            .forEach(file -> notes.assume("The dataset " + id + " was read from "
                                    + Words.quote(file.name()) + ", whose SHA-256 is " + file.sha256() + "."));
                    return history;
                })
                .resolve(request);
    }

    /** A stored request was within the limits when it was made. */
    private Resolved resolveStored(Owner owner, JsonNode request) {
        return new RequestResolver(Limits.NONE, datasets.namedAt(owner, "/history")).resolve(request);
    }

    /** Two months of a few scenarios show a jump, whatever step is stored. They are simulated on this thread. */
    private static Optional<String> jumpInMonthOne(Resolved resolved) {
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

    /** The set with its ten yields as par yields: simulated again if it was generated, else worked back. */
    @API(status = INTERNAL)
    public ParYields parYields(SetRecord record, ScenarioSet stored) {
        boolean spot = stored.layout().series().stream().anyMatch(ParYields::isSpot);
        return new ParYields(
                stored, spot ? again(record, stored.layout().grid().step()).orElse(null) : null);
    }

    /** The run of a set's scenarios at any step, with par yields. Empty for an import, or if its history has been deleted. */
    Optional<Run> again(SetRecord record, Step step) {
        if (!(record.rootRequest().deepCopy() instanceof ObjectNode request) || !request.has("model")) {
            return Optional.empty();
        }
        request.put("step", step.label());
        if (request.path("parameters").has("yields")) {
            request.withObjectProperty("parameters").put("yields", "par");
        }
        try {
            Run run = resolveStored(record.owner(), request)
                    .run()
                    .scaledBy(record.manifest().scales());
            return Optional.of(run)
                    .filter(found -> found.scales()
                            .keySet()
                            .containsAll(found.simulation().targetMeans().keySet()));
        } catch (Refusal historyIsGone) {
            LoggerFactory.getLogger(Generation.class)
                    .debug("Set {} cannot be simulated again", record.id(), historyIsGone);
            return Optional.empty();
        }
    }
}

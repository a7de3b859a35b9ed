package io.scengen.job;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.engine.MeanAlignment;
import io.scengen.engine.Run;
import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.format.parquet.PartFile;
import io.scengen.format.reading.Reading;
import io.scengen.history.History;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.request.ScenarioRequest;
import io.scengen.request.VariantShifts;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Generated sets: cutting a request into parts, and simulating each. */
@Service
public class Generation implements SetWork {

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

    /** What a request would make. The size is that of the stored values. */
    @API(status = INTERNAL)
    public record RequestPreview(JsonNode request, List<String> warnings, List<String> assumptions, long bytes) {}

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, JsonNode body) {
        return submit(owner, idempotencyKey, Json.canonical(body), () -> plan(owner, body));
    }

    /** Checks a request, and makes nothing. */
    @API(status = INTERNAL)
    public RequestPreview preview(Owner owner, JsonNode body) {
        GenerationPlan plan = plan(owner, body);
        JsonNode request = PackedJson.tree(plan.resolved().request());
        Manifest manifest = plan.manifest(request);
        return new RequestPreview(
                request,
                Stream.concat(
                                manifest.warnings().stream(),
                                requireNonNull(manifest.annex().description()).warnings().stream())
                        .distinct()
                        .toList(),
                manifest.assumptions(),
                requireNonNull(manifest.contents()).bytes());
    }

    private GenerationPlan plan(Owner owner, JsonNode body) {
        Findings findings = new Findings();
        List<Reading.File> files = new ArrayList<>();
        return GenerationPlan.of(body, resolve(owner, body, VariantShifts.NONE, findings, files), findings, files);
    }

    /** The text is the same for any two requests that ask for the same. */
    @API(status = INTERNAL)
    public SetRecord submit(
            Owner owner, @Nullable String idempotencyKey, String text, Supplier<GenerationPlan> planner) {
        return admission.submit(owner, idempotencyKey, text, () -> {
            GenerationPlan plan = planner.get();
            Resolved resolved = plan.resolved();
            ScenarioRequest request = resolved.request();
            JsonNode whole = PackedJson.tree(request);
            Manifest manifest = plan.manifest(whole);
            Manifest.Contents contents = requireNonNull(manifest.contents());
            List<Part> parts = Part.cut(
                    contents.scenarios(),
                    Math.max(
                            resolved.run().layout().valuesPerScenario(),
                            resolved.layout().valuesPerScenario()),
                    resolved.run().layout().grid().months(),
                    resolved.blockSize(),
                    settings.partValues());
            boolean large = parts.size() > 1;
            if (!resolved.run().simulation().targetMeans().isEmpty()) {
                parts.add(0, new Part(Part.FIRST_PASS, 0, resolved.scenarios()));
            }
            return new NewSet(
                    Database.newId(),
                    request.name(),
                    Origin.GENERATED,
                    whole,
                    manifest,
                    plan.base(),
                    request.history(),
                    contents.bytes(),
                    parts,
                    large,
                    plan.labels());
        });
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
                set.provenance(resolved.layout(), roster.design()),
                roster,
                sink -> engine.generate(
                        run,
                        roster::number,
                        part.first(),
                        part.scenarios(),
                        resolved.blockSize(),
                        resolved.into(sink),
                        progress));
        return new Outcome(file, set.request(), set.manifest());
    }

    /** Within the service's limits. The files behind each dataset that is read are noted and listed, since it may be deleted later. */
    @API(status = INTERNAL)
    public Resolved resolve(
            Owner owner, JsonNode request, VariantShifts shifts, Findings findings, List<Reading.File> files) {
        Function<String, History> named =
                datasets.namedAt(owner, request.hasNonNull("discountCurve") ? "/discountCurve/dataset" : "/history");
        return new RequestResolver(settings.limits(), id -> {
                    History history = named.apply(id);
                    Dataset dataset = datasets.get(owner, id);
                    Stream.ofNullable(dataset.reading())
                            .flatMap(reading -> reading.files().stream())
                            .map(file -> file.orNamed(Objects.requireNonNullElse(dataset.name(), "an unnamed file")))
                            .forEach(file -> {
                                files.add(file);
                                findings.assume("The dataset " + id + " was read from " + Words.quote(file.name())
                                        + ", whose SHA-256 is " + file.sha256() + ".");
                            });
                    return history;
                })
                .resolve(request, shifts, findings);
    }

    /** A stored request was within the limits when it was made. */
    @API(status = INTERNAL)
    public Resolved resolveStored(Owner owner, JsonNode request) {
        return new RequestResolver(Limits.NONE, datasets.namedAt(owner, "/history")).resolve(request);
    }
}

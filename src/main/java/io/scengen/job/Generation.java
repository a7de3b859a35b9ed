package io.scengen.job;

import io.scengen.engine.Engine;
import io.scengen.engine.MeanAlignment;
import io.scengen.engine.Run;
import io.scengen.format.json.Json;
import io.scengen.format.parquet.PartFile;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.request.ScenarioRequest;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Roster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Generated sets: cutting a request into parts, and simulating each. */
@Service
public class Generation implements SetWork {
    /** Simulating a month costs about as much as storing this many values. */
    private static final int VALUES_PER_SIMULATED_MONTH = 4;

    private final Intake intake;
    private final Datasets datasets;
    private final Engine engine;
    private final Settings settings;

    Generation(Intake intake, Datasets datasets, Engine engine, Settings settings) {
        this.intake = intake;
        this.datasets = datasets;
        this.engine = engine;
        this.settings = settings;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, JsonNode body) {
        return intake.submit(owner, idempotencyKey, Json.canonical(body), () -> {
            Resolved resolved = resolve(owner, body, settings.limits());
            Manifest.Contents contents = new Manifest.Contents(
                    resolved.run().layout(), resolved.scenarios(), resolved.design(), true, false);
            List<Part> parts = cut(resolved);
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
                    Manifest.of(contents, resolved.warnings(), resolved.assumptions()),
                    null,
                    request.history(),
                    contents.bytes(),
                    parts,
                    large);
        });
    }

    /** Parts are whole blocks, so the blocks of a set are the same however it is cut. */
    private List<Part> cut(Resolved resolved) {
        Layout layout = resolved.run().layout();
        long cost = Math.max(
                layout.valuesPerScenario(),
                VALUES_PER_SIMULATED_MONTH * layout.grid().months());
        int size = (int) Math.min(
                Math.max(1, settings.partValues() / cost / layout.blockSize()) * layout.blockSize(),
                resolved.scenarios());
        List<Part> parts = new ArrayList<>();
        for (int first = 0; first < resolved.scenarios(); first += size) {
            parts.add(new Part(parts.size(), first, Math.min(size, resolved.scenarios() - first)));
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
        Resolved resolved = resolve(set.owner(), set.request(), Limits.NONE);
        IntConsumer progress = done -> attempt.progress((double) done / part.scenarios());
        if (part.index() == Part.FIRST_PASS) {
            return new Outcome(
                    null,
                    set.request(),
                    set.manifest()
                            .withScales(MeanAlignment.scales(engine, resolved.run(), part.scenarios(), progress)));
        }
        Run run = resolved.run().scaledBy(set.manifest().scales());
        PartFile file = attempt.write(
                set.provenance(run.layout(), resolved.design()),
                Roster.consecutive(resolved.scenarios(), resolved.design()),
                sink -> engine.generate(run, part.first(), part.scenarios(), sink, progress));
        return new Outcome(file, set.request(), set.manifest());
    }

    private Resolved resolve(Owner owner, JsonNode request, Limits limits) {
        return new RequestResolver(limits, datasets.namedAt(owner, "/history")).resolve(request);
    }
}

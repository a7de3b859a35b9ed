package io.scengen.job;

import static java.util.Objects.requireNonNull;

import io.scengen.engine.Engine;
import io.scengen.engine.ParYields;
import io.scengen.engine.Run;
import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.selection.Method;
import io.scengen.selection.Picks;
import io.scengen.selection.Quality;
import io.scengen.selection.Selection;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Selected sets. A selection copies its scenarios, so it stays whole when its parent is deleted. */
@Service
public class Selections implements SetWork {
    private static final int LARGE_PARENT = 50_000;
    private static final int LARGE_SIZE = 1000;
    /** Picking takes about this share of a selection's time. */
    private static final double PICKING = 0.8;

    private final Intake intake;
    private final ScenarioSets sets;
    private final Engine engine;

    private final Generation generation;

    Selections(Intake intake, ScenarioSets sets, Engine engine, Generation generation) {
        this.generation = generation;
        this.intake = intake;
        this.sets = sets;
        this.engine = engine;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, String parentId, SelectionRequest request) {
        return intake.submit(owner, idempotencyKey, parentId + Json.canonical(Json.MAPPER.valueToTree(request)), () -> {
            SetRecord record = sets.get(owner, parentId);
            ScenarioSet parent = sets.open(record);
            Manifest.Contents contents = new Manifest.Contents(
                    parent.layout(),
                    request.size(),
                    Roster.Design.CHOSEN,
                    false,
                    request.method() != Method.SIGNIFICANCE);
            ScenarioSet view = view(record, request.method());
            SelectionRequest resolved = request.resolve(view);
            Findings findings = new Findings();
            record.warnings().forEach(findings::warn);
            if (view instanceof ParYields par) {
                par.warnOfInexact(requireNonNull(resolved.series()), findings);
            }
            TimeGrid grid = parent.layout().grid();
            if (request.method() == Method.TAIL
                    && grid.step() != Step.MONTH
                    && grid.months() <= 24 * (grid.step().months() / 2)) {
                findings.warn(
                        "In so short a set, tail looks at dates that this step leaves out. The same scenarios stored by month would give other picks.");
            }
            Manifest manifest = Manifest.of(
                            contents, findings.warnings(), record.manifest().assumptions())
                    .withSelection(record.rootRequest(), null);
            return new NewSet(
                    Database.newId(),
                    request.name(),
                    Origin.SELECTED,
                    Json.MAPPER.valueToTree(resolved),
                    manifest,
                    parentId,
                    null,
                    contents.bytes(),
                    List.of(Part.WHOLE),
                    parent.roster().size() > LARGE_PARENT || request.size() > LARGE_SIZE);
        });
    }

    public Quality quality(SetRecord set) {
        if (set.origin() != Origin.SELECTED) {
            throw new InvalidInputException(
                    "id",
                    "This set is " + set.origin().label() + ", not selected. Post to its /selections to pick from it.");
        }
        return Json.MAPPER.treeToValue(set.manifest().quality(), Quality.class);
    }

    @Override
    public Origin origin() {
        return Origin.SELECTED;
    }

    @Override
    public Outcome run(Attempt attempt) throws IOException {
        SetRecord record = attempt.set();
        SetRecord parentRecord = sets.get(record.owner(), requireNonNull(record.parent()));
        ScenarioSet parent = sets.open(parentRecord);
        Selection selection =
                Binder.bind(record.request(), SelectionRequest.class).selection(parent.roster());
        Picks picks =
                selection.pick(view(parentRecord, selection.method()), share -> attempt.progress(PICKING * share));
        ScenarioSet picked = picks.of(parent);
        Manifest manifest = Manifest.of(
                        Manifest.Contents.of(picked.layout(), picked.roster()),
                        record.manifest().warnings(),
                        record.manifest().assumptions())
                .withSelection(
                        record.rootRequest(), Json.MAPPER.valueToTree(Quality.of(parent, picks, selection.series())));
        return attempt.store(picked, record.request(), manifest, engine, PICKING);
    }

    /** What a method looks at: par yields, however they are stored, and for significance every month. */
    private ScenarioSet view(SetRecord parent, Method method) {
        ScenarioSet stored = sets.open(parent);
        Optional<Run> monthly =
                method == Method.SIGNIFICANCE && stored.layout().grid().step() != Step.MONTH
                        ? generation.again(parent, Step.MONTH)
                        : Optional.empty();
        return monthly.isPresent()
                ? new SimulatedSet(monthly.get(), stored.roster())
                : generation.parYields(parent, stored);
    }
}

package io.scengen.job;

import static java.util.Objects.requireNonNull;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.calibration.RateBenchmark;
import io.scengen.engine.Engine;
import io.scengen.engine.ParYields;
import io.scengen.engine.Run;
import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.request.BenchmarkPoints;
import io.scengen.request.RandomNumbers;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.selection.Method;
import io.scengen.selection.Picks;
import io.scengen.selection.PivotOrder;
import io.scengen.selection.Quality;
import io.scengen.selection.Selection;
import io.scengen.selection.adaptive.AdaptiveBatch;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Selected sets. A selection copies its scenarios, so it stays whole when its parent is deleted. */
@Service
public class Selections implements SetWork {
    private static final int LARGE_PARENT = 50_000;
    private static final int LARGE_SIZE = 1000;
    /** Picking takes about this share of a selection's time. */
    private static final double PICKING = 0.8;

    private final AdmissionControl admission;
    private final ScenarioSets sets;
    private final Engine engine;

    private final Generation generation;

    Selections(AdmissionControl admission, ScenarioSets sets, Engine engine, Generation generation) {
        this.generation = generation;
        this.admission = admission;
        this.sets = sets;
        this.engine = engine;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, String parentId, SelectionRequest asked) {
        return admission.submit(
                owner, idempotencyKey, parentId + Json.canonical(Json.MAPPER.valueToTree(asked)), () -> {
                    SelectionRequest request = withPicksOfLike(owner, asked);
                    SetRecord record = sets.get(owner, parentId);
                    ScenarioSet parent = sets.open(record);
                    Manifest.Contents contents = new Manifest.Contents(
                            parent.layout(),
                            request.size(),
                            Roster.Design.CHOSEN,
                            false,
                            request.method() != Method.SIGNIFICANCE
                                    && request.method() != Method.ADAPTIVE
                                    && request.weights() == null);
                    ScenarioSet view = view(record, request);
                    SelectionRequest resolved = request.resolve(view);
                    Findings findings = new Findings();
                    record.warnings().forEach(findings::warn);
                    if (view instanceof ParYields par) {
                        par.warnOfInexact(requireNonNull(resolved.series()), findings);
                    }
                    checkCriteria(resolved, parent.layout());
                    if (asked.like() != null) {
                        warnOfOtherNumbers(sets.get(owner, asked.like()).rootRequest(), record.rootRequest(), findings);
                    }
                    if (request.method() == Method.ADAPTIVE) {
                        findings.warn(
                                "This is a batch to run, drawn towards the tail. Its own statistics mean nothing: post its results to its /tail-estimate.");
                    }
                    TimeGrid grid = parent.layout().grid();
                    if (request.method() == Method.TAIL
                            && !resolved.looksWide()
                            && grid.step() != Step.MONTH
                            && grid.months() <= 24 * (grid.step().months() / 2)) {
                        findings.warn(
                                "In so short a set, tail looks at dates that this step leaves out. The same scenarios stored by month would give other picks.");
                    }
                    Manifest manifest = Manifest.of(
                                    contents,
                                    findings.warnings(),
                                    record.manifest().assumptions())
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
        if (set.origin() == Origin.GENERATED && set.hasPicks()) {
            return new Quality(sets.open(set).roster().effectiveSize(), Map.of(), Map.of(), List.of(), List.of());
        } else if (set.origin() != Origin.SELECTED) {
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
        SelectionRequest request = Binder.bind(record.request(), SelectionRequest.class);
        Selection selection = request.selection(parent.roster());
        ScenarioSet view = view(parentRecord, request);
        DoubleConsumer progress = share -> attempt.progress(PICKING * share);
        Findings findings = new Findings();
        record.manifest().warnings().forEach(findings::warn);
        AdaptiveBatch batch = request.method() == Method.ADAPTIVE
                ? AdaptiveBatch.draw(
                        selection,
                        view,
                        request.resultsByPosition(parent.roster()),
                        requireNonNull(request.level()),
                        progress)
                : null;
        PivotOrder order = request.method() == Method.PIVOT
                        && request.size() < parent.roster().size()
                ? selection.pivotOrder(view, progress)
                : null;
        Picks picks = batch != null
                ? batch.picks()
                : order != null
                        ? order.picks(parent.roster())
                        : request.method() == Method.GIVEN
                                ? request.givenPicks(parent.roster())
                                : !request.looksWide()
                                        ? selection.pick(view, progress)
                                        : pickWide(parentRecord, request, view, findings, progress);
        ScenarioSet picked = picks.of(parent);
        Quality quality = batch != null
                ? new Quality(request.size(), Map.of(), Map.of(), List.of(), List.of())
                : Quality.of(parent, picks, selection.series());
        Manifest manifest = Manifest.of(
                        Manifest.Contents.of(picked.layout(), picked.roster()),
                        findings.warnings(),
                        record.manifest().assumptions())
                .withSelection(record.rootRequest(), Json.MAPPER.valueToTree(quality))
                .with(Optional.ofNullable(parentRecord.manifest().annex().reading())
                        .map(Annex.NONE::with)
                        .orElse(Annex.NONE)
                        .with(batch == null ? null : batch.design(), order));
        return attempt.store(picked, record.request(), manifest, engine, PICKING);
    }

    private Picks pickWide(
            SetRecord parent, SelectionRequest request, ScenarioSet view, Findings findings, DoubleConsumer progress) {
        ScenarioSet judged = generation.parYields(parent, sets.open(parent));
        Findings ofCriteria = new Findings();
        List<Judge> judges = Objects.requireNonNullElse(request.criteria(), List.<Calibration.Criteria>of()).stream()
                .map(criteria -> Judge.of(
                        criteria,
                        judged,
                        null,
                        () -> RateBenchmark.generated(
                                judged, BenchmarkPoints.of(parent.rootRequest(), null, null), engine, ofCriteria),
                        ofCriteria))
                .toList();
        List<Judge> all = Stream.concat(
                        judges.stream(),
                        Stream.ofNullable(request.ownCriteria()).map(own -> own.judge(judged, "/ownCriteria")))
                .toList();
        return request.selection(view.roster())
                .pickWide(view, judged, all, request.weights() != null, findings, progress);
    }

    /** Of an import's random numbers nothing is known. */
    private static void warnOfOtherNumbers(JsonNode pickedOn, JsonNode carriedTo, Findings findings) {
        if (pickedOn.has("model") && carriedTo.has("model") && !RandomNumbers.areShared(pickedOn, carriedTo)) {
            findings.warn(
                    "The picks were made on other random numbers, so here they are no better than a random sample. Pick again from this set.");
        }
    }

    private static void checkCriteria(SelectionRequest request, Layout layout) {
        Objects.requireNonNullElse(request.criteria(), List.<Calibration.Criteria>of()).stream()
                .filter(criteria -> !Judge.canTest(criteria, layout))
                .findFirst()
                .ifPresent(criteria -> {
                    throw new InvalidInputException(
                            "/criteria",
                            "The set lacks the series or the horizon that " + criteria.label()
                                    + " tests. Its /calibration says which.");
                });
    }

    private SelectionRequest withPicksOfLike(Owner owner, SelectionRequest request) {
        String like = request.like();
        if (request.method() != Method.GIVEN) {
            return request;
        } else if (like == null) {
            return request.picks() == null ? request : request.withPicks(request.picks());
        } else if (request.picks() != null) {
            throw new InvalidInputException("/like", "Give like or picks, not both.");
        }
        return request.withPicks(SelectionRequest.Pick.of(
                Refusal.at("/like", () -> sets.open(owner, like)).roster()));
    }

    /** What a method looks at: par yields, however they are stored, and for significance and the wide payoffs every month. */
    private ScenarioSet view(SetRecord parent, SelectionRequest request) {
        ScenarioSet stored = sets.open(parent);
        Optional<Run> monthly = (request.method() == Method.SIGNIFICANCE || request.looksWide())
                        && stored.layout().grid().step() != Step.MONTH
                ? generation.again(parent, Step.MONTH)
                : Optional.empty();
        return monthly.isPresent()
                ? new SimulatedSet(monthly.get(), stored.roster())
                : generation.parYields(parent, stored);
    }
}

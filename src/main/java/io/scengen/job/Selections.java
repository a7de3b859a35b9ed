package io.scengen.job;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.calibration.RateBenchmark;
import io.scengen.engine.Engine;
import io.scengen.engine.ParYields;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.request.SelectionRequest;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Note;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.selection.Judged;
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
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.node.ObjectNode;

/** Selected sets. A selection copies its scenarios, so it stays whole when its parent is deleted. */
@Service
public class Selections implements SetWork {
    private static final int LARGE_PARENT = 50_000;
    private static final int LARGE_SIZE = 1000;
    /** Picking takes about this share of a selection's time. */
    private static final double PICKING = 0.8;

    private final AdmissionControl admission;
    private final SetOpener opener;
    private final Engine engine;

    Selections(AdmissionControl admission, Engine engine, SetOpener opener) {
        this.opener = opener;
        this.admission = admission;
        this.engine = engine;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, String parentId, SelectionRequest asked) {
        return submit(owner, idempotencyKey, parentId, asked, null);
    }

    @API(status = INTERNAL)
    public SetRecord submit(
            Owner owner,
            @Nullable String idempotencyKey,
            String parentId,
            SelectionRequest asked,
            @Nullable List<String> givenLabels) {
        List<String> labels = Marks.checked(givenLabels, "/labels");
        ObjectNode stated = PackedJson.tree(asked);
        // Only a key makes two requests the same, and sorting a million scores takes much memory.
        String text =
                idempotencyKey == null ? "" : parentId + Json.canonical(stated) + (labels.isEmpty() ? "" : labels);
        return admission.submit(owner, idempotencyKey, text, () -> {
            OpenSet like = like(owner, asked);
            List<SelectionRequest.Pick> picks = like != null ? SelectionRequest.Pick.of(like.roster()) : asked.picks();
            SelectionRequest request = asked.method() == Method.GIVEN && picks != null ? asked.withPicks(picks) : asked;
            OpenSet parent = opener.open(owner, parentId);
            parent.description().refuseIfMixed("selected from");
            SetRecord record = parent.record();
            Manifest.Contents contents = new Manifest.Contents(
                    parent.layout(),
                    request.size(),
                    Roster.Design.CHOSEN,
                    false,
                    request.method() != Method.SIGNIFICANCE
                            && request.method() != Method.ADAPTIVE
                            && request.weights() == null);
            ScenarioSet view = view(parent, request);
            SelectionRequest resolved = request.resolve(view);
            checkCriteria(resolved, parent);
            Findings findings = new Findings();
            record.warnings().forEach(findings::warn);
            findings.about(Note.Topic.PICKS, () -> warnOfPicks(resolved, parent, view, like, findings));
            if (request.method() == Method.ADAPTIVE) {
                findings.warn(
                        "This is a batch to run, drawn towards the tail. Its own statistics mean nothing: post its results to its /tail-estimate.");
            }
            boolean batch = request.method() == Method.ADAPTIVE
                    || (like != null && like.description().has(Description.Fact.ADAPTIVE_BATCH));
            Pedigree pedigree = new Pedigree(
                            LineageStep.after(
                                    record,
                                    LineageStep.Kind.SELECTED,
                                    asked.size() == 0 ? stated.deepCopy().without("size") : stated,
                                    List.of()),
                            record.pedigree().asked(),
                            record.pedigree().notes())
                    .plus(findings.notes());
            Manifest manifest = Manifest.of(
                            contents, findings.warnings(), record.manifest().assumptions())
                    .withSelection(parent.requestOfItsScenarios(), null)
                    .with(Annex.NONE.with(
                            parent.description().with(batch ? List.of(Description.Fact.ADAPTIVE_BATCH) : List.of()),
                            pedigree));
            return new NewSet(
                    Database.newId(),
                    request.name(),
                    Origin.SELECTED,
                    PackedJson.tree(resolved),
                    manifest,
                    parentId,
                    null,
                    contents.bytes(),
                    List.of(Part.WHOLE),
                    parent.roster().size() > LARGE_PARENT || request.size() > LARGE_SIZE,
                    labels);
        });
    }

    private static Findings warnOfPicks(
            SelectionRequest request, OpenSet parent, ScenarioSet view, @Nullable OpenSet like, Findings findings) {
        if (view instanceof ParYields par) {
            par.warnOfInexact(requireNonNull(request.series()), findings);
        }
        if (like != null) {
            Stream.ofNullable(like.record().pedigree().notes())
                    .flatMap(List::stream)
                    .filter(note -> note.topic() == Note.Topic.PICKS)
                    .forEach(findings::note);
            // Of an import's random numbers nothing is known.
            if (like.record().model().isPresent()
                    && parent.record().model().isPresent()
                    && !like.sharesRandomNumbersWith(parent)) {
                findings.warn(
                        "The picks were made on other random numbers, so here they are no better than a random sample. Pick again from this set.");
            }
        }
        TimeGrid grid = parent.layout().grid();
        if (request.method() == Method.TAIL
                && !request.looksWide()
                && grid.step() != Step.MONTH
                && grid.months() <= 24 * (grid.step().months() / 2)) {
            findings.warn(
                    "In so short a set, tail looks at dates that this step leaves out. The same scenarios stored by month would give other picks.");
        }
        return findings;
    }

    public Quality quality(SetRecord set) {
        if (set.origin() != Origin.SELECTED && set.hasPicks()) {
            return new Quality(opener.open(set).roster().effectiveSize(), Map.of(), Map.of(), List.of(), List.of());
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
        OpenSet parent = opener.open(record.owner(), requireNonNull(record.parent()));
        SelectionRequest request = Binder.bind(record.request(), SelectionRequest.class);
        Selection selection = request.selection(parent.roster());
        ScenarioSet view = view(parent, request);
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
                                        : findings.about(
                                                Note.Topic.PICKS,
                                                () -> pickWide(parent, request, view, findings, progress));
        ScenarioSet picked = picks.of(parent);
        Quality quality = batch != null
                ? new Quality(request.size(), Map.of(), Map.of(), List.of(), List.of())
                : Quality.of(parent, picks, selection.series());
        Manifest manifest = Manifest.of(
                        Manifest.Contents.of(picked.layout(), picked.roster()),
                        findings.warnings(),
                        record.manifest().assumptions())
                .withSelection(record.rootRequest(), Json.MAPPER.valueToTree(quality))
                .with(Optional.ofNullable(parent.record().manifest().annex().reading())
                        .map(Annex.NONE::with)
                        .orElse(Annex.NONE)
                        .with(batch == null ? null : batch.design(), order)
                        .with(
                                record.description()
                                        .with(batch == null ? List.of() : List.of(Description.Fact.ADAPTIVE_BATCH)),
                                record.pedigree().plus(findings.notes())));
        return attempt.store(picked, record.request(), manifest, engine, PICKING);
    }

    /** Built-in criteria are judged on par yields, and a user's own on the values as they are stored. */
    private Picks pickWide(
            OpenSet parent, SelectionRequest request, ScenarioSet view, Findings findings, DoubleConsumer progress) {
        ScenarioSet par = parent.storesSpotRates() ? parent.parYields() : parent;
        Findings ofCriteria = new Findings();
        List<Judged> judges = Stream.concat(
                        Objects.requireNonNullElse(request.criteria(), List.<Calibration.Criteria>of()).stream()
                                .map(criteria -> new Judged(
                                        Judge.of(
                                                criteria,
                                                par,
                                                null,
                                                () -> RateBenchmark.generated(
                                                        par, parent.benchmarkPoints(null, null), engine, ofCriteria),
                                                ofCriteria),
                                        par)),
                        Stream.ofNullable(request.ownCriteria())
                                .map(own -> new Judged(own.judge(parent, "/ownCriteria"), parent)))
                .toList();
        return request.selection(view.roster()).pickWide(view, judges, request.weights() != null, findings, progress);
    }

    private static void checkCriteria(SelectionRequest request, ScenarioSet parent) {
        Objects.requireNonNullElse(request.criteria(), List.<Calibration.Criteria>of()).stream()
                .filter(criteria -> !Judge.canTest(criteria, parent))
                .findFirst()
                .ifPresent(criteria -> {
                    throw new InvalidInputException(
                            "/criteria",
                            "The set lacks the series or the horizon that " + criteria.label()
                                    + " tests. Its /calibration says which.");
                });
    }

    private @Nullable OpenSet like(Owner owner, SelectionRequest request) {
        String like = request.like();
        if (request.method() != Method.GIVEN || like == null) {
            return null;
        } else if (request.picks() != null) {
            throw new InvalidInputException("/like", "Give like or picks, not both.");
        }
        return opener.named(owner, like, "/like");
    }

    /** What a method looks at: par yields, however they are stored, and for significance and the wide payoffs every month. */
    private static ScenarioSet view(OpenSet parent, SelectionRequest request) {
        boolean finer = (request.method() == Method.SIGNIFICANCE
                        || (request.looksWide()
                                && Series.names(parent.layout().series()).stream()
                                        .allMatch(parent::isSimulated)))
                && parent.layout().grid().step() != Step.MONTH;
        return (finer ? parent.monthly() : Optional.<DescribedSet>empty()).orElseGet(parent::parYields);
    }
}

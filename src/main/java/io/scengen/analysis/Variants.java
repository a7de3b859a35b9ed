package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.Json;
import io.scengen.format.json.PackedJson;
import io.scengen.format.reading.Reading;
import io.scengen.job.Generation;
import io.scengen.job.GenerationPlan;
import io.scengen.job.LineageStep;
import io.scengen.job.LongPickLists;
import io.scengen.job.Manifest;
import io.scengen.job.Nestings;
import io.scengen.job.Origin;
import io.scengen.job.Owner;
import io.scengen.job.Pedigree;
import io.scengen.job.Refusal;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.request.Recipe;
import io.scengen.request.Resolved;
import io.scengen.request.VariantRequest;
import io.scengen.request.VariantShifts;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Note;
import io.scengen.scenario.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes the same set again with some changes, on the same random numbers. */
@Service
@API(status = INTERNAL)
public class Variants {
    private static final int PROBED_SCENARIOS = 64;

    private final ScenarioSets sets;
    private final Nestings nestings;
    private final LongPickLists pickLists;
    private final SetOpener opener;
    private final Generation generation;

    Variants(ScenarioSets sets, SetOpener opener, Generation generation, LongPickLists pickLists, Nestings nestings) {
        this.nestings = nestings;
        this.pickLists = pickLists;
        this.sets = sets;
        this.opener = opener;
        this.generation = generation;
    }

    public SetRecord submit(Owner owner, @Nullable String idempotencyKey, String baseId, JsonNode changes) {
        SetRecord base = sets.find(owner, baseId).orElse(null);
        String text = "variant" + baseId + Json.canonical(changes);
        return base != null && base.isNested()
                ? nestings.vary(owner, idempotencyKey, text, base, changes)
                : pickLists.inTurn(
                        base,
                        () -> generation.submit(
                                owner, idempotencyKey, text, () -> plan(sets.get(owner, baseId), changes)));
    }

    private GenerationPlan plan(SetRecord base, JsonNode changes) {
        Recipe<?> recipe = base.recipe()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "id",
                                "These scenarios were imported, so they cannot be simulated again. Import the varied ones, and carry the picks to them with the method 'given'."));
        JsonNode ofScenarios =
                base.origin() == Origin.SELECTED ? opener.open(base).requestOfItsScenarios() : recipe.request();
        Optional<Resolved> again = again(base.owner(), ofScenarios);
        Pedigree pedigree = base.pedigree();
        VariantRequest variant = new VariantRequest(
                recipe,
                Objects.requireNonNullElseGet(pedigree.asked(), () -> askedOfEarlier(base.owner(), recipe)),
                changes);
        JsonNode request = variant.request(
                ofScenarios.get("picks"), StringUtils.abbreviate(base.label(), Limits.LONGEST_NAME - 20) + ", variant");
        Findings findings = new Findings();
        variant.inherited(Objects.requireNonNullElseGet(pedigree.notes(), () -> notesOfEarlier(base, again)))
                .forEach(findings::note);
        List<Reading.File> files = new ArrayList<>();
        Resolved resolved = resolve(base.owner(), request, variant, VariantShifts.in(changes), findings, files);
        variant.check(PackedJson.tree(resolved.request()), findings);
        if (!variant.changed().isEmpty()
                && again.filter(before -> lookAlike(before, resolved)).isPresent()) {
            findings.warn(
                    "The changes alter no value of the first scenarios that were tried, and so most likely none at all.");
        }
        List<Description.Fact> facts = new ArrayList<>();
        if (variant.keeps(Note.Topic.PICKS) && base.description().has(Description.Fact.ADAPTIVE_BATCH)) {
            facts.add(Description.Fact.ADAPTIVE_BATCH);
        }
        if (variant.changesRatesAlone()) {
            facts.add(Description.Fact.RATES_SHIFTED);
        }
        return new GenerationPlan(
                resolved,
                findings,
                VariantRequest.asked(request, variant.stated(resolved.overrides())),
                LineageStep.after(
                        base, LineageStep.Kind.VARIED, changes, variant.keeps(Note.Topic.START) ? List.of() : files),
                facts,
                base.id(),
                GenerationPlan.labelsIn(changes));
    }

    /** A fault is put down to a shift only if the request is sound without it. */
    private Resolved resolve(
            Owner owner,
            JsonNode request,
            VariantRequest variant,
            VariantShifts shifts,
            Findings findings,
            List<Reading.File> files) {
        try {
            return generation.resolve(owner, request, shifts, findings, files);
        } catch (InvalidInputException invalid) {
            if (shifts.any()) {
                resolve(owner, request, variant, VariantShifts.NONE, new Findings(), new ArrayList<>());
            }
            throw new InvalidInputException(invalid.problems().stream()
                            .map(shifts.any() ? shifts::blame : variant::explain)
                            .toList())
                    .causedBy(invalid);
        }
    }

    /** Empty if the request's history has been deleted. */
    private Optional<Resolved> again(Owner owner, JsonNode request) {
        try {
            return Optional.of(generation.resolveStored(owner, request));
        } catch (Refusal historyIsGone) {
            LoggerFactory.getLogger(Variants.class).debug("A base cannot be resolved again", historyIsGone);
            return Optional.empty();
        }
    }

    /** An earlier release kept only the resolved request. What was asked is what differs from the defaults. */
    private JsonNode askedOfEarlier(Owner owner, Recipe<?> recipe) {
        ObjectNode asked = VariantRequest.asked(recipe.request(), recipe.overrides());
        boolean usualSeries = again(owner, ((ObjectNode) recipe.request().deepCopy()).without("series"))
                .filter(usual ->
                        Json.MAPPER.valueToTree(usual.request().series()).equals(asked.get("series")))
                .isPresent();
        return usualSeries ? asked.without("series") : asked;
    }

    /** What resolving its request does not say again is taken to be about its start, and is marked as the base's. */
    private static List<Note> notesOfEarlier(SetRecord base, Optional<Resolved> again) {
        List<String> repeated = again.map(
                        resolved -> Stream.concat(resolved.warnings().stream(), resolved.assumptions().stream())
                                .toList())
                .orElse(List.of());
        Manifest manifest = base.manifest();
        return Stream.concat(manifest.warnings().stream(), manifest.assumptions().stream())
                .filter(text -> !repeated.contains(text))
                .map(text -> new Note(Note.Topic.START, manifest.warnings().contains(text), text).ofBase())
                .toList();
    }

    /** Whether two requests store the same scenarios, and the first of them have the same values. */
    private static boolean lookAlike(Resolved one, Resolved other) {
        Layout layout = one.layout();
        Roster roster = one.roster();
        Roster others = other.roster();
        Map<String, double[]> means = one.run().simulation().targetMeans();
        boolean sameShape = layout.equals(other.layout())
                && roster.size() == others.size()
                && IntStream.range(0, roster.size())
                        .allMatch(i -> roster.number(i) == others.number(i) && roster.weight(i) == others.weight(i))
                && other.run().simulation().targetMeans().entrySet().stream()
                        .allMatch(target -> Arrays.equals(target.getValue(), means.get(target.getKey())));
        // Two scenarios mostly show a difference.
        return sameShape
                && IntStream.of(2, PROBED_SCENARIOS).allMatch(count -> {
                    Roster first = roster.subset(IntStream.range(
                                    0,
                                    Math.min(
                                            count,
                                            Math.min(roster.size(), Math.min(one.blockSize(), other.blockSize()))))
                            .toArray());
                    MemorySet before = values(one, first);
                    MemorySet after = values(other, first);
                    return layout.series().stream()
                            .allMatch(series -> Arrays.equals(before.paths(series.name()), after.paths(series.name())));
                });
    }

    private static MemorySet values(Resolved resolved, Roster first) {
        MemorySet values = new MemorySet(resolved.layout(), first);
        new SimulatedSet(resolved.run(), first)
                .atOnce()
                .blocks()
                .forEach(block -> resolved.into(values).accept(block).run());
        return values;
    }
}

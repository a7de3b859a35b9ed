package io.scengen.job;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.derivation.DerivationRequest;
import io.scengen.format.Provenance;
import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.model.Model;
import io.scengen.request.NestingRequest;
import io.scengen.request.PresetChange;
import io.scengen.request.Recipe;
import io.scengen.scenario.Description;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.statistics.PlausibilityCheck;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A set as the catalogue has it. Progress runs from 0 to 1. */
public record SetRecord(
        String id,
        long sequence,
        Owner owner,
        @Nullable String name,
        Origin origin,
        Status status,
        double progress,
        JsonNode request,
        Manifest manifest,
        @Nullable Failure failure,
        @Nullable String parent,
        @Nullable String fingerprint,
        Instant createdAt,
        @Nullable Instant finishedAt,
        List<String> labels,
        boolean locked) {
    public SetRecord(
            String id,
            long sequence,
            Owner owner,
            @Nullable String name,
            Origin origin,
            Status status,
            double progress,
            JsonNode request,
            Manifest manifest,
            @Nullable Failure failure,
            @Nullable String parent,
            @Nullable String fingerprint,
            Instant createdAt,
            @Nullable Instant finishedAt) {
        this(
                id,
                sequence,
                owner,
                name,
                origin,
                status,
                progress,
                request,
                manifest,
                failure,
                parent,
                fingerprint,
                createdAt,
                finishedAt,
                List.of(),
                false);
    }

    /** A selection's parent. For a variant, {@link #parent} is its base. */
    @API(status = INTERNAL)
    public @Nullable String selectedFrom() {
        return origin == Origin.SELECTED ? parent : null;
    }

    /** The set that it was selected, derived or nested from. */
    @API(status = INTERNAL)
    public @Nullable String madeFrom() {
        return origin == Origin.GENERATED ? null : parent;
    }

    /** The requests by which its series were derived, in turn, however many sets lie between. */
    @API(status = INTERNAL)
    public List<DerivationRequest> derivations() {
        return rootRequest()
                .path(DerivationRequest.FIELD)
                .valueStream()
                .map(each -> Binder.bind(each, DerivationRequest.class))
                .toList();
    }

    /** The resolved request of a nested set, or of the one that it was derived from. */
    @API(status = INTERNAL)
    public Optional<NestingRequest> nesting() {
        return !isNested()
                ? Optional.empty()
                : Optional.of(Binder.bind(
                        Json.MAPPER
                                .createObjectNode()
                                .setAll((ObjectNode) rootRequest())
                                .without(DerivationRequest.FIELD),
                        NestingRequest.class));
    }

    @API(status = INTERNAL)
    public boolean isNested() {
        return rootRequest().has(NestingRequest.NODE_MONTHS);
    }

    /** Of a set that is nested. */
    @API(status = INTERNAL)
    public String outerId() {
        return pedigree().lineage().stream()
                .filter(step -> step.kind() == LineageStep.Kind.NESTED)
                .map(step -> requireNonNull(step.from()).id())
                .findFirst()
                .orElseThrow();
    }

    /** The set that it is a variant of. */
    @API(status = INTERNAL)
    public @Nullable String base() {
        if (origin != Origin.NESTED) {
            return origin == Origin.GENERATED ? parent : null;
        }
        LineageStep last = pedigree().lineage().get(pedigree().lineage().size() - 1);
        return last.kind() == LineageStep.Kind.VARIED
                ? requireNonNull(last.from()).id()
                : null;
    }

    /** Whether its scenarios were picked: it is a selection, or was varied or derived from one. */
    @API(status = INTERNAL)
    public boolean hasPicks() {
        return rootRequest().has("picks")
                || origin == Origin.SELECTED
                || (origin == Origin.DERIVED
                        && !isNested()
                        && pedigree().lineage().stream().anyMatch(step -> step.kind() == LineageStep.Kind.SELECTED));
    }

    /** The request that made the scenarios themselves, whatever selections lie between. */
    public JsonNode rootRequest() {
        return Objects.requireNonNullElse(manifest.rootRequest(), request);
    }

    /** Its own warnings, those of the plausibility check once it has succeeded, and those of faults that were mended since it was made. */
    public List<String> warnings() {
        Manifest.Contents contents = manifest.contents();
        Map<String, PlausibilityCheck.Tally> tallies = manifest.annex().tallies();
        Set<String> all = new LinkedHashSet<>(Errata.warnings(this));
        all.addAll(manifest.warnings());
        if (manifest.annex().batch() == null) {
            all.addAll(description().warnings());
        }
        if (status == Status.SUCCEEDED && contents != null && tallies != null) {
            all.addAll(PlausibilityCheck.warnings(tallies, contents.layout(), description(), contents.scenarios()));
            Nestings.warning(tallies).ifPresent(all::add);
        }
        return List.copyOf(all);
    }

    /** Its name, else its model, else its origin. */
    public String label() {
        return name != null && !name.isBlank()
                ? name
                : model().map(Model::name).orElse(isNested() ? "Nested set" : "Imported set")
                        + (origin == Origin.SELECTED ? ", selection" : origin == Origin.DERIVED ? ", derived" : "");
    }

    public Provenance provenance(Layout layout, Roster.Design design) {
        return manifest.provenance(
                layout,
                design,
                request,
                Optional.ofNullable(manifest.contents())
                        .map(Manifest.Contents::replicates)
                        .orElse(null),
                description());
    }

    /** What its series mean. It has none until an import has been read. */
    @API(status = INTERNAL)
    public Description description() {
        return Objects.requireNonNullElseGet(manifest.annex().description(), () -> EarlierSets.description(this, null));
    }

    @API(status = INTERNAL)
    public Pedigree pedigree() {
        return Objects.requireNonNullElseGet(manifest.annex().pedigree(), () -> EarlierSets.pedigree(this, null));
    }

    /** The model that made its scenarios. Empty if they were imported. */
    @API(status = INTERNAL)
    public Optional<Model<?>> model() {
        return Recipe.modelOf(rootRequest());
    }

    @API(status = INTERNAL)
    public Optional<Recipe<?>> recipe() {
        return Recipe.of(rootRequest());
    }

    @API(status = INTERNAL)
    public List<PresetChange> changedFromPreset() {
        JsonNode asked = pedigree().asked();
        return recipe().map(recipe ->
                        recipe.changesFromPreset(asked != null ? asked.path("parameters") : recipe.overrides()))
                .orElse(List.of());
    }

    static String folder(String id) {
        return "sets/" + id + "/";
    }
}

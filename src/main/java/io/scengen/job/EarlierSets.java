package io.scengen.job;

import io.scengen.format.reading.Reading;
import io.scengen.model.Model;
import io.scengen.scenario.Description;
import io.scengen.scenario.NameRules;
import io.scengen.scenario.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gives the sets that earlier releases stored their description, their lineage and their errata. Values and requests stay as they are. */
@Component
class EarlierSets {
    private final Database database;
    private final SetTable sets;

    EarlierSets(Database database, SetTable sets) {
        this.database = database;
        this.sets = sets;
    }

    /** Oldest first, so that each set finds its parent done. */
    void describeAll() {
        List<String> ids = sets.withoutModel();
        ids.forEach(id -> database.inTransaction(() -> {
            // The lock keeps a worker from changing the manifest meanwhile.
            sets.lockIfActive(id);
            sets.find(id)
                    .ifPresent(set -> sets.describe(
                            id,
                            set.model().map(Model::name).orElse(""),
                            set.manifest().annex().pedigree() != null
                                    ? set.manifest()
                                    : described(
                                            set,
                                            Optional.ofNullable(set.parent())
                                                    .flatMap(sets::find)
                                                    .orElse(null))));
            return id;
        }));
        if (!ids.isEmpty()) {
            database.sync();
        }
    }

    private static Manifest described(SetRecord set, @Nullable SetRecord parent) {
        Manifest manifest = set.manifest();
        Description description = description(set, parent);
        Stream<String> inherited = parent != null && set.origin() == Origin.SELECTED
                ? parent.manifest().warnings().stream()
                : Stream.empty();
        return manifest.withWarnings(Stream.of(
                                manifest.warnings().stream(),
                                inherited,
                                Errata.whereFeaturesMet(set, description, parent).stream())
                        .flatMap(each -> each)
                        .distinct()
                        .toList())
                .with(manifest.annex().with(description, pedigree(set, parent)));
    }

    /** As its model describes it, or for an import as its names suggest. */
    static Description description(SetRecord set, @Nullable SetRecord parent) {
        List<Series> series = set.manifest().contents() == null
                ? List.of()
                : Errata.contents(set).layout().series();
        Reading reading = set.manifest().annex().reading();
        List<Description.Fact> facts = new ArrayList<>();
        if (reading != null
                && reading.tables().stream()
                        .anyMatch(table -> Description.Fact.GOES.label().equals(table.knownAs()))) {
            facts.add(Description.Fact.GOES);
        }
        if (set.manifest().annex().batch() != null
                || (parent != null && set.hasPicks() && parent.description().has(Description.Fact.ADAPTIVE_BATCH))) {
            facts.add(Description.Fact.ADAPTIVE_BATCH);
        }
        return set.recipe()
                .map(recipe -> recipe.describe(series))
                .orElseGet(() -> NameRules.describe(series))
                .with(facts);
    }

    /** Where the parent is gone, a selection still knows the request of its scenarios. */
    static Pedigree pedigree(SetRecord set, @Nullable SetRecord parent) {
        Reading reading = set.manifest().annex().reading();
        List<Reading.File> files = reading == null ? List.of() : reading.files();
        LineageStep.Kind first = set.model().isPresent() ? LineageStep.Kind.GENERATED : LineageStep.Kind.IMPORTED;
        List<LineageStep> lineage =
                new ArrayList<>(parent == null ? List.of() : parent.pedigree().lineage());
        String from = set.parent();
        if (from == null || (parent == null && set.origin() == Origin.SELECTED)) {
            lineage.add(new LineageStep(first, LineageStep.brief(set.rootRequest()), files, null, true));
        }
        if (from != null) {
            lineage.add(new LineageStep(
                    set.origin() == Origin.SELECTED ? LineageStep.Kind.SELECTED : LineageStep.Kind.VARIED,
                    LineageStep.brief(set.request()),
                    List.of(),
                    new LineageStep.Source(from, parent == null ? null : parent.name()),
                    true));
        }
        return new Pedigree(lineage, null, null);
    }
}

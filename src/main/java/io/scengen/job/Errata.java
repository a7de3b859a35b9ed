package io.scengen.job;

import static java.util.Objects.requireNonNull;

import io.scengen.curve.DiscountCurve;
import io.scengen.request.PresetChange;
import io.scengen.request.Recipe;
import io.scengen.scenario.Description;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Maturity;
import io.scengen.scenario.Role;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import io.scengen.scenario.Words;
import io.scengen.selection.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What is known to be wrong with sets that earlier versions stored. Their values stay as they are. */
final class Errata {
    private static final String FIRST_RELEASE = "0.1.0";

    private Errata() {}

    static List<String> warnings(SetRecord set) {
        Manifest.Contents contents = set.manifest().contents();
        if (contents == null || !set.manifest().programVersion().equals(FIRST_RELEASE)) {
            return List.of();
        }
        Layout layout = contents.layout();
        List<String> warnings = new ArrayList<>();
        if (isOf(set, "cas-soa")
                && set.rootRequest().hasNonNull("curve")
                && (layout.has(Fund.EQUITY_US.seriesName()) || layout.has(Fund.EQUITY_SMALL.seriesName()))) {
            warnings.add(
                    "Scengen 0.1.0 left the start curve out of the stocks' risk-free return, so equity_us and equity_small are wrong in this set. Make it again by posting its request; for a selection, its parent's.");
        }
        List<String> selectedOn = set.request()
                .path("series")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
        if (set.origin() == Origin.SELECTED
                && layout.series().stream()
                        .anyMatch(
                                series -> set.description().role(series.name()).quotesKeyRateAsSpot()
                                        && (selectedOn.contains(series.name())
                                                || selectedOn.contains(Series.SPREAD)))) {
            warnings.add(
                    "Scengen 0.1.0 picked these scenarios by their spot rates, where it should have taken par yields. Make the selection again.");
        }
        return warnings;
    }

    /** Faults of 0.2.0 and before, as far as a set and its parent or base still show them. */
    static List<String> whereFeaturesMet(SetRecord set, Description description, @Nullable SetRecord parent) {
        List<String> faults = new ArrayList<>();
        Recipe<?> recipe = set.recipe().orElse(null);
        if (set.origin() == Origin.SELECTED) {
            ofSelection(set.request(), description, parent, faults);
        } else if (recipe != null && parent != null) {
            parent.recipe().ifPresent(base -> ofVariant(recipe, base, parent, faults));
        }
        if (set.origin() == Origin.GENERATED
                && recipe != null
                && !set.request().has("seed")
                && recipe.departsFromTheWorkbook()) {
            faults.add(
                    "these scenarios have the workbook's random numbers, but not its parameters. They are not the workbook's, whatever another warning says.");
        }
        // Those versions said which curve they took in this sentence alone.
        if (recipe != null
                && set.origin() == Origin.GENERATED
                && description.currency() != null
                && !description.currency().equals("EUR")
                && set.manifest().assumptions().stream().anyMatch(text -> text.contains("EIOPA's for 'Euro'"))) {
            faults.add("this is the euro's curve, labelled " + description.currency()
                    + ". Make the set again from the dataset.");
        }
        return faults.stream()
                .map(fault -> "Scengen " + set.manifest().programVersion() + " gave no warning that " + fault)
                .toList();
    }

    private static void ofSelection(
            JsonNode request, Description description, @Nullable SetRecord parent, List<String> faults) {
        if (!request.has("picks")
                && request.path("series")
                        .valueStream()
                        .map(name -> description.role(name.asString()).role())
                        .anyMatch(role -> role == Role.DEFLATOR || role == Role.STATE)) {
            faults.add(
                    "these scenarios were picked on a deflator or a model's factor. Unless you asked for that, make the selection again.");
        }
        // The greatest weight is at least 1 over the effective size.
        JsonNode ofParent = parent == null ? null : parent.manifest().quality();
        if (ofParent != null
                && ofParent.path("effectiveSize").asDouble(Double.NaN)
                        < request.path("size").asInt(0) - 1e-6
                && (request.has("weights")
                        || request.path("method").asString("").equals(Method.SIGNIFICANCE.label()))) {
            faults.add(
                    "these equal weights cannot stand for the parent's heavier scenarios. Pick again, with weights.");
        }
        if (request.has("ownCriteria")
                && !description.where(SeriesRole::quotesKeyRateAsSpot).isEmpty()) {
            faults.add(
                    "the criteria were met on par yields, while the set stores spot rates. Test it, and make the selection again if it fails.");
        }
    }

    private static void ofVariant(Recipe<?> variant, Recipe<?> base, SetRecord baseSet, List<String> faults) {
        List<String> stated = variant.changesFromPreset(variant.overrides()).stream()
                .map(PresetChange::pointer)
                .toList();
        List<String> dropped = baseSet.changedFromPreset().stream()
                .map(PresetChange::pointer)
                .filter(pointer -> !stated.contains(pointer))
                .toList();
        if (!variant.preset().name().equals(base.preset().name()) && !dropped.isEmpty()) {
            faults.add("the change of preset dropped what the base stated: " + Words.list(dropped)
                    + ". Make the variant again.");
        }
        base.misfitsIn(variant.request()).keySet().stream()
                .filter(field -> base.overrides().has(field)
                        && base.overrides()
                                .get(field)
                                .equals(variant.overrides().get(field)))
                .forEach(field -> faults.add("the base's " + field
                        + " was kept, where its rows mean something else. Make the variant again, with a " + field
                        + " of its own."));
        if (baseSet.hasPicks() && base.otherNumbersIn(variant.request()).isPresent()) {
            faults.add(
                    "the picks were made on other random numbers, and are no better than a random sample here. Pick again from a variant of their parent.");
        }
        DiscountCurve curve = variant.discountCurve().orElse(null);
        Map<String, Double> before =
                base.discountCurve().map(DiscountCurve::rates).orElse(Map.of());
        if (curve != null
                && requireNonNull(curve.rates()).entrySet().stream()
                        .anyMatch(quote -> Maturity.months(quote.getKey(), "") > curve.lastUsedMonth()
                                && !quote.getValue().equals(before.getOrDefault(quote.getKey(), quote.getValue())))) {
            faults.add("the quotes beyond " + Maturity.label(curve.lastUsedMonth())
                    + " are not used, so their shift changed nothing.");
        }
    }

    /** The contents as they would be described today: {@code market-gbm} is aligned, and its short rate is continuous. */
    static Manifest.Contents contents(SetRecord set) {
        Manifest.Contents stored = requireNonNull(set.manifest().contents());
        if (!isOf(set, "market-gbm")) {
            return stored;
        }
        Layout layout = stored.layout();
        List<Series> series = layout.series().stream()
                .map(each -> each.kind() == Series.Kind.RATE
                        ? new Series(each.name(), each.kind(), Series.Basis.CONTINUOUS_SPOT)
                        : each)
                .toList();
        return new Manifest.Contents(
                new Layout(series, layout.grid(), layout.precision()),
                stored.scenarios(),
                stored.design() == Roster.Design.CHOSEN ? stored.design() : Roster.Design.ALIGNED,
                stored.consecutive(),
                stored.weighted());
    }

    private static boolean isOf(SetRecord set, String model) {
        return set.model().filter(own -> own.name().equals(model)).isPresent();
    }
}

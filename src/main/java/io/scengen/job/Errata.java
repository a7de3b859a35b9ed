package io.scengen.job;

import static java.util.Objects.requireNonNull;

import io.scengen.engine.ParYields;
import io.scengen.scenario.Fund;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import java.util.ArrayList;
import java.util.List;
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
                        .anyMatch(series -> ParYields.isSpot(series)
                                && (selectedOn.contains(series.name()) || selectedOn.contains(Series.SPREAD)))) {
            warnings.add(
                    "Scengen 0.1.0 picked these scenarios by their spot rates, where it should have taken par yields. Make the selection again.");
        }
        return warnings;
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
        return set.rootRequest().path("model").asString("").equals(model);
    }
}

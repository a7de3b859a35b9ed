package io.scengen.request;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.format.json.Seed;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.selection.Method;
import io.scengen.selection.Selection;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request for a selection. Once resolved it states every choice, and gives the same picks whenever it is posted. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SelectionRequest(
        @Meaning("significance is the Academy's picker, pivot is Chueh's, clara is k-medoids, and tail is made for CTE")
        Method method,

        @Meaning(value = "How many scenarios to pick", min = 1)
        int size,

        @Meaning("A name for the selection") @Nullable String name,

        @Meaning(
                "The series to look at. Default: rate_1y and equity_us, else the first; significance takes one, by default rate_20y")
        @Nullable
        List<String> series,

        @Meaning("Any 64-bit integer. Default: 0, so that the same request gives the same picks") @Nullable
        Seed seed,

        @Meaning(value = "For pivot: the number of the scenario to start from. Default: drawn from the seed", min = 1)
        @Nullable
        Integer firstPivot,

        @Meaning("For tail: your own proxy of the loss in every scenario, by its number") @Nullable
        Map<String, Double> scores,

        @Meaning(value = "The version of the method. Default: the latest", min = 1, max = Method.LATEST_VERSION)
        @Nullable
        Integer methodVersion) {

    private static final int MOST_SERIES = 24;
    /** Beyond this, the swaps of clara and the matching of tail take minutes. */
    private static final int LARGEST_CLUSTERING = 5000;

    /** Checks the request against its parent, and fills in the defaults. */
    public SelectionRequest resolve(ScenarioSet parent) {
        Findings findings = new Findings();
        Layout layout = parent.layout();
        int count = parent.roster().size();
        Limits.checkName(name, "/name", findings);
        if (size > count) {
            findings.problem(
                    "/size", "The set has " + Words.count(count) + " scenarios, so no more than that can be picked.");
        } else if (size < count && size > LARGEST_CLUSTERING && (method == Method.CLARA || method == Method.TAIL)) {
            findings.problem(
                    "/size",
                    method.label() + " picks at most " + Words.count(LARGEST_CLUSTERING)
                            + " scenarios. Take fewer, or another method.");
        }
        List<Series> chosen = Series.choose(
                Variable.available(layout),
                series != null ? series : Selection.defaultSeries(method, layout),
                "/series",
                findings);
        if (method == Method.SIGNIFICANCE) {
            checkSignificance(chosen, layout.grid(), findings);
        } else if (chosen.size() > MOST_SERIES) {
            findings.problem(
                    "/series", "Select on at most " + MOST_SERIES + " series; the fewer, the better each is kept.");
        } else if (method != Method.TAIL
                && (long) Float.BYTES * count * chosen.size() * (layout.grid().months() / 12)
                        > Runtime.getRuntime().maxMemory() / 2) {
            findings.problem(
                    "/series",
                    "The key vectors of so many scenarios and series do not fit in this service's memory. Take fewer series, or the method tail.");
        }
        if (firstPivot != null && (method != Method.PIVOT || parent.roster().positionOf(firstPivot) < 0)) {
            findings.problem(
                    "/firstPivot",
                    method != Method.PIVOT
                            ? "Only the method pivot takes this."
                            : "The set has no scenario " + firstPivot + ".");
        }
        if (scores != null && method != Method.TAIL) {
            findings.problem("/scores", "Only the method tail takes scores.");
        }
        findings.throwIfAny();
        SelectionRequest resolved = new SelectionRequest(
                method,
                size,
                name,
                Series.names(chosen),
                Objects.requireNonNullElse(seed, new Seed(0)),
                firstPivot,
                scores,
                Objects.requireNonNullElse(methodVersion, Method.LATEST_VERSION));
        resolved.selection(parent.roster());
        return resolved;
    }

    /** What a resolved request asks for. */
    public Selection selection(Roster parent) {
        return new Selection(
                method,
                size,
                requireNonNull(series),
                requireNonNull(seed).value(),
                firstPivot == null ? null : parent.positionOf(firstPivot),
                scores == null ? null : parent.arrange(scores, "/scores"));
    }

    private static void checkSignificance(List<Series> chosen, TimeGrid grid, Findings findings) {
        if (chosen.size() > 1
                || chosen.stream()
                        .anyMatch(each -> each.kind() != Series.Kind.RATE && each.kind() != Series.Kind.INDEX)) {
            findings.problem("/series", "significance ranks by one series, which is a rate or an index.");
        }
        if (grid.step() != Step.MONTH) {
            findings.problem(
                    "/method",
                    "significance needs monthly values, and the set is stored by "
                            + grid.step().label() + ". Generate it with the step month, or take another method.");
        }
    }
}

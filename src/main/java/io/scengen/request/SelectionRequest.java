package io.scengen.request;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.calibration.Calibration;
import io.scengen.calibration.OwnCriteria;
import io.scengen.format.json.Seed;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Omittable;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.selection.Method;
import io.scengen.selection.Picks;
import io.scengen.selection.Selection;
import io.scengen.selection.adaptive.TailEstimate;
import io.scengen.statistics.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A request for a selection. Once resolved it states every choice, and gives the same picks whenever it is posted. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SelectionRequest(
        @Meaning(
                "significance is the Academy's picker, pivot is Chueh's, clara is k-medoids, tail is made for CTE, adaptive learns from your own results, and given takes picks that you have")
        Method method,

        @Meaning(value = "How many scenarios to pick. The method 'given' takes it from its picks", min = 1) @Omittable
        int size,

        @Meaning("A name for the selection") @Nullable String name,

        @Meaning(
                "The series to look at. Default: the 1-year yield and the main index, else the first that is no deflator or factor; significance takes one, by default rate_20y; version 2 of tail and adaptive take each kind of fund, rate_1y and rate_20y")
        @Nullable
        List<String> series,

        @Meaning("Any 64-bit integer. Default: 0, so that the same request gives the same picks") @Nullable
        Seed seed,

        @Meaning(value = "For pivot: the number of the scenario to start from. Default: drawn from the seed", min = 1)
        @Nullable
        Integer firstPivot,

        @Meaning("For tail and adaptive: your own proxy of the loss in every scenario, by its number") @Nullable
        Map<String, Double> scores,

        @Meaning(
                value =
                        "The version of the method. Only tail has a version 2, which is recommended. Default: 1, or 2 with criteria or weights",
                min = 1,
                max = Method.LATEST_VERSION)
        @Nullable
        Integer methodVersion,

        @Meaning("For tail: the subset passes every test of these criteria that its parent passes") @Nullable
        List<Calibration.Criteria> criteria,

        @Meaning("For tail: equal gives an unweighted set") @Nullable
        Weights weights,

        @Meaning(value = "For adaptive: the level of the CTE. Default: 90", min = 50, max = 99) @Nullable
        Double level,

        @Meaning("For adaptive: the loss of every scenario that has been run so far, by its number. Larger is worse")
        @Nullable
        Map<String, Double> results,

        @Meaning("For given: the id of a selection whose numbers and weights to take") @Nullable
        String like,

        @Meaning("For given: the scenarios and their weights") @Nullable
        List<Pick> picks,

        @Meaning(
                "For tail: tests of your own, as POST /calibration takes them, which the subset passes if its parent does")
        @Nullable
        OwnCriteria ownCriteria) {

    @API(status = INTERNAL)
    public enum Weights implements Labelled {
        EQUAL
    }

    @API(status = INTERNAL)
    public record Pick(
            @Meaning(value = "The scenario's number", min = 1)
            int scenario,

            @Meaning(value = "Default: the same for all. They are scaled to sum to 1", positive = true, max = 1e15)
            @Nullable
            Double weight) {
        public static List<Pick> of(Roster roster) {
            return IntStream.range(0, roster.size())
                    .mapToObj(i -> new Pick(roster.number(i), roster.weight(i)))
                    .toList();
        }

        static Picks in(List<Pick> given, Roster parent) {
            List<Integer> lacking = given.stream()
                    .map(Pick::scenario)
                    .filter(number -> parent.positionOf(number) < 0)
                    .toList();
            if (!lacking.isEmpty()) {
                throw new InvalidInputException("/picks", "The set has no scenario " + Words.list(lacking) + ".");
            } else if (given.isEmpty()
                    || given.stream().map(Pick::scenario).distinct().count() < given.size()) {
                throw new InvalidInputException("/picks", "Give one or more scenarios, each once.");
            } else if (given.stream()
                            .map(pick -> pick.weight() == null)
                            .distinct()
                            .count()
                    > 1) {
                throw new InvalidInputException("/picks", "Give a weight for every pick, or for none.");
            }
            return Picks.keeping(
                    given.stream()
                            .mapToInt(pick -> parent.positionOf(pick.scenario()))
                            .toArray(),
                    given.stream()
                            .mapToDouble(pick -> Objects.requireNonNullElse(pick.weight(), 1.0))
                            .toArray());
        }
    }

    public SelectionRequest(
            Method method,
            int size,
            @Nullable String name,
            @Nullable List<String> series,
            @Nullable Seed seed,
            @Nullable Integer firstPivot,
            @Nullable Map<String, Double> scores,
            @Nullable Integer methodVersion) {
        this(
                method,
                size,
                name,
                series,
                seed,
                firstPivot,
                scores,
                methodVersion,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** Whether it asks for the wide family of payoffs. */
    @API(status = INTERNAL)
    public boolean looksWide() {
        return method == Method.ADAPTIVE || (method == Method.TAIL && version() == 2);
    }

    private int version() {
        return methodVersion != null
                ? methodVersion
                : method == Method.TAIL && (criteria != null || ownCriteria != null || weights != null) ? 2 : 1;
    }

    /** The same request of the method given, with these picks. */
    @API(status = INTERNAL)
    public SelectionRequest withPicks(List<Pick> given) {
        return new SelectionRequest(
                method,
                size == 0 ? given.size() : size,
                name,
                series,
                seed,
                firstPivot,
                scores,
                methodVersion,
                criteria,
                weights,
                level,
                results,
                null,
                given,
                ownCriteria);
    }

    private static final int MOST_SERIES = 24;
    /** Beyond this, the swaps of clara and the matching of tail take minutes. */
    private static final int LARGEST_CLUSTERING = 5000;

    /** Checks the request against its parent, and fills in the defaults. */
    public SelectionRequest resolve(ScenarioSet parent) {
        Findings findings = new Findings();
        Layout layout = parent.layout();
        int count = parent.roster().size();
        Limits.checkName(name, "/name", findings);
        if (size == 0 && (method != Method.GIVEN || picks != null)) {
            findings.problem("/size", "'size' is required. How many scenarios to pick.");
        } else if (size > count) {
            findings.problem(
                    "/size", "The set has " + Words.count(count) + " scenarios, so no more than that can be picked.");
        } else if (size < count
                && size > LARGEST_CLUSTERING
                && (method == Method.CLARA || method == Method.TAIL || method == Method.ADAPTIVE)) {
            findings.problem(
                    "/size",
                    method.label() + " picks at most " + Words.count(LARGEST_CLUSTERING)
                            + " scenarios. Take fewer, or another method.");
        }
        List<Series> chosen = Variable.choose(
                parent,
                series != null
                        ? series
                        : looksWide()
                                ? Selection.wideSeries(parent)
                                : Selection.defaultSeries(method, Description.of(parent)),
                "/series",
                findings);
        if (method == Method.SIGNIFICANCE) {
            checkSignificance(chosen, layout.grid(), findings);
        } else if (chosen.size() > MOST_SERIES) {
            findings.problem(
                    "/series", "Select on at most " + MOST_SERIES + " series; the fewer, the better each is kept.");
        } else if ((method == Method.PIVOT || method == Method.CLARA)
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
        checkEqualWeights(parent.roster(), findings);
        checkFields(findings);
        findings.throwIfAny();
        SelectionRequest resolved = new SelectionRequest(
                method,
                size,
                name,
                Series.names(chosen),
                Objects.requireNonNullElse(seed, new Seed(0)),
                firstPivot,
                scores,
                version(),
                criteria,
                weights,
                method == Method.ADAPTIVE ? Objects.requireNonNullElse(level, 90.0) : null,
                results,
                null,
                picks,
                ownCriteria);
        if (method == Method.ADAPTIVE) {
            resolved.resultsByPosition(parent.roster());
        } else if (method == Method.GIVEN) {
            resolved.givenPicks(parent.roster());
        }
        if (ownCriteria != null) {
            ownCriteria.judge(parent, "/ownCriteria");
        }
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

    private void checkEqualWeights(Roster parent, Findings findings) {
        int count = parent.size();
        if (size <= count
                && (weights != null || (method == Method.SIGNIFICANCE && size < count))
                && !Selection.suitsEqualWeights(parent, size)) {
            findings.problem(
                    weights != null ? "/weights" : "/method",
                    "The picks would each weigh 1/" + size + ", and a scenario of this set weighs "
                            + Words.roughly(
                                    Arrays.stream(parent.weights()).max().orElseThrow())
                            + ". Pick from the set's own parent, or take tail with its own weights.");
        }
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

    private void checkFields(Findings findings) {
        BiConsumer<String, String> onlyFor =
                (field, methods) -> findings.problem("/" + field, "Only " + methods + " takes this. Leave it out.");
        if (scores != null && method != Method.TAIL && method != Method.ADAPTIVE) {
            findings.problem("/scores", "Only the methods tail and adaptive take scores.");
        }
        if ((criteria != null || ownCriteria != null || weights != null) && (method != Method.TAIL || version() != 2)) {
            onlyFor.accept(
                    criteria != null ? "criteria" : weights != null ? "weights" : "ownCriteria",
                    "version 2 of the method tail");
        }
        if ((level != null || results != null) && method != Method.ADAPTIVE) {
            onlyFor.accept(level != null ? "level" : "results", "the method adaptive");
        }
        if ((like != null || picks != null) && method != Method.GIVEN) {
            onlyFor.accept(like != null ? "like" : "picks", "the method 'given'");
        }
        if (method == Method.GIVEN && picks == null) {
            findings.problem("/picks", "The method 'given' needs like, or picks.");
        }
        if (method == Method.GIVEN && seed != null && seed.value() != 0) {
            findings.problem("/seed", "The method 'given' draws nothing. Leave this out.");
        }
        if (version() > 1 && method != Method.TAIL) {
            findings.problem("/methodVersion", method.label() + " has only version 1.");
        }
        if (criteria != null && (criteria.isEmpty() || Set.copyOf(criteria).size() < criteria.size())) {
            findings.problem("/criteria", "Name one or more criteria, each once.");
        }
    }

    @API(status = INTERNAL)
    public NavigableMap<Integer, Double> resultsByPosition(Roster parent) {
        Findings findings = new Findings();
        Map<String, Double> given = Objects.requireNonNullElse(results, Map.of());
        NavigableMap<Integer, Double> byPosition = new TreeMap<>();
        List<String> unknown = new ArrayList<>();
        given.forEach((number, loss) -> {
            int position = number.matches("[1-9]\\d{0,9}") && Long.parseLong(number) <= Integer.MAX_VALUE
                    ? parent.positionOf(Integer.parseInt(number))
                    : -1;
            if (position < 0) {
                unknown.add(Words.quote(number));
            } else {
                byPosition.put(position, loss);
            }
        });
        if (!unknown.isEmpty()) {
            findings.problem(
                    "/results",
                    "The set has no scenario " + Words.list(unknown)
                            + ". Write the results by the scenarios' own numbers, as {\"17\": 1.2}, and post them to the parent.");
        } else if (size > parent.size() - byPosition.size()) {
            findings.problem(
                    "/size",
                    "Only " + Words.count(parent.size() - byPosition.size()) + " scenarios have not been run.");
        } else if (size < 2 && size < parent.size() - byPosition.size()) {
            findings.problem("/size", "A batch needs at least 2 scenarios, to give an error.");
        }
        TailEstimate.checkSizes(given, "/results", findings);
        findings.throwIfAny();
        return byPosition;
    }

    @API(status = INTERNAL)
    public Picks givenPicks(Roster parent) {
        if (requireNonNull(picks).size() != size) {
            throw new InvalidInputException("/size", "There are " + picks.size() + " picks. Leave size out.");
        }
        return Pick.in(picks, parent);
    }
}

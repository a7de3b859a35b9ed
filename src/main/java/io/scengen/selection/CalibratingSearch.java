package io.scengen.selection;

import io.scengen.calibration.Judge;
import io.scengen.calibration.PercentileBound;
import io.scengen.calibration.TestResult;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Description;
import io.scengen.scenario.Excerpt;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds picks that pass every test that their parent passes. Each test becomes a constraint on the search. The picks are then judged
 * as any set is, and the constraint of a test that they still fail is raised.
 */
final class CalibratingSearch {
    private static final int MOST_TRIES = 12;
    private static final int LARGEST_SIZE = 5000;

    private record Passed(Judge judge, ScenarioSet parent, List<TestResult> tests) {
        Stream<Bound> bounds(TestResult test) {
            return judge.bounds(test).stream().map(bound -> new Bound(parent, bound));
        }
    }

    private record Bound(ScenarioSet parent, PercentileBound bound) {}

    private record Attempt(Picks picks, List<String> failed) {}

    private final Roster roster;
    private final WideMatching matching;
    private final List<Passed> criteria;
    private final Map<Bound, PercentileConstraint> ofParent = new LinkedHashMap<>();

    CalibratingSearch(Roster roster, List<Judged> judges, WideMatching matching, Findings findings) {
        this.roster = roster;
        this.matching = matching;
        criteria = judges.stream()
                .map(each -> new Passed(
                        each.judge(),
                        each.parent(),
                        each.judge().test(each.parent()).tests()))
                .toList();
        List<String> failing = criteria.stream()
                .flatMap(each -> each.tests().stream())
                .filter(test -> !test.passed())
                .map(TestResult::subject)
                .toList();
        if (!failing.isEmpty()) {
            findings.warn("The parent itself fails " + failing.size()
                    + " of the tests, so the subset was not made to pass those: "
                    + String.join("; ", failing.stream().limit(12).toList()) + ".");
        }
        criteria.stream()
                .flatMap(
                        each -> each.tests().stream().filter(TestResult::passed).flatMap(each::bounds))
                .distinct()
                .collect(Collectors.groupingBy(
                        Bound::parent, LinkedHashMap::new, Collectors.mapping(Bound::bound, Collectors.toList())))
                .forEach((parent, bounds) -> {
                    List<double[]> met = PercentileBound.met(bounds, parent);
                    IntStream.range(0, bounds.size())
                            .forEach(i -> ofParent.put(
                                    new Bound(parent, bounds.get(i)),
                                    PercentileConstraint.of(bounds.get(i), met.get(i), roster)));
                });
    }

    /** Refuses a size at which it finds none, and names one at which it does. */
    Picks pick(int size, boolean equal) {
        Attempt attempt = attempt(size, equal);
        if (attempt.failed().isEmpty()) {
            return attempt.picks();
        }
        int most = Math.min(LARGEST_SIZE, roster.size());
        int larger = size;
        boolean found = false;
        while (!found && larger < most) {
            larger = Math.min(most, 10 * (int) Math.ceil(0.15 * larger));
            found = (!equal || Selection.suitsEqualWeights(roster, larger))
                    && attempt(larger, equal).failed().isEmpty();
        }
        throw new InvalidInputException(
                "/size",
                "No subset of " + size + " was found that passes every test that its parent passes. The best fails "
                        + String.join("; ", attempt.failed().stream().limit(12).toList())
                        + (attempt.failed().size() > 12
                                ? "; and " + (attempt.failed().size() - 12) + " more. "
                                : ". ")
                        + (found
                                ? "A size of " + larger + " would do."
                                : "Nor does any larger size that was tried, up to " + most
                                        + (equal ? ". Try it without equal weights." : ".")));
    }

    /** Weights are first fitted freely. Where that fails, equal ones may still pass. */
    private Attempt attempt(int size, boolean equal) {
        if (size == roster.size() && !equal) {
            return new Attempt(new Picks(IntStream.range(0, size).toArray(), roster.weights()), List.of());
        }
        Attempt weighted = equal ? null : tries(constraints -> matching.weighted(size, constraints));
        return weighted != null && (weighted.failed().isEmpty() || !Selection.suitsEqualWeights(roster, size))
                ? weighted
                : tries(constraints -> matching.equal(size, constraints));
    }

    private Attempt tries(Function<List<PercentileConstraint>, Picks> search) {
        Map<Bound, PercentileConstraint> constraints = new LinkedHashMap<>(ofParent);
        Attempt best = null;
        int sinceBest = 0;
        for (int tried = 0;
                best == null
                        || (tried < MOST_TRIES
                                && sinceBest < 5
                                && !best.failed().isEmpty());
                tried++) {
            Picks picks = search.apply(List.copyOf(constraints.values()));
            Map<ScenarioSet, ScenarioSet> subsets = new HashMap<>();
            List<String> failed = new ArrayList<>();
            for (Passed each : criteria) {
                List<TestResult> tests = each.judge()
                        .test(subsets.computeIfAbsent(each.parent(), parent -> inMemory(parent, picks)))
                        .tests();
                for (int i = 0; i < tests.size(); i++) {
                    if (each.tests().get(i).passed() && !tests.get(i).passed()) {
                        failed.add(tests.get(i).subject());
                        each.bounds(tests.get(i))
                                .forEach(bound -> constraints.compute(
                                        bound,
                                        (key, known) -> known != null
                                                ? known.tightened()
                                                : PercentileConstraint.of(
                                                        bound.bound(),
                                                        PercentileBound.met(List.of(bound.bound()), bound.parent())
                                                                .get(0),
                                                        roster)));
                    }
                }
            }
            sinceBest =
                    best == null || failed.size() < best.failed().size() || constraints.size() > ofParent.size() + tried
                            ? 0
                            : sinceBest + 1;
            best = best == null || failed.size() < best.failed().size() ? new Attempt(picks, failed) : best;
        }
        return best;
    }

    /** Judging takes many passes, and each pass over an excerpt would read the whole parent. */
    private ScenarioSet inMemory(ScenarioSet parent, Picks picks) {
        Set<String> needed = criteria.stream()
                .flatMap(each -> each.judge().series().stream())
                .collect(Collectors.toSet());
        Layout layout = new Layout(
                parent.layout().series().stream()
                        .filter(series -> needed.contains(series.name()))
                        .toList(),
                parent.layout().grid(),
                parent.layout().precision());
        Roster picked = picks.of(parent).roster();
        MemorySet copy = new MemorySet(layout, picked);
        new Excerpt(parent, layout, picked, picks.positions()).blocks().forEach(copy::accept);
        return DescribedSet.of(copy, Description.of(parent));
    }
}

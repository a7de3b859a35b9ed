package io.scengen.nested;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of a nested set, by position: by node month, then outer scenario, then inner number.
 *
 * @param outer the outer scenarios that were taken, with weights that sum to 1
 */
@API(status = INTERNAL)
public record Nodes(List<Integer> months, Roster outer, int inner, boolean antithetic, boolean commonNumbers) {
    /** One scenario of the nested set. */
    @API(status = INTERNAL)
    public record NodeRow(int scenario, int outerScenario, int nodeMonth, int inner) {}

    /** The scenarios of one node month. */
    public int perMonth() {
        return outer.size() * inner;
    }

    public int size() {
        return months.size() * perMonth();
    }

    int monthAt(int position) {
        return months.get(position / perMonth());
    }

    /** Its outer scenario's position among those that were taken. */
    int outerAt(int position) {
        return position % perMonth() / inner;
    }

    /** The position of a node's first scenario. */
    public int first(int month, int outerPosition) {
        return months.indexOf(month) * perMonth() + outerPosition * inner;
    }

    public NodeRow row(int position) {
        return new NodeRow(position + 1, outer.number(outerAt(position)), monthAt(position), position % inner + 1);
    }

    /** The scenarios of an independent draw. */
    int perUnit() {
        return antithetic ? 2 : 1;
    }

    /** They are no independent sample, and so give no standard errors. */
    public Roster roster() {
        return !outer.isWeighted()
                ? Roster.consecutive(size(), Roster.Design.CHOSEN)
                : Roster.of(
                        IntStream.rangeClosed(1, size()).toArray(),
                        IntStream.range(0, size())
                                .mapToDouble(position -> outer.weight(outerAt(position)) / (months.size() * inner))
                                .toArray(),
                        Roster.Design.CHOSEN);
    }

    /** The node month that a user named, which may be left out where there is only one. */
    public int month(@Nullable Integer named, String place) {
        if (named == null ? months.size() > 1 : !months.contains(named)) {
            throw new InvalidInputException(place, "The set has nodes at month " + Words.list(months) + ". Name one.");
        }
        return Objects.requireNonNullElse(named, months.get(0));
    }
}

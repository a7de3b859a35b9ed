package io.scengen.api;

import io.scengen.scenario.Excerpt;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Step;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Variable;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a set that a download holds. */
public record DownloadFilter(
        @Meaning("The series, in the order wanted; rates and funds name those groups. Default: all") @Nullable
        List<String> series,

        @Meaning("Scenario numbers and ranges, as 1-100,250. Default: all") @Nullable
        List<String> numbers,

        @Meaning("A step at least as coarse as the stored one") @Nullable
        Step step) {

    private static final Pattern RANGE = Pattern.compile("(\\d{1,10})(?:-(\\d{1,10}))?");

    boolean takesAll() {
        return series == null && numbers == null && step == null;
    }

    ScenarioSet apply(ScenarioSet set) {
        if (takesAll()) {
            return set;
        }
        Findings findings = new Findings();
        Layout stored = set.layout();
        Step wanted = Objects.requireNonNullElse(step, stored.grid().step());
        if (wanted.months() < stored.grid().step().months()) {
            findings.problem(
                    "step",
                    "The set is stored by " + stored.grid().step().label()
                            + ", and has no values in between. Take that step or a coarser one.");
        }
        List<Series> chosen = series == null ? stored.series() : Variable.choose(set, series, "series", findings);
        int[] positions = numbers == null
                ? IntStream.range(0, set.roster().size()).toArray()
                : positions(numbers, set.roster(), findings);
        Layout layout = new Layout(
                chosen, TimeGrid.checked(stored.grid().months(), wanted, "step", findings), stored.precision());
        findings.throwIfAny();
        return new Excerpt(
                set, layout, numbers == null ? set.roster() : set.roster().subset(positions), positions);
    }

    /** A range takes whichever of its numbers the set has, which suits a selection; it must hold at least one. */
    static int[] positions(List<String> ranges, Roster roster, Findings findings) {
        BitSet chosen = new BitSet();
        for (String range : ranges) {
            Matcher ends = RANGE.matcher(range);
            if (!ends.matches()) {
                findings.problem("numbers", Words.quote(range) + " is no number or range. Write them as 1-100,250.");
                continue;
            }
            int from = roster.countBelow(Long.parseLong(ends.group(1)));
            int to = roster.countBelow(Long.parseLong(Objects.requireNonNullElse(ends.group(2), ends.group(1))) + 1);
            if (ends.group(2) != null && Long.parseLong(ends.group(2)) < Long.parseLong(ends.group(1))) {
                findings.problem("numbers", "The range " + range + " runs backwards. Put the lower number first.");
            } else if (from >= to) {
                findings.problem(
                        "numbers",
                        "The set has no scenario " + range + ". Its numbers lie between " + roster.number(0) + " and "
                                + roster.number(roster.size() - 1) + ".");
            } else {
                chosen.set(from, to);
            }
        }
        return chosen.stream().toArray();
    }
}

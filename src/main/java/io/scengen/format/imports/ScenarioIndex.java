package io.scengen.format.imports;

import io.scengen.format.table.Rows;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Step;
import io.scengen.scenario.Words;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** The scenarios of a long table in the order in which they first appear, with the months and the weight of each. */
final class ScenarioIndex {
    private final Map<Long, Entry> byId = new HashMap<>();
    private final BitSet allMonths = new BitSet();
    private @Nullable Entry current;

    private boolean sorted = true;
    private final Findings findings;
    private final LongFunction<String> names;

    /** The times of a table: every step from month 0, or from the first step, to the last. */
    record Times(Step step, int firstMonth, int points) {
        int pointOf(int month) {
            return (month - firstMonth) / step.months();
        }

        boolean has(int month) {
            return month >= firstMonth && (month - firstMonth) % step.months() == 0 && pointOf(month) < points;
        }

        IntStream months() {
            return IntStream.range(0, points).map(point -> firstMonth + point * step.months());
        }
    }

    /** The names give each scenario's subject in a message, such as "Scenario 7". */
    ScenarioIndex(LongFunction<String> names, Findings findings) {
        this.names = names;
        this.findings = findings;
    }

    static final class Entry {
        private final long id;
        private final int arrival;
        private final double weight;
        private final MonthSet months = new MonthSet();
        /** The scenario that followed it last time, and in most files will again. */
        private @Nullable Entry successor;

        private String file = "";
        private long lastLine;

        Entry(long id, int arrival, double weight) {
            this.id = id;
            this.arrival = arrival;
            this.weight = weight;
        }

        long id() {
            return id;
        }

        int arrival() {
            return arrival;
        }

        double weight() {
            return weight;
        }
    }

    /** Records a row, and reports a month that repeats or a weight that changes. */
    Entry add(long id, int month, double weight, Rows rows) {
        Entry entry = current;
        if (entry == null || entry.id != id) {
            Entry before = entry;
            int arrival = byId.size();
            entry = before != null && before.successor != null && before.successor.id == id
                    ? before.successor
                    : byId.computeIfAbsent(id, unused -> new Entry(id, arrival, weight));
            if (before != null) {
                sorted &= id > before.id;
                if (before.successor != entry) {
                    before.successor = entry;
                }
            }
            current = entry;
        }
        if (entry.months.has(month)) {
            findings.problem(
                    rows.problem(
                            null,
                            names.apply(id) + " has month " + month
                                    + " a second time. Remove one of the rows, or see in the preview which columns are taken as the scenario and the time."));
        }
        if (entry.weight != weight) {
            findings.problem(rows.problem(
                    "weight",
                    names.apply(id) + " had the weight " + Words.number(entry.weight)
                            + " before. Give it the same in every row."));
        }

        sorted &= month > entry.months.last();
        entry.months.add(month);
        // Storing a reference costs the collector more than all the rest.
        if (!entry.file.equals(rows.file())) {
            entry.file = rows.file();
        }
        entry.lastLine = rows.line();
        allMonths.set(month);
        return entry;
    }

    int size() {
        return byId.size();
    }

    int lastMonth() {
        return allMonths.length() - 1;
    }

    /** Whether the rows came by scenario and then by month. */
    boolean isSorted() {
        return sorted;
    }

    List<Entry> byId() {
        return byId.values().stream()
                .sorted(Comparator.comparingLong(Entry::id))
                .toList();
    }

    /** The times that the months make, after reporting each scenario that lacks some of them. */
    Times times(String file) {
        int gap = allMonths.stream().reduce(0, ArithmeticUtils::gcd);
        int first = allMonths.nextSetBit(0);
        Optional<Step> step = Step.ofMonths(gap);
        if (step.isEmpty() || first > gap) {
            throw findings.fatal(
                    InputProblem.inFile(
                            file,
                            "The months must start at 0 and go on in steps of 1, 3, 6 or 12. The file has "
                                    + (allMonths.isEmpty()
                                            ? "no rows."
                                            : Words.list(allMonths.stream()
                                                            .boxed()
                                                            .toList())
                                                    + ". If its times count something else, say what with timeUnit; if the first is the start, add start=first.")));
        }
        Times times = new Times(step.get(), first, (allMonths.length() - 1 - first) / gap + 1);
        for (Entry entry : byId()) {
            if (entry.months.size() < times.points()) {
                findings.problem(InputProblem.inFile(
                        entry.file,
                        entry.lastLine,
                        null,
                        names.apply(entry.id) + ", whose last row this is, lacks month "
                                + Words.list(times.months()
                                        .filter(month -> !entry.months.has(month))
                                        .boxed()
                                        .toList())
                                + ". Every scenario needs every month; the file may have been cut short."));
            }
        }
        findings.throwIfAny();
        return times;
    }

    /** Of a table that was not read to its end: the times that its first scenario has without a gap. */
    Optional<Times> timesSoFar() {
        MonthSet months = byId.isEmpty() ? new MonthSet() : byId().get(0).months;
        int first = months.first();
        return Step.ofMonths(allMonths.stream().reduce(0, ArithmeticUtils::gcd))
                .filter(step -> first >= 0 && first <= step.months())
                .map(step -> new Times(step, first, (int)
                        IntStream.iterate(first, months::has, month -> month + step.months())
                                .count()))
                .filter(times -> times.points() > 1);
    }

    List<Entry> having(Times times) {
        return byId().stream()
                .filter(entry -> times.months().allMatch(entry.months::has))
                .toList();
    }
}

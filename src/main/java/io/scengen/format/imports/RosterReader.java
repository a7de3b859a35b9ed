package io.scengen.format.imports;

import static java.util.Objects.requireNonNull;

import io.scengen.format.reading.TableReading;
import io.scengen.format.table.Rows;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InputProblem;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers and weights of an import's scenarios, from its tables or from weights.csv. */
final class RosterReader {
    private static final String FILE = "weights.csv";

    private final Map<Long, Double> listed = new LinkedHashMap<>();
    private final ImportContext context;
    private final Findings findings;
    private TableReading.@Nullable Change change;

    RosterReader(ImportContext context) {
        this.context = context;
        findings = context.findings();
    }

    void readWeights(Rows rows) {
        for (boolean more = rows.next() && (!Double.isNaN(rows.number(0)) || rows.next()); more; more = rows.next()) {
            double number = rows.number(0);
            double weight = rows.number(1);
            context.count(rows, listed.size(), 0);
            if (number != Math.rint(number) || !(weight > 0) || listed.putIfAbsent((long) number, weight) != null) {
                findings.problem(
                        rows.problem(null, "Each row needs a scenario's number, once, and its weight, above 0."));
            }
        }
    }

    /** The groups have been found to have the same scenarios. */
    Roster of(List<SeriesGroup> groups, EmbeddedMetadata own) {
        int scenarios = groups.get(0).scenarios();
        long[] inList = listed.keySet().stream().mapToLong(id -> id).toArray();
        Optional<long[]> inTable =
                groups.stream().map(SeriesGroup::ids).filter(Objects::nonNull).findFirst();
        if (inList.length > 0 && inList.length != scenarios) {
            throw findings.fatal(InputProblem.inFile(
                    FILE, "It lists " + inList.length + " scenarios, but the other files have " + scenarios + "."));
        }
        boolean allNumbered = groups.stream().allMatch(group -> group.ids() != null);
        if (inTable.isPresent()
                && inList.length > 0
                && !Arrays.equals(allNumbered ? Arrays.stream(inList).sorted().toArray() : inList, inTable.get())) {
            throw findings.fatal(InputProblem.inFile(
                    FILE, "It must list the scenarios of the table; beside files without a header, in their order."));
        }
        long[] ids = inTable.orElse(inList);
        if (ids.length == 0) {
            return Roster.consecutive(scenarios, own.design(true));
        }
        List<double[]> unequal = groups.stream()
                .map(SeriesGroup::weights)
                .filter(Objects::nonNull)
                .filter(weights -> Arrays.stream(weights).anyMatch(weight -> weight != weights[0]))
                .toList();
        if (unequal.stream().anyMatch(weights -> !Arrays.equals(weights, unequal.get(0)))) {
            throw findings.fatal(
                    "file", "The tables give the scenarios different weights. Keep one column of weights.");
        }
        return roster(
                ids,
                inList.length > 0
                        ? Arrays.stream(ids)
                                .mapToDouble(id -> requireNonNull(listed.get(id)))
                                .toArray()
                        : unequal.isEmpty() ? Vectors.filled(ids.length, 1) : unequal.get(0),
                own.design(ids[ids.length - 1] == ids.length));
    }

    /** What became of the scenarios' numbers, if they were not kept. */
    Optional<TableReading.Change> change() {
        return Optional.ofNullable(change);
    }

    private Roster roster(long[] ids, double[] weights, Roster.Design design) {
        int shift = ids[0] == 0 ? 1 : 0;
        boolean usable = ids[0] >= 0
                && ids[ids.length - 1] <= Integer.MAX_VALUE - shift
                && IntStream.range(1, ids.length).allMatch(i -> ids[i] > ids[i - 1]);
        if (!usable || shift == 1) {
            change = usable ? TableReading.Change.NUMBERS_RAISED : TableReading.Change.RENUMBERED;
            findings.warn(
                    usable
                            ? "The scenarios were numbered from 0. Each number is now 1 higher."
                            : "The scenario numbers do not ascend within 1 to 2,147,483,647. They are now 1, 2, 3 and so on, in the same order.");
        }
        double sum = Arrays.stream(weights).sum();
        boolean rescaled = Math.abs(sum - 1) > 1e-9;
        Roster roster = Roster.of(
                IntStream.range(0, ids.length)
                        .map(i -> usable ? (int) ids[i] + shift : i + 1)
                        .toArray(),
                rescaled ? Arrays.stream(weights).map(weight -> weight / sum).toArray() : weights,
                design);
        if (rescaled && roster.isWeighted()) {
            findings.warn("The weights summed to " + Words.number(sum) + ", and were scaled to sum to 1.");
        }
        return roster;
    }
}

package io.scengen.projection;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.scenario.Roster;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Sample;
import io.scengen.statistics.Summary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** The balance at the end of a year. The tail mean is that of its lowest 10%. */
public record YearRow(int year, @JsonUnwrapped Summary summary, double negativeShare, double tailMean) {
    /** The balances that are held at once: 16 MB. */
    private static final int VALUES_AT_ONCE = 1 << 21;

    public static List<YearRow> of(CashFlows flows) {
        Roster roster = flows.set().roster();
        int batch = Math.max(2, VALUES_AT_ONCE / roster.size());
        List<YearRow> rows = new ArrayList<>();
        while (rows.size() < flows.years()) {
            for (double[] balances : flows.balances(rows.size(), Math.min(flows.years(), rows.size() + batch))) {
                rows.add(new YearRow(
                        rows.size() + 1,
                        Summary.of(
                                Distribution.of(balances, roster, Summary.needed(Summary.DEFAULT_LEVELS)),
                                Summary.DEFAULT_LEVELS),
                        Distribution.of(
                                        Arrays.stream(balances)
                                                .map(balance -> balance < 0 ? 1 : 0)
                                                .toArray(),
                                        roster)
                                .mean(),
                        0
                                - Sample.of(MathArrays.scale(-1, balances), roster.weights())
                                        .upperTailMean(90)));
            }
        }
        return rows;
    }
}

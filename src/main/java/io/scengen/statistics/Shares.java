package io.scengen.statistics;

import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;

/** How often a condition holds. */
public final class Shares {
    private Shares() {}

    /** The weighted share of the stored months after month 0 in which the 1-year exceeds the 20-year. */
    public static double inversionFrequency(ScenarioSet set) {
        Variable spread = Variable.level(set, Series.SPREAD, "series");
        return Distribution.of(
                        below(spread, new Distribution.Span(1, spread.grid().points() - 1), 0), set.roster())
                .mean();
    }

    /** For each scenario, the share of a span's points at which the variable is below a bound. */
    public static double[] below(Variable variable, Distribution.Span span, double bound) {
        double[] shares = new double[variable.roster().size()];
        int points = variable.grid().points();
        variable.scan((paths, first, size) -> {
            for (int s = 0; s < size; s++) {
                int count = 0;
                for (int point = span.from(); point <= span.to(); point++) {
                    count += paths[s * points + point] < bound ? 1 : 0;
                }
                shares[first + s] = (double) count / (span.to() - span.from() + 1);
            }
        });
        return shares;
    }
}

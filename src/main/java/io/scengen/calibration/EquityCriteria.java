package io.scengen.calibration;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The 22 bounds on equity wealth of the Academy's C-3 Phase II report of 2005. Wealth is a multiple of month 0's. */
public final class EquityCriteria {
    private static final List<Integer> MONTHS = List.of(12, 60, 120, 240);
    private static final List<Double> LEVELS = List.of(2.5, 5.0, 10.0, 90.0, 95.0, 97.5);
    /** By month, then by level. 0 where the report has none. */
    private static final double[][] BOUNDS = {
        {0.78, 0.84, 0.90, 1.28, 1.35, 1.42},
        {0.72, 0.81, 0.94, 2.17, 2.45, 2.72},
        {0.79, 0.94, 1.16, 3.63, 4.36, 5.12},
        {0, 1.51, 2.10, 9.02, 11.70, 0}
    };

    private EquityCriteria() {}

    public static Calibration test(ScenarioSet set, @Nullable String series) {
        Variable wealth = Variable.index(set, series, "series");
        TimeGrid grid = wealth.grid();
        List<Integer> months = MONTHS.stream().filter(grid::has).toList();
        double start = Distribution.of(wealth.at(0), set.roster()).mean();
        if (months.isEmpty() || !(start > 0)) {
            throw new InvalidInputException(
                    "criteria", "The equity criteria need a set of at least 12 months whose wealth starts above 0.");
        }
        List<Distribution.Span> spans = RateCriteria.spans(months, grid);
        Percentiles percentiles = new Percentiles(wealth, spans, LEVELS);
        Calibration.Builder results = new Calibration.Builder();
        for (int m = 0; m < months.size(); m++) {
            for (int l = 0; l < LEVELS.size(); l++) {
                if (BOUNDS[m][l] > 0) {
                    TestResult.Side side = LEVELS.get(l) < 50 ? TestResult.Side.AT_MOST : TestResult.Side.AT_LEAST;
                    results.add(
                            percentiles.test(spans.get(m), LEVELS.get(l), start, side, BOUNDS[m][l], null),
                            percentiles.at(spans.get(m)));
                }
            }
        }
        MONTHS.stream()
                .filter(month -> !grid.has(month))
                .forEach(month -> results.skipped.add(wealth.series().name() + " at month " + month));
        return results.build(Calibration.Criteria.ACADEMY_EQUITY_2005.label(), set, null, new Findings());
    }
}

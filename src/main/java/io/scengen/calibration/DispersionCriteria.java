package io.scengen.calibration;

import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Variable;
import java.util.List;

/** Gorski's target for the 20-year yield after 30 years: (95th - 5th) / median from 1.4 to 1.6. */
final class DispersionCriteria implements Judge {
    private static final int MONTH = 360;
    private static final double LEAST = 1.4;
    private static final double MOST = 1.6;

    private final Distribution parent;
    private final String series;

    DispersionCriteria(ScenarioSet parent) {
        this.parent = at30Years(parent);
        series = Variable.keyRate(parent, Tenor.Y20, "criteria").series().name();
    }

    private static Distribution at30Years(ScenarioSet set) {
        Variable variable = Variable.keyRate(set, Tenor.Y20, "criteria");
        Distribution found =
                Distribution.of(variable.at(variable.grid().pointOf(MONTH, "criteria")), set.roster(), 5, 50, 95);
        if (!(found.percentile(50) > 0)) {
            throw new InvalidInputException(
                    "criteria", "The median 20-year yield in year 30 is not above 0, so it has no dispersion.");
        }
        return found;
    }

    @Override
    public Calibration test(ScenarioSet set) {
        Distribution found = at30Years(set);
        Calibration.Builder results = new Calibration.Builder();
        results.source = "Gorski's target, as the Academy's slides of 2006 give it. It is no prescribed criterion.";
        Variable variable = Variable.keyRate(set, Tenor.Y20, "criteria");
        for (TestResult.Side side : List.of(TestResult.Side.AT_LEAST, TestResult.Side.AT_MOST)) {
            results.add(
                    TestResult.of(
                            variable,
                            MONTH,
                            TestResult.Statistic.DISPERSION,
                            null,
                            found.dispersion(),
                            Double.NaN,
                            side,
                            side == TestResult.Side.AT_LEAST ? LEAST : MOST),
                    found);
        }
        return results.build(Calibration.Criteria.ACADEMY_DISPERSION.label(), set, null, new Findings());
    }

    @Override
    public List<String> series() {
        return List.of(series);
    }

    /** Each of the three percentiles may move from the parent's by a step that, taken by all at once, just reaches the bound. */
    @Override
    public List<PercentileBound> bounds(TestResult test) {
        double step = (parent.percentile(95) - parent.percentile(5) - test.bound() * parent.percentile(50))
                / (2 + test.bound());
        TestResult.Side other =
                test.side() == TestResult.Side.AT_MOST ? TestResult.Side.AT_LEAST : TestResult.Side.AT_MOST;
        return List.of(
                new PercentileBound(
                        series,
                        Measure.LEVEL,
                        Variable.DEFAULT_PERIOD,
                        MONTH,
                        false,
                        95,
                        test.side(),
                        parent.percentile(95) - step,
                        false),
                new PercentileBound(
                        series,
                        Measure.LEVEL,
                        Variable.DEFAULT_PERIOD,
                        MONTH,
                        false,
                        5,
                        other,
                        parent.percentile(5) + step,
                        false),
                new PercentileBound(
                        series,
                        Measure.LEVEL,
                        Variable.DEFAULT_PERIOD,
                        MONTH,
                        false,
                        50,
                        other,
                        parent.percentile(50) + step,
                        false));
    }
}

package io.scengen.calibration;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Built-in criteria, made ready for one set. They judge its subsets the same way, and say what each test asks of one. */
@API(status = INTERNAL)
public interface Judge {
    Calibration test(ScenarioSet set);

    /** The series that it reads. */
    List<String> series();

    /** Bounds on percentiles whose meeting passes a test, which is a subset's or the parent's. */
    default List<PercentileBound> bounds(TestResult test) {
        return List.of(PercentileBound.of(test, false));
    }

    /** Whether a set has the series and the horizon. */
    static boolean canTest(Calibration.Criteria criteria, ScenarioSet set) {
        Description description = Description.of(set);
        TimeGrid grid = set.layout().grid();
        return switch (criteria) {
            case ACADEMY_RATES_2008, NAIC_GOES -> description.offersSpread();
            case ACADEMY_DISPERSION -> description.keyRate(Tenor.Y20).isPresent() && grid.has(360);
            case ACADEMY_EQUITY_2005 ->
                grid.months() >= 12 && !description.indices().isEmpty();
        };
    }

    /** With the choices that the calibration route makes by default. The index may be null, for the usual one. */
    static Judge of(
            Calibration.Criteria criteria,
            ScenarioSet parent,
            @Nullable String index,
            Supplier<RateBenchmark> benchmark,
            Findings findings) {
        return switch (criteria) {
            case ACADEMY_RATES_2008 ->
                rates(benchmark.get(), Series.names(RateCriteria.ends(parent, "criteria")), findings);
            case ACADEMY_EQUITY_2005 ->
                equity(Variable.index(parent, index, "series").series().name());
            case ACADEMY_DISPERSION -> new DispersionCriteria(parent);
            case NAIC_GOES -> new GoesCriteria(parent, index);
        };
    }

    private static Judge rates(RateBenchmark benchmark, List<String> ends, Findings findings) {
        return new Judge() {
            @Override
            public Calibration test(ScenarioSet set) {
                return RateCriteria.test(set, benchmark, findings);
            }

            @Override
            public List<String> series() {
                return ends;
            }
        };
    }

    private static Judge equity(String index) {
        return new Judge() {
            @Override
            public Calibration test(ScenarioSet set) {
                return EquityCriteria.test(set, index);
            }

            @Override
            public List<String> series() {
                return List.of(index);
            }

            @Override
            public List<PercentileBound> bounds(TestResult test) {
                return List.of(PercentileBound.of(test, true));
            }
        };
    }
}

package io.scengen.calibration;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.engine.Engine;
import io.scengen.engine.Run;
import io.scengen.history.MeanReversionFormula;
import io.scengen.history.MeanReversionPoint;
import io.scengen.model.Model;
import io.scengen.model.Simulation;
import io.scengen.model.Start;
import io.scengen.model.academy.Academy2008;
import io.scengen.model.academy.FundParameters;
import io.scengen.model.academy.LogVolatilityRates;
import io.scengen.model.academy.YieldForm;
import io.scengen.scenario.Block;
import io.scengen.scenario.Curve;
import io.scengen.scenario.DescribedSet;
import io.scengen.scenario.Excerpt;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Precision;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Spares;
import io.scengen.scenario.Step;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.TimeGrid;
import io.scengen.scenario.Words;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Variable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The scenarios that the rate criteria measure against: the 1-year and 20-year at year-ends, and the spread at every stored date. */
public record RateBenchmark(ScenarioSet rates, Variable spread, Calibration.Benchmark description) {
    private static final Academy2008 MODEL = new Academy2008();
    private static final long SEED = 2008;
    private static final int SCENARIOS = 10_000;

    /** What is known of the mean reversion point, in order of precedence. */
    public record PointSources(
            @Nullable Double given,
            @Nullable LocalDate valuationDate,
            MeanReversionFormula formula,
            @Nullable Double setsOwn) {}

    /** Whether the criteria measure against the scenarios of this model. */
    @API(status = INTERNAL)
    public static boolean isOf(Model<?> model) {
        return MODEL.getClass().isInstance(model);
    }

    /** A set that the user named, sampled at the dates of the set under test. */
    public static RateBenchmark named(String id, ScenarioSet benchmark, ScenarioSet tested, Findings findings) {
        TimeGrid grid = RateCriteria.pooledGrid(tested);
        TimeGrid own = benchmark.layout().grid();
        List<Series> ends = RateCriteria.ends(benchmark, "benchmark");
        if (!own.has(grid.months()) || !own.has(grid.step().months())) {
            throw new InvalidInputException(
                    "benchmark",
                    "The benchmark must reach month " + grid.months() + " in steps of a "
                            + grid.step().label() + " or finer.");
        }
        if (Stream.of(Tenor.Y1, Tenor.Y20)
                .anyMatch(
                        tenor -> Math.abs(start(benchmark, tenor, findings) - start(tested, tenor, findings)) > 5e-5)) {
            findings.warn("The benchmark starts from another curve than the set does.");
        }
        ScenarioSet sampled = new Excerpt(
                benchmark,
                new Layout(ends, grid, Precision.DOUBLE),
                benchmark.roster(),
                IntStream.range(0, benchmark.roster().size()).toArray());
        return new RateBenchmark(
                benchmark,
                Variable.level(sampled, Series.SPREAD, "benchmark"),
                new Calibration.Benchmark(
                        id, null, null, benchmark.roster().size(), null, "the set named in benchmark"));
    }

    /** 10,000 scenarios of {@code academy-2008} from the set's own month 0. */
    public static RateBenchmark generated(ScenarioSet tested, PointSources sources, Engine engine, Findings findings) {
        RateCriteria.ends(tested, "criteria");
        Calibration.Benchmark description = describe(sources, findings);
        double shortRate = start(tested, Tenor.Y1, findings);
        double longRate = start(tested, Tenor.Y20, findings);
        if (longRate <= 0 || Math.max(longRate, Math.abs(shortRate)) >= Curve.LEAST_PERCENT) {
            throw new InvalidInputException(
                    "benchmark",
                    "The Academy's model cannot start from a 1-year of " + Words.number(shortRate)
                            + " and a 20-year of " + Words.number(longRate) + ". Name a benchmark set of your own.");
        }
        Academy2008.Parameters parameters = new Academy2008.Parameters(
                LogVolatilityRates.published(LogVolatilityRates.Clamp.AFTER_DRIFT)
                        .withMeanReversionPoint(requireNonNull(description.meanReversionPoint())),
                Academy2008.Completion.NELSON_SIEGEL,
                YieldForm.PAR,
                FundParameters.PUBLISHED);
        TimeGrid grid = RateCriteria.pooledGrid(tested);
        Simulation simulation = MODEL.simulate(
                parameters,
                new Start(null, Curve.interpolated(Map.of(Tenor.Y1, shortRate, Tenor.Y20, longRate)), null),
                grid.months());
        List<Series> ends = List.of(
                simulation.series().get(Tenor.Y1.ordinal()), simulation.series().get(Tenor.Y20.ordinal()));
        Layout simulated = new Layout(ends, grid, Precision.DOUBLE);
        // Keeping the spread, and the yields only at year-ends, takes half the memory of both yields at every month.
        Roster roster = Roster.consecutive(SCENARIOS, Roster.Design.INDEPENDENT);
        MemorySet yearly = new MemorySet(
                new Layout(ends, new TimeGrid(Math.max(12, grid.months() / 12 * 12), Step.YEAR), Precision.DOUBLE),
                roster);
        MemorySet spreads =
                new MemorySet(new Layout(List.of(Series.rate(Series.SPREAD)), grid, Precision.DOUBLE), roster);
        engine.generate(
                new Run(simulation, simulated, SEED, false),
                0,
                SCENARIOS,
                block -> {
                    Spares.DOUBLES.lend(block.size() * grid.points(), paths -> keep(block, paths, yearly, spreads));
                    return () -> {};
                },
                done -> {});
        return new RateBenchmark(
                DescribedSet.of(yearly, MODEL.describe(parameters)),
                Variable.level(spreads, Series.SPREAD, "criteria"),
                description);
    }

    private static void keep(Block block, double[] paths, MemorySet yearly, MemorySet spreads) {
        TimeGrid grid = spreads.layout().grid();
        int points = grid.points();
        int years = yearly.layout().grid().points();
        double[] spread = spreads.paths(Series.SPREAD);
        for (int end = 0; end < 2; end++) {
            block.read(end, paths);
            double sign = end == 0 ? -1 : 1;
            for (int i = 0, at = block.first() * points; i < block.size() * points; i++) {
                spread[at + i] += sign * paths[i];
            }
            double[] yearEnds = yearly.paths(yearly.layout().series().get(end).name());
            for (int s = 0; s < block.size(); s++) {
                for (int year = 0; 12 * year <= grid.months(); year++) {
                    yearEnds[(block.first() + s) * years + year] = paths[s * points + grid.pointOf(12 * year)];
                }
            }
        }
    }

    private static Calibration.Benchmark describe(PointSources sources, Findings findings) {
        Double point = sources.given();
        String source = "the parameter meanReversionPoint";
        LocalDate date = sources.valuationDate();
        if (point == null
                && date != null
                && (sources.formula().tabulated(date.getYear()).isPresent()
                        || (sources.formula() == MeanReversionFormula.ACADEMY_2008
                                && MeanReversionFormula.listed(YearMonth.from(date))
                                        .isPresent()))) {
            point = MeanReversionPoint.find(YearMonth.from(date), null, sources.formula(), "formula", findings)
                    .orElseThrow();
            source = "the " + sources.formula().label() + " formula for the valuation year " + date.getYear();
        }
        if (point == null) {
            point = sources.setsOwn();
            source = "the set's own";
            findings.warn(
                    "The benchmark has the set's own mean reversion point, so the set chose its own yardstick. Give meanReversionPoint to test it independently.");
        }
        if (point == null) {
            throw new InvalidInputException(
                    "meanReversionPoint",
                    "The benchmark needs a mean reversion point, and the set has no valuation date for which one is on file. To calibrate, add meanReversionPoint, as 0.04. To select, import the set again with its valuationDate. For GOES's scenarios, ask for the criteria naic-goes instead.");
        }
        return new Calibration.Benchmark(null, MODEL.name(), SEED, SCENARIOS, point, source);
    }

    private static double start(ScenarioSet set, Tenor tenor, Findings findings) {
        Distribution start =
                Distribution.of(Variable.keyRate(set, tenor, "criteria").at(0), set.roster());
        if (start.min() != start.max()) {
            findings.warn(
                    "The scenarios do not all start from the same curve. Their mean at month 0 is taken as the start.");
        }
        return start.mean();
    }
}

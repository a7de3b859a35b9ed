package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.calibration.RateBenchmark;
import io.scengen.engine.Engine;
import io.scengen.engine.ParYields;
import io.scengen.history.MeanReversionFormula;
import io.scengen.job.OpenSet;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.statistics.Variable;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Tests a set against built-in criteria. Yields are read as par yields, however they are stored. */
@Service
@API(status = INTERNAL)
public class Calibrations {

    private final Engine engine;
    private final SetOpener opener;

    /** Each may be left out. The series is for the equity criteria, and the last three for the rate criteria. */
    @API(status = INTERNAL)
    public record Options(
            Calibration.@Nullable Criteria criteria,
            @Nullable String series,
            @Nullable String benchmark,
            @Nullable Double meanReversionPoint,
            @Nullable MeanReversionFormula formula) {}

    Calibrations(Engine engine, SetOpener opener) {
        this.opener = opener;
        this.engine = engine;
    }

    public Calibration test(SetRecord record, Options options) {
        OpenSet stored = opener.open(record);
        stored.description().refuseIfMixed("calibrated");
        ParYields set = stored.parYields();
        Calibration.Criteria criteria = choose(set, options);
        Findings findings = new Findings();
        set.description().warnings().forEach(findings::warn);
        if (options.criteria() == null
                && criteria == Calibration.Criteria.ACADEMY_RATES_2008
                && set.description().has(Description.Fact.GOES)) {
            findings.warn(
                    "These are the Academy's criteria of 2008. For scenarios of GOES's form, ask for criteria=naic-goes.");
        }
        if (criteria != Calibration.Criteria.ACADEMY_EQUITY_2005) {
            set.warnOfInexact(set.description().storedFor(Series.SPREAD), findings);
        }
        return Judge.of(criteria, set, options.series(), () -> benchmark(stored, set, options, findings), findings)
                .test(set)
                .withWarnings(findings.warnings());
    }

    private RateBenchmark benchmark(OpenSet stored, ParYields set, Options options, Findings findings) {
        String benchmark = options.benchmark();
        if (benchmark == null) {
            return RateBenchmark.generated(
                    set, stored.benchmarkPoints(options.meanReversionPoint(), options.formula()), engine, findings);
        }
        OpenSet other = opener.named(stored.record().owner(), benchmark, "benchmark");
        ParYields named = other.parYields();
        named.warnOfInexact(named.description().storedFor(Series.SPREAD), findings);
        if (other.record().id().equals(stored.record().id())) {
            findings.warn("The set is its own benchmark, and so cannot fail.");
        } else if (other.record().model().filter(RateBenchmark::isOf).isEmpty()) {
            findings.warn(
                    "The benchmark was not generated here by academy-2008, whose scenarios the criteria measure against.");
        }
        return RateBenchmark.named(benchmark, named, set, findings);
    }

    private static Calibration.Criteria choose(ScenarioSet set, Options options) {
        boolean anyIndex = !Description.of(set).indices().isEmpty();
        boolean bothEnds = Description.of(set).offersSpread();
        Calibration.Criteria criteria = Objects.requireNonNullElse(
                options.criteria(),
                options.series() == null && (bothEnds || !anyIndex)
                        ? Calibration.Criteria.ACADEMY_RATES_2008
                        : Calibration.Criteria.ACADEMY_EQUITY_2005);
        boolean setsPoint = options.meanReversionPoint() != null || options.formula() != null;
        if (criteria == Calibration.Criteria.ACADEMY_RATES_2008
                ? options.series() != null || (options.benchmark() != null && setsPoint)
                : options.benchmark() != null
                        || setsPoint
                        || (criteria == Calibration.Criteria.ACADEMY_DISPERSION && options.series() != null)) {
            throw new InvalidInputException(
                    "criteria",
                    "The equity criteria and naic-goes take series. The rate criteria of 2008 take either benchmark, or meanReversionPoint and formula. Leave the others out.");
        }
        if (options.criteria() == null
                && options.series() != null
                && Variable.level(set, options.series(), "series").series().kind() == Series.Kind.RATE) {
            throw new InvalidInputException(
                    "series",
                    "This names the index for the equity criteria. The rate criteria always test the 1-year and 20-year, so leave it out.");
        }
        return criteria;
    }
}

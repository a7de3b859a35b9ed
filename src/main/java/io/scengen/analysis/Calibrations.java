package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.calibration.Calibration;
import io.scengen.calibration.Judge;
import io.scengen.calibration.RateBenchmark;
import io.scengen.engine.Engine;
import io.scengen.engine.ParYields;
import io.scengen.history.MeanReversionFormula;
import io.scengen.job.Generation;
import io.scengen.job.Refusal;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.model.academy.Academy2008;
import io.scengen.request.BenchmarkPoints;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Variable;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Tests a set against built-in criteria. Yields are read as par yields, however they are stored. */
@Service
@API(status = INTERNAL)
public class Calibrations {
    private static final List<String> ENDS = List.of(Tenor.Y1.seriesName(), Tenor.Y20.seriesName());

    private final ScenarioSets sets;
    private final Generation generation;
    private final Engine engine;

    /** Each may be left out. The series is for the equity criteria, and the last three for the rate criteria. */
    @API(status = INTERNAL)
    public record Options(
            Calibration.@Nullable Criteria criteria,
            @Nullable String series,
            @Nullable String benchmark,
            @Nullable Double meanReversionPoint,
            @Nullable MeanReversionFormula formula) {}

    Calibrations(ScenarioSets sets, Generation generation, Engine engine) {
        this.sets = sets;
        this.generation = generation;
        this.engine = engine;
    }

    public Calibration test(SetRecord record, Options options) {
        ParYields set = generation.parYields(record, sets.open(record));
        Calibration.Criteria criteria = choose(set, options);
        Findings findings = new Findings();
        if (criteria != Calibration.Criteria.ACADEMY_EQUITY_2005) {
            set.warnOfInexact(ENDS, findings);
        }
        return Judge.of(criteria, set, options.series(), () -> benchmark(record, set, options, findings), findings)
                .test(set)
                .withWarnings(findings.warnings());
    }

    private RateBenchmark benchmark(SetRecord record, ParYields set, Options options, Findings findings) {
        String benchmark = options.benchmark();
        if (benchmark == null) {
            return RateBenchmark.generated(
                    set,
                    BenchmarkPoints.of(record.rootRequest(), options.meanReversionPoint(), options.formula()),
                    engine,
                    findings);
        }
        SetRecord other = Refusal.at("benchmark", () -> sets.get(record.owner(), benchmark));
        ParYields named = generation.parYields(other, Refusal.at("benchmark", () -> sets.open(other)));
        named.warnOfInexact(ENDS, findings);
        if (other.id().equals(record.id())) {
            findings.warn("The set is its own benchmark, and so cannot fail.");
        } else if (!other.rootRequest().path("model").asString("").equals(Academy2008.NAME)) {
            findings.warn(
                    "The benchmark was not generated here by academy-2008, whose scenarios the criteria measure against.");
        }
        return RateBenchmark.named(benchmark, named, set, findings);
    }

    private static Calibration.Criteria choose(ScenarioSet set, Options options) {
        boolean anyIndex = set.layout().series().stream().anyMatch(series -> series.kind() == Series.Kind.INDEX);
        boolean bothEnds = ENDS.stream().allMatch(set.layout()::has);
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

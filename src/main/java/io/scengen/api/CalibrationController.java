package io.scengen.api;

import io.scengen.api.http.Body;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.calibration.Calibration;
import io.scengen.calibration.EquityCriteria;
import io.scengen.calibration.OwnCriteria;
import io.scengen.calibration.RateBenchmark;
import io.scengen.calibration.RateCriteria;
import io.scengen.engine.Engine;
import io.scengen.format.csv.TableCsv;
import io.scengen.history.MeanReversionFormula;
import io.scengen.job.Owner;
import io.scengen.job.Refusal;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.model.academy.Academy2008;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.statistics.Variable;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Calibration")
@Limited(Limited.Kind.ANALYSIS)
class CalibrationController {
    private static final String EXAMPLE =
            "{\"tests\": [{\"series\": \"rate_20y\", \"month\": 120, \"percentile\": 95, \"min\": 0.06}]}";

    private final ScenarioSets sets;
    private final Engine engine;

    public record CalibrationQuery(
            @Meaning("Default: the rate criteria if the set has the 1-year and 20-year, else the equity criteria")
            Calibration.@Nullable Criteria criteria,

            @Meaning("For the equity criteria: the index. Default: equity_us, else the first") @Nullable
            String series,

            @Meaning("For the rate criteria: the id of a set to measure against. Default: one made for the purpose")
            @Nullable
            String benchmark,

            @Meaning(
                    value = "The benchmark's mean reversion point. Default: by the set's valuation date",
                    unit = "decimal a year",
                    positive = true,
                    max = 0.49)
            @Nullable
            Double meanReversionPoint,

            @Meaning("The formula that gives the point from the date. Default: naic") @Nullable
            MeanReversionFormula formula) {}

    CalibrationController(ScenarioSets sets, Engine engine) {
        this.sets = sets;
        this.engine = engine;
    }

    @Operation(summary = "Test the set against the Academy's criteria")
    @GetMapping("/calibration")
    Calibration getCalibration(Owner owner, @PathVariable String id, @Query CalibrationQuery query) {
        SetRecord record = sets.get(owner, id);
        ScenarioSet set = sets.open(record);
        boolean anyIndex = set.layout().series().stream().anyMatch(series -> series.kind() == Series.Kind.INDEX);
        boolean bothEnds =
                set.layout().has(Tenor.Y1.seriesName()) && set.layout().has(Tenor.Y20.seriesName());
        boolean ofRates = query.criteria() != null
                ? query.criteria() == Calibration.Criteria.ACADEMY_RATES_2008
                : query.series() == null && (bothEnds || !anyIndex);
        boolean setsPoint = query.meanReversionPoint() != null || query.formula() != null;
        String benchmark = query.benchmark();
        if (ofRates ? query.series() != null || (benchmark != null && setsPoint) : benchmark != null || setsPoint) {
            throw new InvalidInputException(
                    "criteria",
                    "The equity criteria take series. The rate criteria take either benchmark, or meanReversionPoint and formula. Leave the others out.");
        }
        if (query.criteria() == null
                && query.series() != null
                && Variable.level(set, query.series(), "series").series().kind() == Series.Kind.RATE) {
            throw new InvalidInputException(
                    "series",
                    "This names the index for the equity criteria. The rate criteria always test the 1-year and 20-year, so leave it out.");
        }
        if (!ofRates) {
            return EquityCriteria.test(set, query.series());
        }
        Findings findings = new Findings();
        if (benchmark == null) {
            return RateCriteria.test(
                    set,
                    RateBenchmark.generated(set, pointSources(query, record.rootRequest()), engine, findings),
                    findings);
        }
        SetRecord other = Refusal.at("benchmark", () -> sets.get(owner, benchmark));
        ScenarioSet named = Refusal.at("benchmark", () -> sets.open(other));
        doubtBenchmark(other, id, findings);
        return RateCriteria.test(set, RateBenchmark.named(benchmark, named, set, findings), findings);
    }

    @Operation(summary = "The Academy's tests as CSV")
    @GetMapping(path = "/calibration.csv", produces = Routes.CSV)
    byte[] getCalibrationCsv(Owner owner, @PathVariable String id, @Query CalibrationQuery query) {
        return TableCsv.of(getCalibration(owner, id, query).tests());
    }

    @Operation(summary = "Test the set against criteria of your own")
    @PostMapping("/calibration")
    Calibration testCriteria(Owner owner, @PathVariable String id, @Body(example = EXAMPLE) OwnCriteria criteria) {
        return criteria.test(sets.open(owner, id));
    }

    @Operation(summary = "Your own tests as CSV")
    @PostMapping(path = "/calibration.csv", produces = Routes.CSV)
    byte[] testCriteriaCsv(Owner owner, @PathVariable String id, @Body(example = EXAMPLE) OwnCriteria criteria) {
        return TableCsv.of(testCriteria(owner, id, criteria).tests());
    }

    private static void doubtBenchmark(SetRecord benchmark, String tested, Findings findings) {
        if (benchmark.id().equals(tested)) {
            findings.warn("The set is its own benchmark, and so cannot fail.");
        } else if (!benchmark.rootRequest().path("model").asString("").equals(Academy2008.NAME)) {
            findings.warn(
                    "The benchmark was not generated here by academy-2008, whose scenarios the criteria measure against.");
        }
    }

    private static RateBenchmark.PointSources pointSources(CalibrationQuery query, JsonNode request) {
        JsonNode own = request.at("/parameters/meanReversionPoint");
        return new RateBenchmark.PointSources(
                query.meanReversionPoint(),
                request.hasNonNull("valuationDate")
                        ? LocalDate.parse(request.path("valuationDate").asString())
                        : null,
                Objects.requireNonNullElse(query.formula(), MeanReversionFormula.NAIC),
                own.isNumber() ? own.asDouble() : null);
    }
}

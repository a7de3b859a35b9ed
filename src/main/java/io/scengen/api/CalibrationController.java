package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.analysis.Calibrations;
import io.scengen.api.http.Body;
import io.scengen.api.http.JsonOrTable;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.calibration.Calibration;
import io.scengen.calibration.OwnCriteria;
import io.scengen.format.csv.CsvTable;
import io.scengen.format.reading.HeadedTables;
import io.scengen.format.reading.Reading;
import io.scengen.history.MeanReversionFormula;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import io.scengen.request.CriteriaTable;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Calibration")
@Limited(Limited.Kind.ANALYSIS)
class CalibrationController {
    private static final String EXAMPLE =
            "{\"tests\": [{\"series\": \"rate_20y\", \"month\": 120, \"percentile\": 95, \"min\": 0.06}]}";

    private final ScenarioSets sets;
    private final SetOpener opener;
    private final Calibrations calibrations;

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

            @Meaning(
                    "The formula that gives the point from the date. Default: academy-2008 for that model's sets, else naic")
            @Nullable
            MeanReversionFormula formula) {}

    /** The reading is that of an uploaded table of criteria. */
    public record CalibrationView(
            @JsonUnwrapped Calibration calibration,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Reading reading) {}

    CalibrationController(ScenarioSets sets, Calibrations calibrations, SetOpener opener) {
        this.opener = opener;
        this.sets = sets;
        this.calibrations = calibrations;
    }

    @Operation(summary = "Test the set against built-in criteria")
    @GetMapping("/calibration")
    CalibrationView getCalibration(Owner owner, @PathVariable String id, @Query CalibrationQuery query) {
        return new CalibrationView(
                calibrations.test(
                        sets.get(owner, id),
                        new Calibrations.Options(
                                query.criteria(),
                                query.series(),
                                query.benchmark(),
                                query.meanReversionPoint(),
                                query.formula())),
                null);
    }

    @Operation(summary = "The Academy's tests as CSV")
    @GetMapping(path = "/calibration.csv", produces = Routes.CSV)
    CsvTable getCalibrationCsv(Owner owner, @PathVariable String id, @Query CalibrationQuery query) {
        return CsvTable.of(getCalibration(owner, id, query).calibration());
    }

    @Operation(summary = "Test the set against criteria of your own, as JSON or as a table")
    @PostMapping("/calibration")
    CalibrationView testCriteria(
            Owner owner,
            @PathVariable String id,
            @Query HeadedTables.Options options,
            @Body(example = EXAMPLE) JsonOrTable<OwnCriteria> criteria)
            throws IOException {
        ScenarioSet set = opener.open(owner, id);
        Findings findings = new Findings();
        CriteriaTable table = new CriteriaTable(findings);
        TableBody<OwnCriteria> body =
                TableBody.read(criteria, options, options, table, () -> table.criteria(set), findings);
        return new CalibrationView(body.content().test(set).withWarnings(body.warnings()), body.reading());
    }

    @Operation(summary = "Your own tests as CSV")
    @PostMapping(path = "/calibration.csv", produces = Routes.CSV)
    CsvTable testCriteriaCsv(
            Owner owner,
            @PathVariable String id,
            @Query HeadedTables.Options options,
            @Body(example = EXAMPLE) JsonOrTable<OwnCriteria> criteria)
            throws IOException {
        return CsvTable.of(
                testCriteria(owner, id, options, criteria).calibration().tests());
    }
}

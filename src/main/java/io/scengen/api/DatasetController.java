package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.api.http.Body;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.format.csv.CsvTable;
import io.scengen.format.history.HistoryReader;
import io.scengen.history.History;
import io.scengen.history.MeanReversionFormula;
import io.scengen.history.MeanReversionPoint;
import io.scengen.history.Periods;
import io.scengen.history.Window;
import io.scengen.job.Dataset;
import io.scengen.job.DatasetUploads;
import io.scengen.job.Datasets;
import io.scengen.job.Fred;
import io.scengen.job.Incoming;
import io.scengen.job.Marks;
import io.scengen.job.Owner;
import io.scengen.job.Page;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.statistics.HistoryStatistics;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Summary;
import io.scengen.statistics.Variable;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(DatasetController.DATASETS)
@Tag(name = "Datasets")
class DatasetController {
    static final String DATASETS = "/v1/datasets";

    private final Datasets datasets;
    private final DatasetUploads uploads;
    private final Fred fred;

    public record UploadQuery(
            @Meaning("A name for the dataset") @Nullable String name,
            @JsonUnwrapped HistoryReader.Options options) {}

    public record FredRequest(
            @Meaning("FRED's names of the series; treasury means the ten tenors")
            List<String> series,

            @Meaning("A name for the dataset") @Nullable String name) {}

    public record DatasetPage(List<Dataset> items, @Nullable String nextCursor) {}

    public record CurveQuery(@Meaning("The day") LocalDate date) {}

    public record PointQuery(
            @Meaning("Any day of the year that the point is for")
            LocalDate date,

            @Meaning("Default: naic") @Nullable MeanReversionFormula formula) {}

    public record StatisticsQuery(
            @Meaning("Columns by heading or series name, or spread. Default: all") @Nullable
            List<String> columns,

            @JsonUnwrapped Window window,

            @Meaning(value = MeasureQuery.PERCENTILES + ". Default: 1,5,10,25,50,75,90,95,99", min = 0, max = 100)
            @Nullable
            List<Double> percentiles,

            @Meaning(
                    "level, period-return or annualized-return. Default: level, or period-return if the columns hold returns")
            @Nullable
            Measure measure,

            @Meaning(value = "The months over which a return is taken. Default: 12", min = 1) @Nullable
            Integer period,

            @Meaning("What the columns hold. Default: levels")
            Periods.@Nullable Values values) {
        public StatisticsQuery(@Nullable List<String> columns, Window window, @Nullable List<Double> percentiles) {
            this(columns, window, percentiles, null, null, null);
        }

        HistoryStatistics of(History history) {
            List<Double> levels = MeasureQuery.levels(percentiles, Summary.DEFAULT_LEVELS);
            Periods.Values held = Objects.requireNonNullElse(values, Periods.Values.LEVELS);
            if (measure == Measure.PERIOD_RETURN
                    || measure == Measure.ANNUALIZED_RETURN
                    || (measure == null && held != Periods.Values.LEVELS)) {
                return HistoryStatistics.ofReturns(
                        history,
                        columns,
                        window,
                        levels,
                        new HistoryStatistics.Returns(
                                Objects.requireNonNullElse(period, Variable.DEFAULT_PERIOD),
                                measure == Measure.ANNUALIZED_RETURN,
                                held));
            }
            if (period != null || held != Periods.Values.LEVELS || (measure != null && measure != Measure.LEVEL)) {
                throw new InvalidInputException(
                        "measure",
                        "History has the measures level, period-return and annualized-return. Only the last two take period and values.");
            }
            return HistoryStatistics.of(history, columns, window, levels);
        }
    }

    DatasetController(Datasets datasets, DatasetUploads uploads, Fred fred) {
        this.datasets = datasets;
        this.uploads = uploads;
        this.fred = fred;
    }

    @Operation(summary = "Upload history as CSV, Parquet or a workbook, in one file or several")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Limited(Limited.Kind.ANALYSIS)
    ResponseEntity<Dataset> createDataset(Owner owner, @Query UploadQuery query, Incoming files) throws IOException {
        return created(uploads.add(owner, query.name(), query.options(), files));
    }

    @Operation(summary = "Download history from FRED")
    @PostMapping("/fred")
    @ResponseStatus(HttpStatus.CREATED)
    @Limited(Limited.Kind.TRANSFER)
    ResponseEntity<Dataset> downloadDataset(
            Owner owner, @Body(example = "{\"series\": [\"treasury\"]}") FredRequest request) throws IOException {
        String name = Objects.requireNonNullElse(
                request.name(), "FRED " + request.series().stream().limit(4).collect(Collectors.joining(", ")));
        return created(uploads.add(owner, name, HistoryReader.Options.NONE, fred.files(request.series())));
    }

    @Operation(summary = "List the datasets, newest first")
    @GetMapping
    DatasetPage listDatasets(Owner owner, @Query Paging paging) {
        Page<Dataset> page = datasets.list(owner, paging.size(), paging.cursor());
        return new DatasetPage(page.items(), page.nextCursor());
    }

    @Operation(summary = "Get a dataset's columns")
    @GetMapping("/{id}")
    Dataset getDataset(Owner owner, @PathVariable String id) {
        return datasets.get(owner, id);
    }

    @Operation(summary = "Change a dataset's name, labels or lock")
    @PatchMapping("/{id}")
    Dataset markDataset(Owner owner, @PathVariable String id, @Body(example = "{\"locked\": true}") Marks marks) {
        return datasets.mark(owner, id, marks);
    }

    @Operation(summary = "Delete a dataset that no set needs")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteDataset(Owner owner, @PathVariable String id) {
        datasets.delete(owner, id);
    }

    @Operation(summary = "The last curve on or before a date, at most 7 days earlier")
    @GetMapping("/{id}/curve")
    History.DatedCurve getCurve(Owner owner, @PathVariable String id, @Query CurveQuery query) {
        return datasets.history(owner, id).curveOn(query.date(), "date");
    }

    @Operation(summary = "The mean reversion point for a year")
    @GetMapping("/{id}/mean-reversion-point")
    MeanReversionPoint getMeanReversionPoint(Owner owner, @PathVariable String id, @Query PointQuery query) {
        return MeanReversionPoint.explained(
                datasets.history(owner, id),
                YearMonth.from(query.date()),
                Objects.requireNonNullElse(query.formula(), MeanReversionFormula.NAIC),
                "date");
    }

    @Operation(summary = "Moments and percentiles of history")
    @GetMapping("/{id}/statistics")
    HistoryStatistics getHistoryStatistics(Owner owner, @PathVariable String id, @Query StatisticsQuery query) {
        return query.of(datasets.history(owner, id));
    }

    @Operation(summary = "The statistics of history as CSV")
    @GetMapping(path = "/{id}/statistics.csv", produces = Routes.CSV)
    CsvTable getHistoryStatisticsCsv(Owner owner, @PathVariable String id, @Query StatisticsQuery query) {
        return CsvTable.of(getHistoryStatistics(owner, id, query).rows());
    }

    private static ResponseEntity<Dataset> created(Dataset dataset) {
        return ResponseEntity.created(URI.create(DATASETS + "/" + dataset.id())).body(dataset);
    }
}

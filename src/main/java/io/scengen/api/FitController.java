package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.calibration.Fit;
import io.scengen.format.csv.CsvTable;
import io.scengen.job.Datasets;
import io.scengen.job.Owner;
import io.scengen.job.SetOpener;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.statistics.Histogram;
import io.scengen.statistics.Sample;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Statistics")
@Limited(Limited.Kind.ANALYSIS)
class FitController {
    private final SetOpener opener;
    private final Datasets datasets;

    public record FitQuery(
            @JsonUnwrapped HistogramQuery subject,

            @Meaning(
                    value = "Into how many equal runs of scenarios the set is also cut. Default: none",
                    min = 1,
                    max = 1000)
            @Nullable
            Integer subsets) {

        Fit of(HistogramQuery.Samples samples) {
            Sample history = samples.history();
            if (history == null) {
                throw new InvalidInputException("dataset", "A fit needs history. Give the id of a dataset.");
            }
            Fit fit = Fit.of(
                    samples.values(),
                    samples.variable().roster().weights(),
                    history,
                    Objects.requireNonNullElse(subsets, 0),
                    subject.width());
            return new Fit(
                    fit.kolmogorovSmirnov(),
                    fit.chiSquare(),
                    fit.observations(),
                    Stream.concat(samples.warnings().stream(), fit.warnings().stream())
                            .toList());
        }
    }

    /** A line of the fit's CSV. */
    record FitRow(
            String test,
            @Nullable Integer subset,
            @Nullable Double statistic,
            @Nullable Integer degreesOfFreedom,
            @Nullable Double pValue) {}

    FitController(Datasets datasets, SetOpener opener) {
        this.opener = opener;
        this.datasets = datasets;
    }

    @Operation(summary = "The distribution at one month, with history beside it")
    @GetMapping("/histogram")
    Histogram getHistogram(Owner owner, @PathVariable String id, @Query HistogramQuery query) {
        HistogramQuery.Samples samples = samples(owner, id, query);
        return Histogram.of(samples.sorted(), samples.history(), query.width());
    }

    @Operation(summary = "The histogram as CSV")
    @GetMapping(path = "/histogram.csv", produces = Routes.CSV)
    CsvTable getHistogramCsv(Owner owner, @PathVariable String id, @Query HistogramQuery query) {
        return CsvTable.of(getHistogram(owner, id, query).bins());
    }

    @Operation(summary = "Kolmogorov-Smirnov and chi-square tests against history")
    @GetMapping("/fit")
    Fit getFit(Owner owner, @PathVariable String id, @Query FitQuery query) {
        return query.of(samples(owner, id, query.subject()));
    }

    @Operation(summary = "The tests of fit as CSV")
    @GetMapping(path = "/fit.csv", produces = Routes.CSV)
    CsvTable getFitCsv(Owner owner, @PathVariable String id, @Query FitQuery query) {
        Fit fit = getFit(owner, id, query);
        List<FitRow> rows = new ArrayList<>();
        Stream.concat(Stream.of(fit.kolmogorovSmirnov().whole()), fit.kolmogorovSmirnov().subsets().stream())
                .forEach(distance -> rows.add(new FitRow(
                        "kolmogorov-smirnov",
                        rows.isEmpty() ? null : rows.size(),
                        distance.d(),
                        null,
                        distance.pValue())));
        rows.add(new FitRow(
                "chi-square",
                null,
                fit.chiSquare().statistic(),
                fit.chiSquare().degreesOfFreedom(),
                fit.chiSquare().pValue()));
        return CsvTable.of(rows);
    }

    private HistogramQuery.Samples samples(Owner owner, String id, HistogramQuery query) {
        return query.on(opener.open(owner, id), datasets.namedAt(owner, "dataset"));
    }
}

package io.scengen.api;

import io.scengen.analysis.Comparisons;
import io.scengen.analysis.Reports;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.format.csv.CsvTable;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Evidence")
@Limited(Limited.Kind.ANALYSIS)
class EvidenceController {
    private final ScenarioSets sets;
    private final Comparisons comparisons;
    private final Reports reports;

    public record ComparisonQuery(
            @Meaning("The id of the other set") String with,

            @Meaning("Series that both have. Default: all") @Nullable
            List<String> series,

            @Meaning(value = "Months that both have. Default: 0, years 1, 5, 10, 20 and 30, and the last", min = 0)
            @Nullable
            List<Integer> months,

            @Meaning(value = MeasureQuery.PERCENTILES + ". Default: 1,5,50,95,99", min = 0, max = 100) @Nullable
            List<Double> percentiles) {}

    public record Fingerprint(String sha256) {}

    EvidenceController(ScenarioSets sets, Comparisons comparisons, Reports reports) {
        this.sets = sets;
        this.comparisons = comparisons;
        this.reports = reports;
    }

    @Operation(summary = "What differs from another set, in the requests and in the figures")
    @GetMapping("/comparison")
    Comparisons.Comparison getComparison(Owner owner, @PathVariable String id, @Query ComparisonQuery query) {
        if (query.months() != null && query.months().size() > 40) {
            throw new InvalidInputException("months", "Compare at most 40 months at once.");
        }
        return comparisons.compare(
                sets.get(owner, id),
                query.with(),
                "with",
                query.series(),
                query.months(),
                MeasureQuery.levels(query.percentiles(), Comparisons.LEVELS));
    }

    @Operation(summary = "The comparison's figures as CSV")
    @GetMapping(path = "/comparison.csv", produces = Routes.CSV)
    CsvTable getComparisonCsv(Owner owner, @PathVariable String id, @Query ComparisonQuery query) {
        return CsvTable.of(getComparison(owner, id, query).rows());
    }

    @Operation(summary = "A report to print, as one page")
    @GetMapping(path = "/report.html", produces = "text/html;charset=UTF-8")
    byte[] getReport(Owner owner, @PathVariable String id, @Query Reports.ReportOptions options) {
        return reports.page(sets.get(owner, id), options);
    }

    @Operation(summary = "The report, the request, the tables and their SHA-256 sums")
    @GetMapping(path = "/evidence.zip", produces = "application/zip")
    byte[] getEvidence(
            Owner owner, @PathVariable String id, @Query Reports.ReportOptions options, HttpServletResponse response)
            throws IOException {
        SetRecord record = sets.get(owner, id);
        byte[] pack = reports.pack(record, options);
        DownloadController.attach(record, "-evidence.zip", "application/zip", response);
        return pack;
    }

    @Operation(summary = "A hash of the set's numbers, weights and values")
    @GetMapping("/fingerprint")
    Fingerprint getFingerprint(Owner owner, @PathVariable String id) {
        return new Fingerprint(sets.fingerprint(sets.get(owner, id)));
    }
}

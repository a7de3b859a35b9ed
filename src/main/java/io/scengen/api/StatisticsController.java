package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.format.csv.CsvTable;
import io.scengen.job.Owner;
import io.scengen.job.SetOpener;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ScenarioSet;
import io.scengen.statistics.Correlations;
import io.scengen.statistics.Funnel;
import io.scengen.statistics.Statistics;
import io.scengen.statistics.Summary;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Routes.SET)
@Tag(name = "Statistics")
@Limited(Limited.Kind.ANALYSIS)
class StatisticsController {
    private final SetOpener opener;

    public record FunnelQuery(
            @Meaning(MeasureQuery.ONE_SERIES) @Nullable String series,

            @Meaning(value = MeasureQuery.PERCENTILES + ". Default: 1,25,50,75,99", min = 0, max = 100) @Nullable
            List<Double> percentiles,

            @JsonUnwrapped MeasureQuery measure) {

        Funnel on(ScenarioSet set) {
            return Funnel.of(measure.of(set, series), MeasureQuery.levels(percentiles, Funnel.DEFAULT_LEVELS));
        }
    }

    public record StatisticsQuery(
            @Meaning("Series of the set, or spread. Default: all") @Nullable
            List<String> series,

            @Meaning(value = "Stored months. Default: years 1, 5, 10, 20 and 30, and the last", min = 0) @Nullable
            List<Integer> months,

            @Meaning(value = MeasureQuery.PERCENTILES + ". Default: 1,5,10,25,50,75,90,95,99", min = 0, max = 100)
            @Nullable
            List<Double> percentiles,

            @JsonUnwrapped MeasureQuery measure,

            @Meaning("Whether each row pools months 1 to its month") @Nullable
            Boolean pooled) {}

    public record CorrelationQuery(
            @Meaning("Series of the set, or spread. Default: all") @Nullable
            List<String> series,

            @Meaning(value = "A stored month. Default: 12, or the last if the set is shorter", min = 0) @Nullable
            Integer month,

            @JsonUnwrapped MeasureQuery measure) {}

    StatisticsController(SetOpener opener) {
        this.opener = opener;
    }

    @Operation(summary = "The funnel of doubt: the mean and percentiles at every month")
    @GetMapping("/funnel")
    Funnel getFunnel(Owner owner, @PathVariable String id, @Query FunnelQuery query) {
        return query.on(opener.open(owner, id));
    }

    @Operation(summary = "The funnel as CSV")
    @GetMapping(path = "/funnel.csv", produces = Routes.CSV)
    CsvTable getFunnelCsv(Owner owner, @PathVariable String id, @Query FunnelQuery query) {
        return CsvTable.of(getFunnel(owner, id, query));
    }

    @Operation(summary = "Moments and percentiles by series and month")
    @GetMapping("/statistics")
    Statistics getStatistics(Owner owner, @PathVariable String id, @Query StatisticsQuery query) {
        ScenarioSet set = opener.open(owner, id);
        List<Integer> months = query.months() == null
                ? Statistics.defaultMonths(set.layout().grid())
                : query.months().stream().distinct().toList();
        return Statistics.of(
                query.measure().ofEach(set, query.series()),
                months,
                MeasureQuery.levels(query.percentiles(), Summary.DEFAULT_LEVELS),
                Boolean.TRUE.equals(query.pooled()));
    }

    @Operation(summary = "The statistics as CSV")
    @GetMapping(path = "/statistics.csv", produces = Routes.CSV)
    CsvTable getStatisticsCsv(Owner owner, @PathVariable String id, @Query StatisticsQuery query) {
        return CsvTable.of(getStatistics(owner, id, query).rows());
    }

    @Operation(summary = "Correlations between series at one month")
    @GetMapping("/correlations")
    Correlations getCorrelations(Owner owner, @PathVariable String id, @Query CorrelationQuery query) {
        ScenarioSet set = opener.open(owner, id);
        return Correlations.of(
                query.measure().ofEach(set, query.series()), set.layout().grid().monthOrFirstYear(query.month()));
    }

    @Operation(summary = "The correlations as CSV")
    @GetMapping(path = "/correlations.csv", produces = Routes.CSV)
    CsvTable getCorrelationsCsv(Owner owner, @PathVariable String id, @Query CorrelationQuery query) {
        return CsvTable.of(getCorrelations(owner, id, query));
    }
}

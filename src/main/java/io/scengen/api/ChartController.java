package io.scengen.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.calibration.Fit;
import io.scengen.format.svg.Caption;
import io.scengen.format.svg.DistributionCharts;
import io.scengen.format.svg.FunnelChart;
import io.scengen.job.Datasets;
import io.scengen.job.OpenSet;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Series;
import io.scengen.statistics.Funnel;
import io.scengen.statistics.Histogram;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Variable;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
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
@Tag(name = "Charts")
@Limited(Limited.Kind.ANALYSIS)
class ChartController {
    private static final String SVG = "image/svg+xml";

    private final ScenarioSets sets;
    private final SetOpener opener;
    private final Datasets datasets;

    public enum Scale implements Labelled {
        LINEAR,
        LOG
    }

    public record FunnelChartQuery(
            @JsonUnwrapped StatisticsController.FunnelQuery funnel,

            @Meaning(value = "How many of the first scenarios to draw. Default: none", min = 0, max = 200) @Nullable
            Integer paths,

            @Meaning("The id of a second set to draw over it") @Nullable
            String compare,

            @Meaning("Default: log for the level of an index that spans more than a factor of 5, else linear") @Nullable
            Scale scale,

            @Meaning("A title of your own") @Nullable String title) {}

    public record HistogramChartQuery(
            @JsonUnwrapped HistogramQuery subject,
            @Meaning("A title of your own") @Nullable String title) {}

    public record FitChartQuery(
            @JsonUnwrapped FitController.FitQuery fit,
            @Meaning("A title of your own") @Nullable String title) {}

    ChartController(ScenarioSets sets, Datasets datasets, SetOpener opener) {
        this.opener = opener;
        this.sets = sets;
        this.datasets = datasets;
    }

    @Operation(summary = "The funnel of doubt as a chart")
    @GetMapping(path = "/funnel.svg", produces = SVG)
    byte[] getFunnelSvg(Owner owner, @PathVariable String id, @Query FunnelChartQuery query) {
        SetRecord record = sets.get(owner, id);
        MeasureQuery measure = query.funnel().measure();
        Variable variable = measure.of(opener.open(record), query.funnel().series());
        List<Double> levels = Stream.concat(
                        MeasureQuery.levels(query.funnel().percentiles(), Funnel.DEFAULT_LEVELS).stream(),
                        Stream.of(50.0))
                .toList();
        Funnel compared = null;
        String comparedName = "";
        String compare = query.compare();
        if (compare != null) {
            OpenSet other = opener.named(owner, compare, "compare");
            Variable same = measure.of(other, variable.series().name());
            compared = Funnel.of(same, levels);
            comparedName = Caption.ofOther(other.record().label(), same.series(), variable.series());
        }
        boolean wealth = variable.series().kind() == Series.Kind.INDEX && variable.measure() == Measure.LEVEL;
        return new FunnelChart(
                        Caption.of(variable, record.label(), null, query.title()),
                        Funnel.of(variable, levels),
                        variable.firstPaths(Objects.requireNonNullElse(query.paths(), 0)),
                        compared,
                        comparedName,
                        (query.scale() == null && wealth) ? null : query.scale() == Scale.LOG)
                .svg();
    }

    @Operation(summary = "The histogram as a chart, with history beside it")
    @GetMapping(path = "/histogram.svg", produces = SVG)
    byte[] getHistogramSvg(Owner owner, @PathVariable String id, @Query HistogramChartQuery query) {
        SetRecord record = sets.get(owner, id);
        HistogramQuery.Samples samples = query.subject().on(opener.open(record), datasets.namedAt(owner, "dataset"));

        return DistributionCharts.histogram(
                Caption.of(samples.variable(), record.label(), samples.month(), query.title()),
                Histogram.of(
                        samples.sorted(), samples.history(), query.subject().width()),
                samples.historyName());
    }

    @Operation(summary = "The set's and history's distribution functions, with D marked")
    @GetMapping(path = "/fit.svg", produces = SVG)
    byte[] getFitSvg(Owner owner, @PathVariable String id, @Query FitChartQuery query) {
        SetRecord record = sets.get(owner, id);
        HistogramQuery.Samples samples =
                query.fit().subject().on(opener.open(record), datasets.namedAt(owner, "dataset"));

        Fit.Distance distance = query.fit().of(samples).kolmogorovSmirnov().whole();
        return DistributionCharts.fit(
                Caption.of(samples.variable(), record.label(), samples.month(), query.title()),
                samples.sorted(),
                requireNonNull(samples.history()),
                samples.historyName(),
                distance);
    }
}

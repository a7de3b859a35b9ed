package io.scengen.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.analysis.Consistencies;
import io.scengen.api.http.Body;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.consistency.Consistency;
import io.scengen.consistency.ConsistencyOptions;
import io.scengen.format.csv.CsvTable;
import io.scengen.job.Datasets;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.model.consistent.SwaptionFit;
import io.scengen.model.economy.SurfaceFit;
import io.scengen.request.FitRequest;
import io.scengen.request.SurfaceFitRequest;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Role;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Market consistency")
@Limited(Limited.Kind.ANALYSIS)
class MarketController {
    private static final String TESTS = Routes.SET + "/market-consistency";
    private static final String SVG = "image/svg+xml";
    private static final String QUOTES =
            "{\"swaptions\": [{\"expiry\": \"5y\", \"tenor\": \"10y\", \"volatility\": 0.0066}]}";
    private static final String FIT =
            "{\"discountCurve\": {\"kind\": \"swap\", \"rates\": {\"1y\": 0.022, \"20y\": 0.032}}, \"swaptions\": [{\"expiry\": \"5y\", \"tenor\": \"10y\", \"volatility\": 0.0066}, {\"expiry\": \"10y\", \"tenor\": \"10y\", \"volatility\": 0.0062}]}";

    private static final String SURFACE =
            "{\"discountCurve\": {\"kind\": \"zero\", \"rates\": {\"10y\": 0.025}}, \"options\": [{\"expiry\": \"1y\", \"strike\": 0.8, \"volatility\": 0.23}, {\"expiry\": \"1y\", \"strike\": 1, \"volatility\": 0.18}, {\"expiry\": \"1y\", \"strike\": 1.2, \"volatility\": 0.15}, {\"expiry\": \"5y\", \"strike\": 0.8, \"volatility\": 0.22}, {\"expiry\": \"5y\", \"strike\": 1.2, \"volatility\": 0.18}]}";

    private final ScenarioSets sets;
    private final Datasets datasets;
    private final Consistencies consistencies;

    public record MartingaleQuery(
            @Meaning("deflator (the default), an index, or the series of a bond's tenor") @Nullable
            String series,

            @JsonUnwrapped Consistencies.NodeQuery node) {
        public MartingaleQuery(@Nullable String series) {
            this(series, Consistencies.NodeQuery.ALL);
        }
    }

    MarketController(ScenarioSets sets, Datasets datasets, Consistencies consistencies) {
        this.sets = sets;
        this.datasets = datasets;
        this.consistencies = consistencies;
    }

    @Operation(summary = "Fit Hull-White or G2++ to the market's swaptions")
    @PostMapping("/v1/market-fits")
    SwaptionFit.Result fitMarket(Owner owner, @Body(example = FIT) FitRequest request) {
        return request.fit(datasets.namedAt(owner, "/discountCurve/dataset"));
    }

    @Operation(summary = "Fit Heston's variance, and jumps, to an index's volatilities")
    @PostMapping("/v1/surface-fits")
    SurfaceFit.Result fitSurface(Owner owner, @Body(example = SURFACE) SurfaceFitRequest request) {
        return request.fit(datasets.namedAt(owner, "/discountCurve/dataset"));
    }

    @Operation(summary = "Test that the set's discounted means are today's prices")
    @GetMapping(TESTS)
    Consistency getConsistency(Owner owner, @PathVariable String id, @Query Consistencies.NodeQuery node) {
        return testConsistency(owner, id, node, ConsistencyOptions.NONE);
    }

    @Operation(summary = "Those tests as CSV")
    @GetMapping(path = TESTS + ".csv", produces = Routes.CSV)
    CsvTable getConsistencyCsv(Owner owner, @PathVariable String id, @Query Consistencies.NodeQuery node) {
        return testConsistencyCsv(owner, id, node, ConsistencyOptions.NONE);
    }

    @Operation(summary = "A chart of one martingale test, with its band")
    @GetMapping(path = TESTS + ".svg", produces = SVG)
    byte[] getConsistencyChart(Owner owner, @PathVariable String id, @Query MartingaleQuery query) {
        return testConsistencyChart(owner, id, query, ConsistencyOptions.NONE);
    }

    @Operation(summary = "The same tests, with your quotes, curve and names of series")
    @PostMapping(TESTS)
    Consistency testConsistency(
            Owner owner,
            @PathVariable String id,
            @Query Consistencies.NodeQuery node,
            @Body(example = QUOTES) ConsistencyOptions options) {
        return consistencies.test(sets.get(owner, id), options, node);
    }

    @Operation(summary = "The tests with your quotes, as CSV")
    @PostMapping(path = TESTS + ".csv", produces = Routes.CSV)
    CsvTable testConsistencyCsv(
            Owner owner,
            @PathVariable String id,
            @Query Consistencies.NodeQuery node,
            @Body(example = QUOTES) ConsistencyOptions options) {
        return CsvTable.of(testConsistency(owner, id, node, options));
    }

    @Operation(summary = "A chart of one martingale test, with your curve and names of series")
    @PostMapping(path = TESTS + ".svg", produces = SVG)
    byte[] testConsistencyChart(
            Owner owner,
            @PathVariable String id,
            @Query MartingaleQuery query,
            @Body(example = "{}") ConsistencyOptions options) {
        return Consistencies.chart(
                sets.get(owner, id),
                testConsistency(owner, id, query.node(), options),
                Objects.requireNonNullElse(query.series(), Role.DEFLATOR.label()));
    }
}

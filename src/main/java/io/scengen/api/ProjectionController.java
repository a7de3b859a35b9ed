package io.scengen.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.scengen.analysis.Projections;
import io.scengen.api.http.Body;
import io.scengen.api.http.Limited;
import io.scengen.api.http.Query;
import io.scengen.format.csv.CsvTable;
import io.scengen.format.json.Json;
import io.scengen.job.Owner;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.projection.CashFlows;
import io.scengen.projection.ParetoTail;
import io.scengen.projection.Product;
import io.scengen.projection.ProductName;
import io.scengen.projection.Result;
import io.scengen.projection.Supplied;
import io.scengen.projection.YearRow;
import io.scengen.request.ParameterDescription;
import io.scengen.request.ProjectionRequest;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Roster;
import io.scengen.statistics.Distribution;
import io.scengen.statistics.Summary;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@Tag(name = "Selection")
class ProjectionController {
    private final ScenarioSets sets;
    private final SetOpener opener;
    private final Projections projections;

    /** The parameters are the product's in full, defaults included. */
    public record Projection(
            ProductName product,
            JsonNode parameters,
            Result result,
            List<YearRow> years,
            @Nullable Map<String, Double> values,
            Product.@Nullable Details details,
            @Nullable ParentComparison parent,
            List<String> warnings,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            ParetoTail pareto,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<Projections.Stage> stages) {
        public Projection(
                ProductName product,
                JsonNode parameters,
                Result result,
                List<YearRow> years,
                @Nullable Map<String, Double> values,
                Product.@Nullable Details details,
                @Nullable ParentComparison parent,
                List<String> warnings) {
            this(product, parameters, result, years, values, details, parent, warnings, null, null);
        }
    }

    public enum Chart implements Labelled {
        LOSS,
        BALANCE
    }

    public record ProjectionChartQuery(
            @Meaning("The loss's distribution function (the default), or the funnel of the yearly balance") @Nullable
            Chart chart,

            @Meaning("For the loss: whether to draw only its worst fifth") @Nullable
            Boolean tail) {}

    /** The parent's result, and the percentiles of the loss in the parent and in the selection. */
    public record ParentComparison(
            String id,
            Result result,
            Map<String, @Nullable Double> percentiles,
            Map<String, @Nullable Double> selectionPercentiles) {}

    public record ProductDescription(ProductName name, List<ParameterDescription> parameters) {}

    public record ProductList(List<ProductDescription> items) {}

    public enum Table implements Labelled {
        YEARS,
        CTE,
        VALUES
    }

    public record TableQuery(
            @Meaning(
                    "Which table. Default: values with perScenario; else cte with compareWithParent, or if there are no years; else years")
            @Nullable
            Table table) {}

    record CteRow(
            double level,
            double cte,
            @Nullable Double standardError,
            @Nullable Double parentCte) {}

    record ValueRow(int scenario, double weight, double loss) {}

    ProjectionController(ScenarioSets sets, Projections projections, SetOpener opener) {
        this.opener = opener;
        this.projections = projections;
        this.sets = sets;
    }

    @Operation(summary = "List the products, with their parameters")
    @GetMapping("/v1/products")
    ProductList listProducts() {
        return new ProductList(Arrays.stream(ProductName.values())
                .map(name -> new ProductDescription(
                        name,
                        ParameterDescription.of(name.defaults().getClass(), Json.MAPPER.valueToTree(name.defaults()))))
                .toList());
    }

    @Operation(summary = "Run a cash-flow test, and give the CTE of its loss")
    @PostMapping(Routes.SET + "/projections")
    @Limited(Limited.Kind.ANALYSIS)
    Projection project(Owner owner, @PathVariable String id, @Body ProjectionRequest request) {
        Projections.Compared run = projections.run(sets.get(owner, id), request);
        Projections.Outcome own = run.own();
        Projections.Outcome parent = run.parent();
        CashFlows flows = own.projected().cashFlows();
        return new Projection(
                request.product(),
                Json.MAPPER.valueToTree(run.product() instanceof Supplied ? Map.of() : run.product()),
                own.result(),
                flows == null ? List.of() : YearRow.of(flows),
                Boolean.TRUE.equals(request.perScenario()) ? byNumber(own) : null,
                own.projected().details(),
                parent == null
                        ? null
                        : new ParentComparison(
                                parent.set().id(), parent.result(), percentiles(parent), percentiles(own)),
                run.warnings(),
                run.pareto(),
                run.stages());
    }

    @Operation(summary = "A projection as a chart, a selection's beside its parent's")
    @PostMapping(path = Routes.SET + "/projections.svg", produces = "image/svg+xml")
    @Limited(Limited.Kind.ANALYSIS)
    byte[] projectSvg(
            Owner owner, @PathVariable String id, @Query ProjectionChartQuery query, @Body ProjectionRequest request) {
        if (query.chart() == Chart.BALANCE && query.tail() != null) {
            throw new InvalidInputException("tail", "Only chart=loss has a tail. Leave this out.");
        }
        SetRecord record = sets.get(owner, id);
        return query.chart() == Chart.BALANCE
                ? projections.balanceChart(record, request)
                : projections.lossChart(record, request, Boolean.TRUE.equals(query.tail()));
    }

    @Operation(summary = "One table of a projection as CSV: its years, its CTEs or each scenario's loss")
    @PostMapping(path = Routes.SET + "/projections.csv", produces = Routes.CSV)
    @Limited(Limited.Kind.ANALYSIS)
    CsvTable projectCsv(
            Owner owner, @PathVariable String id, @Query TableQuery query, @Body ProjectionRequest request) {
        Table table = query.table();
        if (request.paretoAbove() != null) {
            throw new InvalidInputException(
                    "/paretoAbove", "The tables have no place for the fit. Post to /projections for it.");
        }
        if (table == Table.VALUES || (table == null && Boolean.TRUE.equals(request.perScenario()))) {
            Map<String, Double> losses = requireNonNull(
                    project(owner, id, request.withEachScenario()).values());
            Roster roster = opener.open(owner, id).roster();
            return CsvTable.of(IntStream.range(0, roster.size())
                    .mapToObj(position -> new ValueRow(
                            roster.number(position),
                            roster.weight(position),
                            requireNonNull(losses.get(Integer.toString(roster.number(position))))))
                    .toList());
        }
        Projection projection = project(owner, id, request);
        ParentComparison parent = projection.parent();
        if (table == Table.YEARS && projection.years().isEmpty()) {
            throw new InvalidInputException(
                    "table", request.product().label() + " has no yearly balance. Take cte or values.");
        }
        if (table == Table.YEARS
                || (table == null && parent == null && !projection.years().isEmpty())) {
            return CsvTable.of(projection.years());
        }
        Result result = projection.result();
        return CsvTable.of(result.cte().entrySet().stream()
                .map(cte -> new CteRow(
                        Double.parseDouble(cte.getKey()),
                        cte.getValue(),
                        result.standardErrors().cte().get(cte.getKey()),
                        parent == null ? null : parent.result().cte().get(cte.getKey())))
                .toList());
    }

    private static Map<String, Double> byNumber(Projections.Outcome outcome) {
        Map<String, Double> values = new LinkedHashMap<>();
        IntStream.range(0, outcome.roster().size())
                .forEach(position -> values.put(
                        Integer.toString(outcome.roster().number(position)),
                        outcome.projected().losses()[position]));
        return values;
    }

    private static Map<String, @Nullable Double> percentiles(Projections.Outcome outcome) {
        return Summary.of(
                        Distribution.of(
                                outcome.projected().losses(), outcome.roster(), Summary.needed(Summary.DEFAULT_LEVELS)),
                        Summary.DEFAULT_LEVELS)
                .percentiles();
    }
}

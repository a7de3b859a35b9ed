package io.scengen.request;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Binder;
import io.scengen.projection.Product;
import io.scengen.projection.ProductName;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.statistics.Summary;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A request to run a product on a set. */
public record ProjectionRequest(
        @Meaning("The product") ProductName product,

        @Meaning("Overrides of the product's defaults. A list or a map replaces the whole") @Nullable
        JsonNode parameters,

        @Meaning(value = "The levels of the CTE. Default: 70, 90 and 98", min = 0, max = 100) @Nullable
        List<Double> cteLevels,

        @Meaning("Whether to give each scenario's loss") @Nullable
        Boolean perScenario,

        @Meaning("For a selection: whether to run the product on its parent too") @Nullable
        Boolean compareWithParent,

        @Meaning(
                value = "Adds a generalised Pareto fit of the losses above this percentile, such as 85",
                min = 0,
                max = 99.9)
        @Nullable
        Double paretoAbove) {

    public ProjectionRequest(
            ProductName product,
            @Nullable JsonNode parameters,
            @Nullable List<Double> cteLevels,
            @Nullable Boolean perScenario,
            @Nullable Boolean compareWithParent) {
        this(product, parameters, cteLevels, perScenario, compareWithParent, null);
    }

    @API(status = INTERNAL)
    public ProjectionRequest withParent(boolean compared) {
        return new ProjectionRequest(product, parameters, cteLevels, perScenario, compared, paretoAbove);
    }

    private static final int MOST_LEVELS = 50;

    /** The product with its overrides. */
    public Product resolve(Findings findings) {
        levels().forEach(level -> Summary.warnIfShare(level, "/cteLevels", findings));
        Record resolved = Binder.overlay(parameters, product.defaults(), "/parameters", findings);
        if (levels().size() > MOST_LEVELS) {
            findings.problem("/cteLevels", "Ask for at most " + MOST_LEVELS + " levels.");
        }
        findings.throwIfAny();
        return (Product) resolved;
    }

    public ProjectionRequest withEachScenario() {
        return new ProjectionRequest(product, parameters, cteLevels, true, compareWithParent, paretoAbove);
    }

    public List<Double> levels() {
        return cteLevels != null ? cteLevels : List.of(70.0, 90.0, 98.0);
    }
}

package io.scengen.request;

import io.scengen.format.json.Binder;
import io.scengen.projection.Product;
import io.scengen.projection.ProductName;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.statistics.Summary;
import java.util.List;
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
        Boolean compareWithParent) {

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
        return new ProjectionRequest(product, parameters, cteLevels, true, compareWithParent);
    }

    public List<Double> levels() {
        return cteLevels != null ? cteLevels : List.of(70.0, 90.0, 98.0);
    }
}

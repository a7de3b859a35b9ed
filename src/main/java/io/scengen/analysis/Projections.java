package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.json.Binder;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.model.equity.EquityLognormal;
import io.scengen.projection.Product;
import io.scengen.projection.Result;
import io.scengen.request.ProjectionRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Runs a product on a set, and on its parent if asked. */
@Service
@API(status = INTERNAL)
public class Projections {
    private final ScenarioSets sets;

    /** A product's run on one set. */
    @API(status = INTERNAL)
    public record Outcome(SetRecord set, Roster roster, Product.Projected projected, Result result) {}

    @API(status = INTERNAL)
    public record Compared(
            Product product, Outcome own, @Nullable Outcome parent, List<String> warnings) {}

    Projections(ScenarioSets sets) {
        this.sets = sets;
    }

    public Compared run(SetRecord record, ProjectionRequest request) {
        Findings findings = new Findings();
        sets.open(record).roster().design().warnOfMissingErrors(findings);
        Product product = request.resolve(findings);
        Outcome own = run(record, product, request, findings);
        Outcome parent = Boolean.TRUE.equals(request.compareWithParent())
                ? run(parentOf(record), product, request, findings)
                : null;
        return new Compared(product, own, parent, findings.warnings());
    }

    private Outcome run(SetRecord record, Product product, ProjectionRequest request, Findings findings) {
        ScenarioSet set = sets.open(record);
        JsonNode root = record.rootRequest();
        EquityLognormal.Parameters lognormal = root.path("model").asString("").equals(EquityLognormal.NAME)
                ? Binder.bind(root.path("parameters"), EquityLognormal.Parameters.class)
                : null;
        Product.Projected projected = product.project(new Product.Context(set, lognormal, request.levels(), findings));
        return new Outcome(
                record, set.roster(), projected, Result.of(projected.losses(), set.roster(), request.levels()));
    }

    private SetRecord parentOf(SetRecord selection) {
        return Optional.ofNullable(selection.parent())
                .flatMap(parent -> sets.find(selection.owner(), parent))
                .orElseThrow(() -> new InvalidInputException(
                        "/compareWithParent",
                        selection.parent() == null
                                ? "Only a selection has a parent to compare with."
                                : "The selection's parent has been deleted."));
    }
}

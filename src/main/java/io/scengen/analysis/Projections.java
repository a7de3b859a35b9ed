package io.scengen.analysis;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.format.svg.Caption;
import io.scengen.format.svg.DistributionCharts;
import io.scengen.format.svg.FunnelChart;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.model.equity.EquityLognormal;
import io.scengen.projection.ParetoTail;
import io.scengen.projection.Product;
import io.scengen.projection.ProductName;
import io.scengen.projection.Proxy;
import io.scengen.projection.Result;
import io.scengen.projection.YearRow;
import io.scengen.request.ProjectionRequest;
import io.scengen.request.Recipe;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Roster;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Words;
import io.scengen.selection.PivotOrder;
import io.scengen.statistics.Funnel;
import io.scengen.statistics.Measure;
import io.scengen.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Runs a product on a set, and on its parent if asked. */
@Service
@API(status = INTERNAL)
public class Projections {
    private final ScenarioSets sets;
    private final SetOpener opener;

    /** A product's run on one set. */
    @API(status = INTERNAL)
    public record Outcome(SetRecord set, Roster roster, Product.Projected projected, Result result) {
        Sample sample() {
            return Sample.of(projected.losses(), roster.weights());
        }
    }

    @API(status = INTERNAL)
    public record Compared(
            Product product,
            Outcome own,
            @Nullable Outcome parent,
            @Nullable ParetoTail pareto,
            @Nullable List<Stage> stages,
            List<String> warnings) {}

    /** The CTE by level, from the first so many pivots with the weights that they then had. */
    @API(status = INTERNAL)
    public record Stage(int picks, Map<String, Double> cte) {}

    Projections(ScenarioSets sets, SetOpener opener) {
        this.opener = opener;
        this.sets = sets;
    }

    public Compared run(SetRecord record, ProjectionRequest request) {
        Findings findings = new Findings();
        opener.open(record).roster().design().warnOfMissingErrors(findings);
        Product product = request.resolve(findings);
        Outcome own = run(record, product, request, findings);
        Outcome parent = Boolean.TRUE.equals(request.compareWithParent())
                ? run(parentOf(record), product, request, findings)
                : null;
        Double above = request.paretoAbove();
        ParetoTail pareto =
                above == null ? null : ParetoTail.fit(own.sample(), above, request.levels(), "/paretoAbove", findings);
        PivotOrder order = record.manifest().annex().pivotOrder().orElse(null);
        if (record.manifest().annex().batch() != null) {
            findings.warn(
                    "The set is an adaptive batch, so these figures mean nothing. Post each scenario's loss to its /tail-estimate.");
        } else {
            record.description().warnings().forEach(findings::warn);
        }
        return new Compared(
                product,
                own,
                parent,
                pareto,
                order == null
                        ? null
                        : order.weights().stream()
                                .map(weights -> stage(own, order, weights, request.levels()))
                                .toList(),
                findings.warnings());
    }

    private static Stage stage(Outcome own, PivotOrder order, double[] weights, List<Double> levels) {
        Sample sample = Sample.of(
                Arrays.stream(order.scenarios(), 0, weights.length)
                        .mapToDouble(
                                number -> own.projected().losses()[own.roster().positionOf(number)])
                        .toArray(),
                weights);
        Map<String, Double> cte = new LinkedHashMap<>();
        levels.forEach(level -> cte.put(Words.number(level), sample.upperTailMean(level)));
        return new Stage(weights.length, cte);
    }

    /** The loss's distribution function. A selection's stands beside its parent's, unless the request says not to or the parent is gone. */
    public byte[] lossChart(SetRecord record, ProjectionRequest request, boolean tailOnly) {
        boolean withParent = Objects.requireNonNullElseGet(
                request.compareWithParent(),
                () -> request.product() != ProductName.SUPPLIED
                        && Optional.ofNullable(record.selectedFrom())
                                .flatMap(id -> sets.find(record.owner(), id))
                                .isPresent());
        Compared run = run(record, request.withParent(withParent));
        return DistributionCharts.losses(
                caption(record, run, "the distribution of the loss", "Loss"),
                run.own().sample(),
                run.parent() == null ? null : run.parent().sample(),
                run.pareto(),
                tailOnly);
    }

    /** The funnel of the balance at each year's end. */
    public byte[] balanceChart(SetRecord record, ProjectionRequest request) {
        Compared run = run(record, request);
        if (run.own().projected().cashFlows() == null || run.pareto() != null) {
            throw new InvalidInputException(
                    "chart",
                    run.pareto() != null
                            ? "A Pareto fit is drawn only on chart=loss."
                            : request.product().label() + " has no yearly balance. Take chart=loss.");
        }
        Outcome parent = run.parent();
        return new FunnelChart(
                        caption(record, run, "the balance at each year's end", "Balance"),
                        balances(run.own()),
                        List.of(),
                        parent == null ? null : balances(parent),
                        "Parent",
                        false)
                .svg();
    }

    private static Funnel balances(Outcome outcome) {
        List<YearRow> years = YearRow.of(requireNonNull(outcome.projected().cashFlows()));
        Map<String, List<@Nullable Double>> percentiles = new LinkedHashMap<>();
        Funnel.DEFAULT_LEVELS.stream()
                .map(Words::number)
                .forEach(level -> years.forEach(year -> percentiles
                        .computeIfAbsent(level, unused -> new ArrayList<>())
                        .add(year.summary().percentiles().get(level))));
        return new Funnel(
                "balance",
                Measure.LEVEL,
                years.stream().map(year -> 12 * year.year()).toList(),
                List.of(),
                percentiles);
    }

    private static Caption caption(SetRecord record, Compared run, String subject, String valueLabel) {
        return new Caption(
                StringUtils.capitalize(subject),
                StringUtils.abbreviate(record.label(), 70) + " \u00b7 "
                        + Words.count(run.own().roster().size()) + " scenarios",
                valueLabel,
                false);
    }

    private Outcome run(SetRecord record, Product product, ProjectionRequest request, Findings findings) {
        // A proxy is fitted on par yields.
        ScenarioSet set = product instanceof Proxy ? opener.open(record).parYields() : opener.open(record);
        EquityLognormal.Parameters lognormal = record.recipe()
                .filter(recipe -> record.derivations().isEmpty())
                .map(Recipe::parameters)
                .filter(EquityLognormal.Parameters.class::isInstance)
                .map(EquityLognormal.Parameters.class::cast)
                .orElse(null);
        Product.Projected projected = product.project(new Product.Context(set, lognormal, request.levels(), findings));
        return new Outcome(
                record, set.roster(), projected, Result.of(projected.losses(), set.roster(), request.levels()));
    }

    private SetRecord parentOf(SetRecord selection) {
        return Optional.ofNullable(selection.selectedFrom())
                .flatMap(parent -> sets.find(selection.owner(), parent))
                .orElseThrow(() -> new InvalidInputException(
                        "/compareWithParent",
                        selection.selectedFrom() == null
                                ? "Only a selection has a parent to compare with."
                                : "The selection's parent has been deleted."));
    }
}

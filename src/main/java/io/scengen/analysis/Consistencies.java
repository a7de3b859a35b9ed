package io.scengen.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.Consistency;
import io.scengen.consistency.ConsistencyOptions;
import io.scengen.consistency.EconomyTests;
import io.scengen.consistency.MarketTests;
import io.scengen.curve.ZeroCurve;
import io.scengen.format.svg.MartingaleChart;
import io.scengen.history.History;
import io.scengen.job.Datasets;
import io.scengen.job.Nestings;
import io.scengen.job.OpenSet;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.model.consistent.Market;
import io.scengen.model.consistent.Pricing;
import io.scengen.model.economy.Economy;
import io.scengen.model.economy.EconomyModel;
import io.scengen.nested.GaussianInner;
import io.scengen.nested.NestedSimulation;
import io.scengen.nested.NestedTests;
import io.scengen.request.DiscountCurves;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Tests a set against today's market, with the model's own targets where it has them. */
@Service
@API(status = INTERNAL)
public class Consistencies {
    private final Datasets datasets;
    private final Nestings nestings;
    private final SetOpener opener;

    Consistencies(Datasets datasets, SetOpener opener, Nestings nestings) {
        this.nestings = nestings;
        this.opener = opener;
        this.datasets = datasets;
    }

    /** One node of a nested set. */
    @API(status = INTERNAL)
    public record NodeQuery(
            @Meaning(value = "For a nested set: tests only the node of this outer scenario", min = 1) @Nullable
            Integer outerScenario,

            @Meaning(value = "With outerScenario: the node's month, where there are several", min = 0) @Nullable
            Integer nodeMonth) {
        public static final NodeQuery ALL = new NodeQuery(null, null);
    }

    private Consistency ofNested(OpenSet set, ConsistencyOptions options, NodeQuery node) {
        Integer scenario = node.outerScenario();
        NestedSimulation simulation = nestings.simulationOf(set);
        if (scenario == null && node.nodeMonth() != null) {
            throw new InvalidInputException("outerScenario", "A node is an outer scenario at a month. Give both.");
        } else if (options.discountCurve() != null
                || options.curve() != null
                || options.valuationDate() != null
                || (!options.equals(ConsistencyOptions.NONE)
                        && (scenario == null || !(simulation.model() instanceof GaussianInner)))) {
            throw new InvalidInputException(
                    "id",
                    "A nested set is tested against each node's own prices. Only one node of market-consistent takes quotes, and none takes a curve.");
        }
        return scenario == null
                ? NestedTests.pooled(set, simulation, new Findings())
                : NestedTests.ofNode(set, simulation, scenario, node.nodeMonth(), options, new Findings());
    }

    public Consistency test(SetRecord record, ConsistencyOptions options, NodeQuery node) {
        OpenSet set = opener.open(record);
        if (record.isNested()) {
            return ofNested(set, options, node);
        } else if (!node.equals(NodeQuery.ALL)) {
            throw new InvalidInputException(
                    node.outerScenario() != null ? "outerScenario" : "nodeMonth",
                    "Only a nested set has nodes. Leave this out.");
        }
        Findings findings = new Findings();
        set.description().warnings().forEach(findings::warn);
        Function<String, History> histories = datasets.namedAt(record.owner(), "/discountCurve/dataset");
        ZeroCurve given = DiscountCurves.prices(
                options.discountCurve(), options.curve(), options.valuationDate(), histories, findings);
        Economy economy = set.economy(options.longestSwap()).orElse(null);
        if (economy != null) {
            return EconomyTests.run(set, economy, set.wholeRun(), given, options, findings);
        }
        Market market = set.market(options.longestSwap()).orElse(null);
        if (market == null
                && (record.model().isPresent()
                        || set.description().measure() == ProbabilityMeasure.DETERMINISTIC
                        || set.description().measure() == ProbabilityMeasure.REAL_WORLD)) {
            findings.warn("The set is "
                    + record.model()
                            .map(model -> "of " + model.name())
                            .orElse(set.description().measure().label())
                    + ". Unless that was made risk-neutral, it is not meant to pass.");
        }
        return MarketTests.run(set, market, market == null ? null : set.wholeRun(), given, options, findings);
    }

    /** Whether a set is meant to be tested: it has a deflator, or a model that can give one. */
    public static boolean applyTo(SetRecord record) {
        return record.description().deflator().isPresent()
                || record.model()
                        .filter(model -> model instanceof Pricing || model instanceof EconomyModel)
                        .isPresent();
    }

    /** The martingale test of one series, with its band. */
    public static byte[] chart(SetRecord record, Consistency consistency, String series) {
        List<Consistency.Line> martingales = consistency.tests().stream()
                .filter(Consistency.Line::martingale)
                .toList();
        List<Consistency.Line> lines = martingales.stream()
                .filter(line -> line.series().equals(series))
                .toList();
        if (martingales.isEmpty()) {
            throw new InvalidInputException(
                    "id",
                    "The set is tested against its views, and has no martingale test to draw. Its funnels show them.");
        } else if (lines.isEmpty()) {
            throw new InvalidInputException(
                    "series",
                    Words.unknown(
                            "series",
                            series,
                            martingales.stream()
                                    .map(Consistency.Line::series)
                                    .distinct()
                                    .toList()));
        }
        return MartingaleChart.svg(record.label(), lines);
    }
}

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
import io.scengen.job.OpenSet;
import io.scengen.job.SetOpener;
import io.scengen.job.SetRecord;
import io.scengen.model.consistent.Market;
import io.scengen.model.consistent.Pricing;
import io.scengen.model.economy.Economy;
import io.scengen.model.economy.EconomyModel;
import io.scengen.request.DiscountCurves;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.ProbabilityMeasure;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.springframework.stereotype.Service;

/** Tests a set against today's market, with the model's own targets where it has them. */
@Service
@API(status = INTERNAL)
public class Consistencies {
    private final Datasets datasets;
    private final SetOpener opener;

    Consistencies(Datasets datasets, SetOpener opener) {
        this.opener = opener;
        this.datasets = datasets;
    }

    public Consistency test(SetRecord record, ConsistencyOptions options) {
        OpenSet set = opener.open(record);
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

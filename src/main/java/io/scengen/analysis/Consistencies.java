package io.scengen.analysis;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.Consistency;
import io.scengen.consistency.ConsistencyOptions;
import io.scengen.consistency.MarketTests;
import io.scengen.curve.ZeroCurve;
import io.scengen.engine.SimulatedSet;
import io.scengen.format.json.Binder;
import io.scengen.format.svg.MartingaleChart;
import io.scengen.history.History;
import io.scengen.job.Datasets;
import io.scengen.job.ScenarioSets;
import io.scengen.job.SetRecord;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.Market;
import io.scengen.model.consistent.MarketConsistent;
import io.scengen.request.DiscountCurves;
import io.scengen.request.RequestResolver;
import io.scengen.request.Resolved;
import io.scengen.request.ScenarioRequest;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Limits;
import io.scengen.scenario.ScenarioSet;
import io.scengen.scenario.Words;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.springframework.stereotype.Service;
import tools.jackson.databind.node.ObjectNode;

/** Tests a set against today's market, with the model's own targets where the set is of market-consistent. */
@Service
@API(status = INTERNAL)
public class Consistencies {
    private final ScenarioSets sets;
    private final Datasets datasets;

    Consistencies(ScenarioSets sets, Datasets datasets) {
        this.sets = sets;
        this.datasets = datasets;
    }

    public Consistency test(SetRecord record, ConsistencyOptions options) {
        ScenarioSet set = sets.open(record);
        Findings findings = new Findings();
        Function<String, History> histories = datasets.namedAt(record.owner(), "/discountCurve/dataset");
        ZeroCurve given = DiscountCurves.prices(
                options.discountCurve(), options.curve(), options.valuationDate(), histories, findings);
        String model = record.rootRequest().path("model").asString("");
        if (!model.equals(MarketConsistent.NAME)) {
            if (!model.isEmpty()) {
                findings.warn(
                        "The set is of " + model + ". Unless that was made risk-neutral, it is not meant to pass.");
            }
            return MarketTests.run(set, null, null, given, options, findings);
        }
        ObjectNode whole = (ObjectNode) record.rootRequest().deepCopy();
        whole.remove("series");
        Resolved resolved = new RequestResolver(Limits.NONE, histories).resolve(whole);
        ScenarioRequest request = resolved.request();
        Market market = Market.of(
                Binder.bind(requireNonNull(request.parameters()), ConsistentParameters.class),
                requireNonNull(DiscountCurves.prices(
                        request.discountCurve(), request.curve(), null, histories, new Findings())),
                set.layout().grid().months(),
                options.longestSwap());
        return MarketTests.run(set, market, new SimulatedSet(resolved.run(), set.roster()), given, options, findings);
    }

    /** The martingale test of one series, with its band. */
    public static byte[] chart(SetRecord record, Consistency consistency, String series) {
        List<Consistency.Line> martingales = consistency.tests().stream()
                .filter(Consistency.Line::martingale)
                .toList();
        List<Consistency.Line> lines = martingales.stream()
                .filter(line -> line.series().equals(series))
                .toList();
        if (lines.isEmpty()) {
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

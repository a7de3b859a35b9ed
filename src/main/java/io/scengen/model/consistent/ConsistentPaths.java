package io.scengen.model.consistent;

import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Role;
import io.scengen.scenario.Series;
import io.scengen.scenario.SeriesRole;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The state of a block's scenarios: the rates, and each index's martingale M = D S. */
final class ConsistentPaths {
    final RatePaths rates;

    private final Market market;
    private final ExactStep step;
    private final List<Normals> normals;
    private final Correlation correlation;
    private final double[][] drivers;
    private final double[][] residuals;
    private final double[][] integrals;
    private final double[][] logMartingales;

    /** There are normals for each driver that is needed, factors first, and then for each factor's residual. */
    ConsistentPaths(
            Market market,
            ExactStep step,
            double[][] loadings,
            Lanes lanes,
            List<Normals> normals,
            @Nullable OwnCurves own) {
        this.market = market;
        this.step = step;
        this.normals = normals;
        int count = market.rates().count();
        rates = new RatePaths(market.rates(), loadings, lanes, own);
        integrals = new double[][] {rates.integral(), rates.integral()};
        residuals = lanes.rows(count);
        drivers = lanes.rows(normals.size() - count);
        logMartingales = lanes.rows(drivers.length - count);
        correlation = new Correlation(Correlation.toArray(market.parameters().correlationOf(drivers.length)));
    }

    void advance(int month) {
        for (int i = 0; i < normals.size(); i++) {
            normals.get(i).next(i < drivers.length ? drivers[i] : residuals[i - drivers.length]);
        }
        correlation.apply(drivers);
        step.advance(rates.factors(), integrals, drivers, residuals);
        for (int index = 0; index < logMartingales.length; index++) {
            market.indices().get(index).advance(month, drivers[residuals.length + index], logMartingales[index]);
        }
        rates.moveTo(month);
    }

    /** The indices come first. */
    static List<Offer<ConsistentPaths>> offers(ConsistentParameters parameters) {
        List<Offer<ConsistentPaths>> offers = new ArrayList<>();
        IntStream.range(0, parameters.indices().size())
                .forEach(i -> offers.add(Offer.ofInvestment(
                        parameters.indices().get(i).name(),
                        (paths, out) -> paths.rates.overCash(paths.logMartingales[i], out))));
        offers.add(new Offer<>(
                Series.index(Series.DEFLATOR),
                SeriesRole.of(Role.DEFLATOR),
                true,
                (paths, out) -> paths.rates.deflator(out)));
        Offer.ofRates(parameters.factors().size(), parameters.tenors())
                .forEach(offer -> offers.add(offer.within(paths -> paths.rates)));
        return offers;
    }
}

package io.scengen.consistency;

import io.scengen.model.economy.CurrencyZone;
import io.scengen.model.economy.Economy;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Roster;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * An index or an exchange rate, as the tests of an economy see it.
 *
 * @param foreignCash for an exchange rate, the cash in which the foreign unit is kept
 */
record RiskyAsset(
        String series,
        int driver,
        boolean skewed,
        CurrencyZone zone,
        @Nullable String foreignCash) {
    /** Those that the set stores. An exchange rate belongs to the base currency. */
    static List<RiskyAsset> of(Economy economy, Layout stored) {
        return economy.zones().stream()
                .flatMap(zone -> Stream.concat(
                        economy.indices(zone).stream()
                                .map(index ->
                                        new RiskyAsset(index.name(), index.driver(), index.hasSkew(), zone, null)),
                        zone.exchange().stream()
                                .map(exchange -> new RiskyAsset(
                                        exchange.series(),
                                        exchange.driver(),
                                        false,
                                        economy.zones().get(0),
                                        zone.cashSeries()))))
                .filter(asset -> stored.has(asset.series()))
                .toList();
    }

    /** Its log return over cash, between two months. */
    double[] excess(Valuation block, int from, int to) {
        double[] excess = MathArrays.ebeSubtract(
                block.slice.logGrowth(series, from, to), block.slice.logGrowth(zone.cashSeries(), from, to));
        return foreignCash == null ? excess : MathArrays.ebeAdd(excess, block.slice.logGrowth(foreignCash, from, to));
    }

    /** With a later one, over some months. Skew dilutes it, so such a pair has no verdict. */
    Check correlation(RiskyAsset other, Economy economy, Roster roster, int from, int to) {
        return new Check(
                economy.realWorld() ? Consistency.Test.VIEW : Consistency.Test.INDEX_CORRELATION,
                series + ", " + other.series,
                to,
                null,
                Consistency.Against.MODEL,
                economy.correlation(driver, other.driver),
                new Estimator.Pearson(roster, block -> excess(block, from, to), block -> other.excess(block, from, to)),
                new Check.Detail(
                        null,
                        economy.realWorld() ? Consistency.Statistic.CORRELATION : null,
                        0,
                        !skewed && !other.skewed));
    }
}

package io.scengen.derivation;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.consistency.WholeRun;
import io.scengen.model.consistent.Market;
import io.scengen.model.economy.Economy;
import io.scengen.model.economy.PriceLevel;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.scenario.Block;
import io.scengen.scenario.Description;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The bond prices of a model that has them in closed form, and its series that a set does not store. */
@API(status = INTERNAL)
public final class ModelPrices {
    /** The base currency's is the first. */
    private final List<Zone> zones;

    private final WholeRun again;

    private record Zone(
            @Nullable String currency,
            TermStructure nominal,
            @Nullable TermStructure real) {}

    private ModelPrices(List<Zone> zones, WholeRun again) {
        this.zones = zones;
        this.again = again;
    }

    public static ModelPrices of(Market market, WholeRun again) {
        return new ModelPrices(List.of(new Zone(again.description().currency(), nominal(market), null)), again);
    }

    public static ModelPrices of(Economy economy, WholeRun again) {
        return new ModelPrices(
                economy.zones().stream()
                        .map(zone -> {
                            Market market = economy.market(zone);
                            return new Zone(
                                    zone.code(),
                                    nominal(market),
                                    zone.prices()
                                            .map(level -> real(market, level, zone.inflationFactorSeries()))
                                            .orElse(null));
                        })
                        .toList(),
                again);
    }

    private static TermStructure nominal(Market market) {
        return cursor -> {
            double[] logs = cursor.newRow();
            return (term, out) -> {
                market.logBond(cursor.month(), term, cursor::row, logs);
                PortableMath.exp(logs, out);
            };
        };
    }

    private static TermStructure real(Market market, PriceLevel level, String factor) {
        return cursor -> {
            double[] logs = cursor.newRow();
            return (term, out) -> {
                market.logBond(cursor.month(), term, cursor::row, logs);
                Vectors.affine(
                        level.logRealOverNominal(cursor.month(), term),
                        1,
                        logs,
                        level.loading(term),
                        cursor.row(factor),
                        logs);
                PortableMath.exp(logs, out);
            };
        };
    }

    /** A null currency is the base. */
    Optional<TermStructure> curve(@Nullable String currency, boolean real) {
        return zones.stream()
                .filter(zone -> currency == null || currency.equals(zone.currency()))
                .findFirst()
                .map(zone -> real ? zone.real() : zone.nominal());
    }

    /** Of every series that the model offers. */
    Description description() {
        return again.description();
    }

    double[] paths(Block block, String series) {
        double[] paths =
                new double[block.size() * again.scenarios().layout().grid().points()];
        again.read(block, series, paths);
        return paths;
    }
}

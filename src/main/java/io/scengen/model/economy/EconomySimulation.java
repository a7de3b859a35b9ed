package io.scengen.model.economy;

import io.scengen.model.SeriesChecking;
import io.scengen.model.Simulation;
import io.scengen.model.SobolSampled;
import io.scengen.model.Stepper;
import io.scengen.model.consistent.Offer;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.random.SobolBridge;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Series;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The series of an economy, and the random numbers behind them. With 0 replicates they are pseudo-random. */
final class EconomySimulation implements Simulation, SobolSampled, SeriesChecking {
    private final EconomyPaths.Shared shared;
    private final List<Offer<EconomyPaths>> offers;
    private final List<Series> series;
    private final int replicates;

    EconomySimulation(EconomyPaths.Shared shared, List<Offer<EconomyPaths>> offers, int replicates) {
        this.shared = shared;
        this.offers = offers;
        this.replicates = replicates;
        series = offers.stream().map(Offer::series).toList();
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public List<String> defaultSeries() {
        return offers.stream()
                .filter(Offer::usual)
                .map(offer -> offer.series().name())
                .toList();
    }

    @Override
    public Simulation withSobol(int count) {
        return new EconomySimulation(shared, offers, count);
    }

    @Override
    public void check(List<Series> stored, Findings findings) {
        StatePrices statePrices = shared.statePrices();
        if (statePrices != null && Series.names(stored).contains(Series.DEFLATOR)) {
            statePrices.check(findings);
        }
    }

    /** Sobol's points fill the drivers only. */
    @Override
    public Stepper start(Lanes lanes, BitSet wanted) {
        int drivers = shared.economy().drivers.count();
        return start(
                lanes,
                wanted,
                group -> replicates > 0 && group < drivers
                        ? new SobolBridge(lanes, replicates, group, drivers, group)
                        : lanes.normals(group));
    }

    Stepper start(Lanes lanes, BitSet wanted, IntFunction<Normals> normals) {
        return start(lanes, wanted, normals, paths -> {});
    }

    /** The last argument may set the state. */
    Stepper start(Lanes lanes, BitSet wanted, IntFunction<Normals> normals, Consumer<EconomyPaths> setting) {
        Set<String> names = wanted.stream()
                .mapToObj(position -> series.get(position).name())
                .collect(Collectors.toSet());
        EconomyPaths paths = new EconomyPaths(shared, lanes, names::contains, normals);
        setting.accept(paths);
        return new Stepper() {
            @Override
            public void advance(int month) {
                paths.advance(month);
            }

            @Override
            public void write(int position, double[] out) {
                offers.get(position).writer().accept(paths, out);
            }
        };
    }
}

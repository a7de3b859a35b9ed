package io.scengen.model.consistent;

import io.scengen.model.Simulation;
import io.scengen.model.SobolSampled;
import io.scengen.model.Stepper;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.random.SobolBridge;
import io.scengen.scenario.Series;
import io.scengen.scenario.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The series of a market, and the random numbers behind them. With 0 replicates they are pseudo-random. */
final class ConsistentSimulation implements Simulation, SobolSampled {
    /** Each driver and residual has its own group of streams, so that adding one leaves the others' numbers as they were. */
    private static final int RESIDUAL_GROUPS = 2;

    private static final int INDEX_GROUPS = 4;

    private final Market market;
    private final int replicates;
    private final ExactStep step;
    private final double[][] loadings;
    private final List<Offer<ConsistentPaths>> offers;

    ConsistentSimulation(Market market, int replicates) {
        this.market = market;
        this.replicates = replicates;
        ConsistentParameters parameters = market.parameters();
        step = new ExactStep(
                parameters.factors(),
                Correlation.toArray(
                        parameters.correlationOf(parameters.factors().size())));
        loadings = market.rates()
                .loadings(Math.max(
                        360,
                        parameters.tenors().stream()
                                .mapToInt(Term::months)
                                .max()
                                .orElse(0)));
        offers = ConsistentPaths.offers(parameters);
    }

    @Override
    public List<Series> series() {
        return offers.stream().map(Offer::series).toList();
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
        return new ConsistentSimulation(market, count);
    }

    @Override
    public Stepper start(Lanes lanes, BitSet wanted) {
        return start(lanes, wanted, lanes::normals, null);
    }

    /** The normals are given by their group. */
    Stepper start(Lanes lanes, BitSet wanted, IntFunction<Normals> groups, @Nullable OwnCurves own) {
        int factors = market.rates().count();
        int indices = market.indices().size();
        List<Normals> normals = new ArrayList<>();
        // The indices come first among the series, and each needs only the drivers up to its own.
        for (int driver = 0; driver < factors + wanted.get(0, indices).length(); driver++) {
            int group = driver < factors ? driver : INDEX_GROUPS + driver - factors;
            normals.add(
                    replicates == 0
                            ? groups.apply(group)
                            : new SobolBridge(lanes, replicates, driver, factors + indices, group));
        }
        IntStream.range(0, factors).forEach(factor -> normals.add(groups.apply(RESIDUAL_GROUPS + factor)));
        return stepper(new ConsistentPaths(market, step, loadings, lanes, normals, own));
    }

    Stepper start(Lanes lanes, List<Normals> normals) {
        return stepper(new ConsistentPaths(market, step, loadings, lanes, normals, null));
    }

    private Stepper stepper(ConsistentPaths paths) {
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

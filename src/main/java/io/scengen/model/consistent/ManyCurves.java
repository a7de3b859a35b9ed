package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.FlatForwards;
import io.scengen.curve.ZeroCurve;
import io.scengen.model.Stepper;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Series;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** The model market-consistent, where each scenario starts from a curve of its own. Only ln P differs between them. */
@API(status = INTERNAL)
public final class ManyCurves {
    /** The curve on which the shared tables are made. */
    public static final ZeroCurve ZERO = new FlatForwards(new double[] {0, 1}, new double[] {0, 0});

    private final Market market;
    private final ConsistentSimulation simulation;

    /** The parameters are completed ones. */
    public ManyCurves(ConsistentParameters parameters, int months) {
        market = Market.of(parameters, ZERO, months, 0);
        simulation = new ConsistentSimulation(market, 0);
    }

    /** Its variances hold for every curve. */
    public Market market() {
        return market;
    }

    /** The short rate is among them, and lacks the curves' forward rates. */
    public List<Series> series() {
        return simulation.series();
    }

    /** The normals are given by their group. */
    public Stepper start(Lanes lanes, OwnCurves curves, BitSet wanted, IntFunction<Normals> groups) {
        return simulation.start(lanes, wanted, groups, curves);
    }
}

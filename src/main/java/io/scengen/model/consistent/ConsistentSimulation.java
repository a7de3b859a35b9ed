package io.scengen.model.consistent;

import io.scengen.model.Simulation;
import io.scengen.model.SobolSampled;
import io.scengen.model.Stepper;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.random.SobolBridge;
import io.scengen.scenario.Series;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The series of a market, and the random numbers behind them. With 0 replicates they are pseudo-random. */
final class ConsistentSimulation implements Simulation, SobolSampled {
    /** Each driver and residual has its own group of streams, so that adding one leaves the others' numbers as they were. */
    private static final int RESIDUAL_GROUPS = 2;

    private static final int INDEX_GROUPS = 4;

    private final Market market;
    private final int replicates;
    private final ExactStep step;
    private final double[][] loadings;
    private final List<Series> series = new ArrayList<>();
    private final List<BiConsumer<ConsistentPaths, double[]>> writers = new ArrayList<>();
    private final List<String> onRequest = new ArrayList<>();

    ConsistentSimulation(Market market, int replicates) {
        this.market = market;
        this.replicates = replicates;
        GaussianRates rates = market.rates();
        List<Term> tenors = market.parameters().tenors();
        step = new ExactStep(rates);
        int longest = Math.max(360, tenors.stream().mapToInt(Term::months).max().orElse(0));
        loadings = IntStream.range(0, rates.count())
                .mapToObj(i -> IntStream.rangeClosed(0, longest)
                        .mapToDouble(term -> rates.loading(i, term / 12.0))
                        .toArray())
                .toArray(double[][]::new);
        IntStream.range(0, market.indices().size())
                .forEach(i -> add(
                        Series.index(market.parameters().indices().get(i).name()),
                        (paths, out) -> paths.index(i, out)));
        add(Series.index(Series.DEFLATOR), ConsistentPaths::deflator);
        add(Series.rate("short_rate"), ConsistentPaths::shortRate);
        Tenor.ALL.forEach(tenor -> add(
                new Series(tenor.seriesName(), Series.Kind.RATE, Series.Basis.BOND_EQUIVALENT),
                (paths, out) -> paths.bonds.treasuryPar(tenor, out)));
        tenors.forEach(term -> add(
                new Series("spot_" + term.label(), Series.Kind.RATE, Series.Basis.ANNUAL_SPOT),
                (paths, out) -> paths.bonds.annualSpot(term.months(), out)));
        IntStream.range(0, rates.count())
                .forEach(i -> add(
                        Series.rate(MarketConsistent.factorName(i)),
                        (paths, out) -> Vectors.copy(paths.factors[i], out)));
        int usual = series.size();
        tenors.forEach(term -> add(
                new Series("zcb_" + term.label(), Series.Kind.OTHER, null),
                (paths, out) -> paths.bonds.price(term.months(), out)));
        tenors.forEach(term ->
                add(Series.rate("par_" + term.label()), (paths, out) -> paths.bonds.annualPar(term.months(), out)));
        onRequest.addAll(Series.names(series.subList(usual, series.size())));
    }

    private void add(Series one, BiConsumer<ConsistentPaths, double[]> writer) {
        series.add(one);
        writers.add(writer);
    }

    @Override
    public List<Series> series() {
        return List.copyOf(series);
    }

    @Override
    public List<String> defaultSeries() {
        return Series.names(series).stream()
                .filter(name -> !onRequest.contains(name))
                .toList();
    }

    @Override
    public Simulation withSobol(int count) {
        return new ConsistentSimulation(market, count);
    }

    @Override
    public Stepper start(Lanes lanes, BitSet wanted) {
        int factors = market.rates().count();
        int indices = market.indices().size();
        List<Normals> normals = new ArrayList<>();
        // The indices come first among the series, and each needs only the drivers up to its own.
        for (int driver = 0; driver < factors + wanted.get(0, indices).length(); driver++) {
            int group = driver < factors ? driver : INDEX_GROUPS + driver - factors;
            normals.add(
                    replicates == 0
                            ? lanes.normals(group)
                            : new SobolBridge(lanes, replicates, driver, factors + indices, group));
        }
        IntStream.range(0, factors).forEach(factor -> normals.add(lanes.normals(RESIDUAL_GROUPS + factor)));
        return start(lanes, normals);
    }

    Stepper start(Lanes lanes, List<Normals> normals) {
        ConsistentPaths paths = new ConsistentPaths(market, step, loadings, lanes, normals);
        return new Stepper() {
            @Override
            public void advance(int month) {
                paths.advance(month);
            }

            @Override
            public void write(int position, double[] out) {
                writers.get(position).accept(paths, out);
            }
        };
    }
}

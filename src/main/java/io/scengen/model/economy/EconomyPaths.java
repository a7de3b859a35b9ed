package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.Model;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.model.consistent.ExactStep;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of a block's scenarios. Everything is stepped in its own currency's measure, and the measure is changed by shifting the drivers. */
final class EconomyPaths {
    /** The groups of streams. A driver's is its place. */
    static final int RESIDUALS = 100;

    static final int VARIANCE = 200;
    static final int JUMP_COUNT = 201;
    static final int JUMP_SIZES = 210;

    final List<ZonePaths> zones;

    private final Economy economy;
    private final Drifts drifts;
    private final Shared shared;
    private final Predicate<String> needs;
    private final List<Normals> streams = new ArrayList<>();
    private final List<double[]> draws = new ArrayList<>();
    private final double[][] drivers;
    private final double[][] factors;
    private final double[][] integrals;
    private final double[][] ofFactors;
    private final double[][] residuals;
    private final double[] ofVariance;
    private final double[] ofCount;
    private final double[][] logMartingales;
    private final Map<Integer, SkewPaths> skewed = new TreeMap<>();
    private final Map<Integer, FundPaths> funds = new TreeMap<>();
    private final double[] logStatePrice;
    private final double[] scratch;
    private int month;

    /** What all blocks share. The Gaussian factors are those of each currency's rates and then its inflation, by their drivers. */
    record Shared(
            Economy economy,
            Drifts drifts,
            Correlation correlation,
            int[] gaussian,
            ExactStep step,
            @Nullable StatePrices statePrices) {
        static Shared of(Economy economy) {
            Map<Integer, ConsistentParameters.Factor> gaussian = new TreeMap<>();
            for (CurrencyZone zone : economy.zones()) {
                IntStream.range(0, zone.factors.length)
                        .forEach(i -> gaussian.put(zone.factors[i], zone.rates.factor(i)));
                zone.prices().ifPresent(prices -> gaussian.put(prices.factorDriver, prices.factor));
            }
            int[] places = gaussian.keySet().stream().mapToInt(place -> place).toArray();
            Drifts drifts = new Drifts(economy);
            return new Shared(
                    economy,
                    drifts,
                    new Correlation(economy.drivers.among(
                            IntStream.range(0, economy.drivers.count()).toArray())),
                    places,
                    new ExactStep(List.copyOf(gaussian.values()), economy.drivers.among(places)),
                    economy.realWorld() ? new StatePrices(economy, drifts) : null);
        }
    }

    /** The test says by a series' name whether it will be read, so that work can be left out. The normals are given by their group. */
    EconomyPaths(Shared shared, Lanes lanes, Predicate<String> needs, IntFunction<Normals> normals) {
        this.shared = shared;
        this.needs = needs;
        economy = shared.economy();
        drifts = shared.drifts();
        zones = economy.zones().stream().map(zone -> new ZonePaths(zone, lanes)).toList();
        IntFunction<double[]> drawn = group -> {
            streams.add(normals.apply(group));
            draws.add(lanes.row());
            return draws.get(draws.size() - 1);
        };
        drivers = IntStream.range(0, economy.drivers.count()).mapToObj(drawn).toArray(double[][]::new);
        ofFactors = Arrays.stream(shared.gaussian())
                .mapToObj(driver -> drivers[driver])
                .toArray(double[][]::new);
        residuals = IntStream.range(RESIDUALS, RESIDUALS + ofFactors.length)
                .mapToObj(drawn)
                .toArray(double[][]::new);
        factors = gaussianRows(paths -> Arrays.stream(paths.rates.factors()), paths -> paths.inflation);
        integrals = gaussianRows(
                paths -> Arrays.stream(paths.rates.factors()).map(unused -> paths.rates.integral()),
                paths -> paths.logPrices);
        logMartingales = lanes.rows(economy.indices().size());
        for (int i = 0; i < logMartingales.length; i++) {
            EconomyIndex index = economy.indices().get(i);
            if (index.skew != null && EconomySeries.ofIndex(index.name()).anyMatch(needs)) {
                skewed.put(
                        i, new SkewPaths(index.skew, index.given, index.driver, lanes, normals.apply(JUMP_SIZES + i)));
            }
        }
        ofVariance = skewed.isEmpty() ? new double[0] : drawn.apply(VARIANCE);
        ofCount = skewed.isEmpty() ? new double[0] : drawn.apply(JUMP_COUNT);
        List<EconomyParameters.BondFund> given = economy.parameters.bondFunds();
        IntStream.range(0, given.size())
                .filter(i -> needs.test(given.get(i).name()))
                .forEach(i -> funds.put(
                        i,
                        new FundPaths(
                                given.get(i),
                                zones.get(
                                        economy.parameters.placeOf(given.get(i).currency())),
                                economy.realWorld(),
                                lanes)));
        logStatePrice = lanes.row();
        scratch = lanes.row();
    }

    private double[][] gaussianRows(
            Function<ZonePaths, Stream<double[]>> ofRates, Function<ZonePaths, double[]> ofInflation) {
        return zones.stream()
                .flatMap(paths -> Stream.concat(
                        ofRates.apply(paths), paths.zone.prices().stream().map(unused -> ofInflation.apply(paths))))
                .toArray(double[][]::new);
    }

    /** Starts at a later month. The variances are given by index. Each index then starts from a level that means nothing. */
    void startAt(int now, Function<String, double[]> state, Function<IndexParameters, double[]> variances) {
        month = now;
        zones.forEach(paths -> paths.startAt(now, state));
        skewed.forEach((place, paths) ->
                paths.startFrom(variances.apply(economy.indices().get(place).given)));
    }

    void advance(int now) {
        month = now;
        funds.values().forEach(FundPaths::buy);
        for (int i = 0; i < streams.size(); i++) {
            streams.get(i).next(draws.get(i));
        }
        shared.correlation().apply(drivers);
        if (shared.statePrices() != null && needs.test(Series.DEFLATOR)) {
            shared.statePrices().advance(now, drivers, logStatePrice);
        }
        for (int driver = 0; driver < drivers.length; driver++) {
            if (drifts.ofDrivers[now][driver] != 0) {
                Vectors.affine(
                        drifts.ofDrivers[now][driver] * Math.sqrt(Model.DT), 1, drivers[driver], drivers[driver]);
            }
        }
        shared.step().advance(factors, integrals, ofFactors, residuals);
        zones.forEach(paths -> paths.advance(now, drivers));
        IntStream.range(0, logMartingales.length).forEach(this::advanceIndex);
        funds.values().forEach(fund -> fund.sell(now));
    }

    private void advanceIndex(int place) {
        EconomyIndex index = economy.indices().get(place);
        SkewPaths paths = skewed.get(place);
        if (index.lognormal != null) {
            index.lognormal.advance(month, drivers[index.driver], logMartingales[place]);
        } else if (paths != null) {
            // In the real world, the variance's normal takes none of the rates' drift.
            double offset =
                    economy.realWorld() ? drifts.explained(requireNonNull(index.skew), month) * Math.sqrt(Model.DT) : 0;
            paths.advance(month, drivers, offset, ofVariance, ofCount, logMartingales[place]);
            Vectors.affine(drifts.ofSkewed[month][place], 1, logMartingales[place], logMartingales[place]);
        }
    }

    void deflator(double[] out) {
        zones.get(0).rates.logCash(scratch);
        Vectors.affine(0, 1, logStatePrice, -1, scratch, scratch);
        PortableMath.exp(scratch, out);
    }

    /** The total return, less a continuous yield. */
    void index(int place, double dividendYield, double[] out) {
        Vectors.affine(-dividendYield * month / 12, 1, logMartingales[place], scratch);
        zones.get(economy.indices().get(place).currency).rates.overCash(scratch, out);
    }

    void variance(int place, double[] out) {
        requireNonNull(skewed.get(place)).variance(out);
    }

    void fund(int place, double[] out) {
        requireNonNull(funds.get(place)).value(out);
    }
}

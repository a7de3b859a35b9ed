package io.scengen.model.market;

import io.scengen.model.Model;
import io.scengen.model.Simulation;
import io.scengen.model.Stepper;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import io.scengen.scenario.Series;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each asset follows X' = X exp((r'+ - vol^2 / 2) dt + vol sqrt(dt) Z) from 1. The engine then scales each month by
 * forward / mean of X, which is the paper's iterated drift adjustment in closed form.
 */
final class MarketSimulation implements Simulation {
    static final String SHORT_RATE = "short_rate";

    private final MarketParameters parameters;
    private final Map<String, double[]> forwards = new LinkedHashMap<>();
    private final double[][] volatilities;
    private final Correlation correlation;

    MarketSimulation(MarketParameters parameters, int months) {
        this.parameters = parameters;
        parameters
                .assets()
                .forEach(asset -> forwards.put(
                        asset.name(), parameters.interpolation().fill(asset.spot(), asset.quotedForwards(), months)));
        volatilities = parameters.assets().stream()
                .map(asset -> parameters.monthlyVolatilities(asset, months))
                .toArray(double[][]::new);
        correlation = new Correlation(parameters.shockCorrelations());
    }

    @Override
    public List<Series> series() {
        return Stream.concat(
                        forwards.keySet().stream().map(Series::index),
                        Stream.of(new Series(SHORT_RATE, Series.Kind.RATE, Series.Basis.CONTINUOUS_SPOT)))
                .toList();
    }

    @Override
    public Map<String, double[]> targetMeans() {
        return forwards;
    }

    @Override
    public Stepper start(Lanes lanes, BitSet wanted) {
        int assets = volatilities.length;
        // The rate has stream 0 and asset k stream k, so adding an asset leaves the others as they were.
        List<Normals> streams = IntStream.rangeClosed(1, assets + 1)
                .mapToObj(group -> lanes.normals(group % (assets + 1)))
                .toList();
        double[][] shocks = lanes.rows(assets + 1);
        double[][] logPrices = lanes.rows(assets);
        double[] rate = lanes.filled(parameters.shortRate().start());
        double[] positiveRate = rate.clone();
        return new Stepper() {
            @Override
            public void advance(int month) {
                for (int row = 0; row <= assets; row++) {
                    streams.get(row).next(shocks[row]);
                }
                correlation.apply(shocks);
                if (month > 1) {
                    stepRate(shocks[assets], rate, positiveRate);
                }
                for (int asset = 0; asset < assets; asset++) {
                    double volatility = volatilities[asset][month];
                    double deviation = month > 1 || parameters.shockFirstMonth() ? volatility * Math.sqrt(Model.DT) : 0;
                    Vectors.affine(
                            -volatility * volatility / 2 * Model.DT,
                            Model.DT,
                            positiveRate,
                            deviation,
                            shocks[asset],
                            shocks[asset]);
                    Vectors.addScaled(1, shocks[asset], logPrices[asset]);
                }
            }

            @Override
            public void write(int series, double[] out) {
                if (series == assets) {
                    Vectors.copy(positiveRate, out);
                } else {
                    PortableMath.exp(logPrices[series], out);
                }
            }
        };
    }

    private void stepRate(double[] shock, double[] rate, double[] positiveRate) {
        double pull = parameters.shortRate().speed() * Model.DT;
        double mean = parameters.shortRate().mean();
        double deviation = parameters.shortRate().volatility() * Math.sqrt(Model.DT);
        for (int i = 0; i < rate.length; i++) {
            rate[i] += pull * (mean - positiveRate[i]) + deviation * Math.sqrt(positiveRate[i]) * shock[i];
        }
        Vectors.copy(rate, positiveRate);
        Vectors.atLeast(0, positiveRate);
    }
}

package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.model.Model;
import io.scengen.model.consistent.RatePaths;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** One currency in a block of scenarios: its rates, its exchange rate's martingale, its prices and its credit clock. */
final class ZonePaths {
    final CurrencyZone zone;
    final RatePaths rates;
    final double[] logExchange;

    /** y, and Y + s W. */
    final double[] inflation;

    final double[] logPrices;

    /** u, the last month's h u^2, and the sum of those. */
    final double[] credit;

    final double[] tick;
    final double[] clock;
    final double[][] work;

    private final double[] scratch;
    private int month;

    ZonePaths(CurrencyZone zone, Lanes lanes) {
        this.zone = zone;
        rates = new RatePaths(zone.rates, zone.loadings, lanes);
        logExchange = lanes.row();
        inflation = lanes.row();
        logPrices = lanes.row();
        credit = lanes.filled(1);
        tick = lanes.row();
        clock = lanes.row();
        work = lanes.rows(2);
        scratch = lanes.row();
    }

    /** Starts at a later month, from the values of the series that hold the state. */
    void startAt(int now, Function<String, double[]> state) {
        month = now;
        rates.moveTo(now);
        IntStream.range(0, zone.factors.length)
                .forEach(i -> Vectors.copy(state.apply(zone.factorSeries(i)), rates.factors()[i]));
        zone.prices().ifPresent(prices -> Vectors.copy(state.apply(zone.inflationFactorSeries()), inflation));
        if (zone.credit != null) {
            Vectors.copy(state.apply(zone.creditFactorSeries()), credit);
            Vectors.copy(state.apply(zone.clockSeries()), clock);
        }
    }

    /** All but the Gaussian factors, which have been stepped together. The drivers are dW / sqrt(h). */
    void advance(int now, double[][] drivers) {
        month = now;
        rates.moveTo(now);
        if (zone.exchange != null) {
            zone.exchange.volatility().advance(now, drivers[zone.exchange.driver()], logExchange);
        }
        if (zone.prices != null) {
            Vectors.addScaled(
                    zone.prices.indexVolatility * Math.sqrt(Model.DT), drivers[zone.prices.indexDriver], logPrices);
        }
        if (zone.credit != null) {
            Survival.Clock step = zone.credit.clock;
            Vectors.affine(0, Model.DT, credit, tick);
            Vectors.multiply(credit, tick);
            Vectors.addScaled(1, tick, clock);
            Vectors.affine(
                    (1 - step.decay()) * step.centre(),
                    step.decay(),
                    credit,
                    step.deviation(),
                    drivers[zone.credit.driver],
                    credit);
        }
    }

    void cash(double[] out) {
        rates.logCash(scratch);
        PortableMath.exp(scratch, out);
    }

    void exchangeRate(ZonePaths base, double[] out) {
        rates.logCash(scratch);
        Vectors.affine(0, 1, logExchange, -1, scratch, scratch);
        base.rates.overCash(scratch, out);
    }

    void logPriceIndex(double[] out) {
        Vectors.affine(requireNonNull(zone.prices).logIndex(month), 1, logPrices, out);
    }

    void priceIndex(double[] out) {
        logPriceIndex(scratch);
        PortableMath.exp(scratch, out);
    }

    void logRealBond(int term, double[] out) {
        PriceLevel prices = requireNonNull(zone.prices);
        rates.logBond(term, out);
        Vectors.affine(prices.logRealOverNominal(month, term), 1, out, prices.loading(term), inflation, out);
    }

    /** Annual. */
    void realSpot(int term, double[] out) {
        logRealBond(term, scratch);
        Vectors.affine(0, -12.0 / term, scratch, scratch);
        PortableMath.exp(scratch, out);
        Vectors.affine(-1, 1, out, out);
    }

    /** The rated annual spot rate less the riskless one: P^(-1/n) ((J exp(Z(t) - Z(t + n)))^(-1/n) - 1). */
    void spread(int rating, int term, double[] out) {
        CreditRisk risk = requireNonNull(zone.credit);
        double power = -12.0 / term;
        risk.survival.at(rating, term, credit, null, work, scratch);
        for (int i = 0; i < scratch.length; i++) {
            scratch[i] = FastMath.log(Math.max(scratch[i], Double.MIN_NORMAL));
        }
        Vectors.affine(
                power * (risk.residual(rating, month) - risk.residual(rating, month + term)), power, scratch, scratch);
        PortableMath.exp(scratch, out);
        Vectors.affine(-1, 1, out, out);
        rates.logBond(term, scratch);
        Vectors.affine(0, power, scratch, scratch);
        PortableMath.exp(scratch, work[0]);
        Vectors.multiply(work[0], out);
    }
}

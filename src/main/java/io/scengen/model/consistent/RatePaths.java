package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One currency's rates in a block of scenarios: the factors, their integral I, and the prices that follow. */
@API(status = INTERNAL)
public final class RatePaths {
    private final GaussianRates rates;
    private final double[][] factors;
    private final double[] integral;
    private final double[] scratch;
    private final Bonds bonds;
    private final @Nullable OwnCurves own;
    private int month;

    /** The loadings are {@link GaussianRates#loadings}, to 30 years or the longest tenor. */
    public RatePaths(GaussianRates rates, double[][] loadings, Lanes lanes) {
        this(rates, loadings, lanes, null);
    }

    /** Where each scenario has its own start curve, that of the rates is 0. */
    RatePaths(GaussianRates rates, double[][] loadings, Lanes lanes, @Nullable OwnCurves own) {
        this.own = own;
        this.rates = rates;
        factors = lanes.rows(rates.count());
        integral = lanes.row();
        scratch = lanes.row();
        bonds = new Bonds(rates, loadings, factors, lanes, own);
    }

    /** The rows that {@link ExactStep} moves. */
    public double[][] factors() {
        return factors;
    }

    public double[] integral() {
        return integral;
    }

    /** To be called after each step. */
    public void moveTo(int now) {
        month = now;
        bonds.moveTo(now);
    }

    public void deflator(double[] out) {
        Vectors.affine(rates.logDeflator(month), -1, integral, scratch);
        addOwnCurves(1, scratch);
        PortableMath.exp(scratch, out);
    }

    public void logCash(double[] out) {
        Vectors.affine(-rates.logDeflator(month), 1, integral, out);
        addOwnCurves(-1, out);
    }

    /** What grows as cash does, times the exponential of a logarithm. */
    public void overCash(double[] logarithm, double[] out) {
        Vectors.affine(-rates.logDeflator(month), 1, integral, 1, logarithm, scratch);
        addOwnCurves(-1, scratch);
        PortableMath.exp(scratch, out);
    }

    /** ln P(t, t + term). */
    public void logBond(int term, double[] out) {
        bonds.logPrice(term, out);
    }

    Bonds bonds() {
        return bonds;
    }

    void shortRate(double[] out) {
        Arrays.fill(out, rates.shortRate(month));
        Arrays.stream(factors).forEach(factor -> Vectors.addScaled(1, factor, out));
    }

    private void addOwnCurves(double sign, double[] logs) {
        if (own != null) {
            Vectors.addScaled(sign, own.logPrices(month), logs);
        }
    }
}

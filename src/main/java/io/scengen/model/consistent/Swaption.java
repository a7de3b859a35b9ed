package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.curve.ZeroCurve;
import io.scengen.numeric.StandardNormal;
import io.scengen.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;

/** The right to enter a swap with notional 1, on today's curve. Its expiry and tenor are in months. */
@API(status = INTERNAL)
public final class Swaption {
    private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(16);
    private static final double WIDEST = 12;

    private final int expiry;
    private final int[] terms;
    private final double expiryPrice;
    /** P(T + n_k) / P(T). */
    private final double[] forwards;

    private final double annuity;
    private final int frequency;

    public Swaption(ZeroCurve curve, int expiry, int tenor, int frequency) {
        this.expiry = expiry;
        this.frequency = frequency;
        terms = IntStream.rangeClosed(1, tenor * frequency / 12)
                .map(k -> k * 12 / frequency)
                .toArray();
        expiryPrice = curve.price(expiry / 12.0);
        forwards = Arrays.stream(terms)
                .mapToDouble(term -> curve.price((expiry + term) / 12.0) / expiryPrice)
                .toArray();
        annuity = expiryPrice * Arrays.stream(forwards).sum() / frequency;
    }

    /** The months from the expiry to each fixed payment. */
    public int[] terms() {
        return terms.clone();
    }

    public double forwardRate() {
        return expiryPrice * (1 - forwards[forwards.length - 1]) / annuity;
    }

    /** The fixed payments, with the notional on the last. */
    public double[] flows(double strike) {
        double[] flows = Vectors.filled(terms.length, strike / frequency);
        flows[flows.length - 1]++;
        return flows;
    }

    /** At the money, the price is this times the normal volatility. */
    public double pricePerVolatility() {
        return annuity * Math.sqrt(expiry / 12.0 / (2 * Math.PI));
    }

    public double normalVolatility(GaussianRates rates) {
        return payer(rates, forwardRate()) / pricePerVolatility();
    }

    /**
     * The volatility to first order in the factors, with the bonds' weights frozen at today's (Schrager and Pelsser, 2006). The loadings
     * are B_i, by factor and by months to maturity.
     */
    double frozenVolatility(GaussianRates rates, double[][] loadings) {
        double[] flows = flows(forwardRate());
        double[] exposures = new double[rates.count()];
        for (int factor = 0; factor < exposures.length; factor++) {
            for (int k = 0; k < terms.length; k++) {
                exposures[factor] += flows[k] * forwards[k] * loadings[factor][terms[k]];
            }
        }
        double variance = 0;
        for (int i = 0; i < exposures.length; i++) {
            for (int j = 0; j < exposures.length; j++) {
                variance += exposures[i] * exposures[j] * rates.covariance(i, j, expiry / 12.0);
            }
        }
        return expiryPrice / annuity * Math.sqrt(Math.max(0, variance) * 12 / expiry);
    }

    double receiver(GaussianRates rates, double strike) {
        return payer(rates, strike) - annuity * (forwardRate() - strike);
    }

    /**
     * Jamshidian's price. With two factors, the axes are first turned so that the swap's value moves along the first. What is left for
     * the second is then smooth enough for 16 Gauss-Hermite nodes, even at a correlation of -1.
     */
    double payer(GaussianRates rates, double strike) {
        double years = expiry / 12.0;
        double[] worth = MathArrays.ebeMultiply(flows(strike), forwards);
        double deviation = Math.sqrt(rates.covariance(0, 0, years));
        double[] along = loadings(rates, 0, deviation);
        if (rates.count() == 1) {
            return expiryPrice * oneFactor(worth, along);
        }
        double shared = deviation > 0 ? rates.covariance(0, 1, years) / deviation : 0;
        double[] first = MathArrays.ebeAdd(along, loadings(rates, 1, shared));
        double[] second = loadings(rates, 1, Math.sqrt(Math.max(0, rates.covariance(1, 1, years) - shared * shared)));
        double angle =
                FastMath.atan2(MathArrays.linearCombination(worth, second), MathArrays.linearCombination(worth, first));
        double[] across = new double[terms.length];
        Vectors.affine(0, FastMath.cos(angle), first, FastMath.sin(angle), second, along);
        Vectors.affine(0, -FastMath.sin(angle), first, FastMath.cos(angle), second, across);
        double[] given = new double[terms.length];
        return expiryPrice
                / Math.sqrt(Math.PI)
                * HERMITE.integrate(node -> {
                    Arrays.setAll(
                            given, k -> worth[k] * FastMath.exp(-across[k] * (Math.sqrt(2) * node + across[k] / 2)));
                    return oneFactor(given, along);
                });
    }

    private double[] loadings(GaussianRates rates, int factor, double scale) {
        return Arrays.stream(terms)
                .mapToDouble(term -> scale * rates.loading(factor, term / 12.0))
                .toArray();
    }

    /** N(-z) - sum of G_k N(-z - q_k), where z is the shock at which the swap is worth nothing. */
    private static double oneFactor(double[] worth, double[] q) {
        double z = breakEven(worth, q);
        double price = StandardNormal.cumulative(-z);
        for (int k = 0; k < worth.length; k++) {
            price -= worth[k] * StandardNormal.cumulative(-z - q[k]);
        }
        return price;
    }

    /** Solves sum of G_k exp(-q_k z - q_k^2 / 2) = 1 by Newton's method within a bracket. With no root there, it ends at the bracket's end. */
    private static double breakEven(double[] worth, double[] q) {
        double low = -WIDEST;
        double high = WIDEST;
        double z = 0;
        // The price is flat in z at the root, so its error is the square of this one.
        for (double move = 1; Math.abs(move) > 1e-5; z += move) {
            double value = 0;
            double slope = 0;
            for (int k = 0; k < worth.length; k++) {
                double term = worth[k] * FastMath.exp(-q[k] * (z + q[k] / 2));
                value += term;
                slope += term * q[k];
            }
            low = value > 1 ? z : low;
            high = value > 1 ? high : z;
            move = FastMath.log(value) * value / slope;
            move = move == 0 || (z + move > low && z + move < high) ? move : (low + high) / 2 - z;
        }
        return z;
    }
}

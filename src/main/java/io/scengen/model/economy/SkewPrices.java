package io.scengen.model.economy;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The options of one expiry on the product of a lognormal, Heston's martingale and Bates's jumps, by Lewis's integral along Re z = 1/2. With
 * L the logarithm of the moment function, a put on a forward of 1 is k - sqrt(k) / pi x the integral of Re(exp(L - i u ln k)) / (u^2 + 1/4).
 */
final class SkewPrices {

    private static final int LEAST_RANGE = 16;
    private static final int MOST_RANGE = 4096;

    private final int nodesAUnit;
    private final double years;
    private final double gaussian;
    private final IndexParameters.Heston heston;
    private final IndexParameters.@Nullable Jumps jumps;
    private final Complex[] terms;

    /** How far apart the midpoints lie, and the size of the integrand at which its range ends. */
    enum Grid {
        FINE(8, 1e-13),
        /** For a search, which then ends on the fine one. */
        COARSE(2, 1e-8);

        private final int nodesAUnit;
        private final double negligible;

        Grid(int nodesAUnit, double negligible) {
            this.nodesAUnit = nodesAUnit;
            this.negligible = negligible;
        }
    }

    /** The lognormal is given by the variance of its logarithm. */
    SkewPrices(
            double years,
            double gaussian,
            IndexParameters.Heston heston,
            IndexParameters.@Nullable Jumps jumps,
            Grid grid) {
        nodesAUnit = grid.nodesAUnit;
        this.years = years;
        this.gaussian = gaussian;
        this.heston = heston;
        this.jumps = jumps;
        int range = LEAST_RANGE;
        while (range < MOST_RANGE && term(range).abs() > grid.negligible) {
            range *= 2;
        }
        terms = new Complex[nodesAUnit * range];
        Arrays.setAll(terms, node -> term((node + 0.5) / nodesAUnit));
    }

    /** exp(L) / p at z = 1/2 + i u, in the form whose logarithm stays on its principal branch. */
    private Complex term(double u) {
        double p = u * u + 0.25;
        double xi = heston.volatilityOfVariance();
        double kappa = heston.meanReversion();
        Complex c = new Complex(kappa - heston.correlation() * xi / 2, -heston.correlation() * xi * u);
        Complex d = c.multiply(c).add(xi * xi * p).sqrt();
        Complex gap = c.subtract(d);
        Complex g = gap.divide(c.add(d));
        Complex e = d.multiply(-years).exp();
        Complex rest = Complex.ONE.subtract(g.multiply(e));
        Complex ratio = rest.divide(Complex.ONE.subtract(g));
        Complex twiceLog = new Complex(
                FastMath.log(ratio.getReal() * ratio.getReal() + ratio.getImaginary() * ratio.getImaginary()),
                2 * ratio.getArgument());
        Complex log = gap.multiply(years)
                .subtract(twiceLog)
                .multiply(kappa * heston.longRunVariance())
                .add(gap.multiply(Complex.ONE.subtract(e)).divide(rest).multiply(heston.initialVariance()))
                .divide(xi * xi)
                .subtract(gaussian * p / 2);
        if (jumps != null) {
            Complex z = new Complex(0.5, u);
            log = log.add(z.multiply(jumps.volatility() * jumps.volatility() / 2)
                    .add(jumps.mean())
                    .multiply(z)
                    .exp()
                    .subtract(1)
                    .subtract(z.multiply(jumps.meanReturn()))
                    .multiply(jumps.intensity() * years));
        }
        return log.exp().divide(p);
    }

    /** Undiscounted, at a strike that is a share of the forward. */
    double put(double strike) {
        // From one midpoint to the next, exp(-i u ln k) turns by a fixed angle.
        double angle = -FastMath.log(strike) / nodesAUnit;
        double turnCos = FastMath.cos(angle);
        double turnSin = FastMath.sin(angle);
        double cos = FastMath.cos(angle / 2);
        double sin = FastMath.sin(angle / 2);
        double sum = 0;
        for (Complex term : terms) {
            sum += term.getReal() * cos - term.getImaginary() * sin;
            double turned = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = turned;
        }
        // The last term is the midpoint rule's error from the poles at u = i/2 and -i/2, by Poisson's summation
        // formula.
        return strike
                - Math.sqrt(strike) / (nodesAUnit * Math.PI) * sum
                - (1 + strike) / (1 + FastMath.exp(Math.PI * nodesAUnit));
    }

    /** Black's. */
    double volatility(double strike) {
        return Black.volatility(put(strike) - Math.max(0, strike - 1), strike, years);
    }
}

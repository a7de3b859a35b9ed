package io.scengen.model.goes;

import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Equity with a square-root variance V and jumps, and its dividend yield. With I = (V + V') / 24 and N ~ Poisson(lambda I), a month's
 * log return is mu0 / 12 + (mu1 - lambda m - 1/2) I + (rho / sigma) (V' - V - alpha / 12 + beta I) + sqrt((1 - rho^2) I) Z1 + J, where
 * J = N muJ + sqrt(N) sigmaJ Z4 and m is a jump's mean.
 */
final class LargeCap {
    final double[] logWealth;
    final double[] dividendYield;

    private final GoesParameters.Equity equity;
    private final SquareRootStep varianceStep;
    private final SquareRootStep dividendStep;
    private final Normals normals;
    private final double[] variance;
    private final double[] integral;
    private final double[] scratch;
    /** For the price, the variance, the dividend and a jump's size, and two for the count of jumps. */
    private final double[][] shocks;

    LargeCap(GoesParameters.Equity equity, Lanes lanes, Normals normals) {
        this.equity = equity;
        this.normals = normals;
        varianceStep = new SquareRootStep(equity.alpha(), equity.beta(), equity.sigma());
        dividendStep = new SquareRootStep(equity.kappaD() * equity.alphaD(), equity.kappaD(), equity.sigmaD());
        variance = lanes.filled(Objects.requireNonNullElse(equity.startVariance(), equity.alpha() / equity.beta()));
        dividendYield = lanes.filled(Objects.requireNonNullElse(equity.startYield(), equity.alphaD()));
        logWealth = lanes.row();
        integral = lanes.row();
        scratch = lanes.row();
        shocks = lanes.rows(6);
    }

    /** The Treasury yield at the month's start is needed only where thetaD is not 0. */
    void advance(double @Nullable [] treasury) {
        normals.next(shocks);
        double rho = equity.rho();
        double apart = Math.sqrt(1 - rho * rho);
        double leverage = rho / equity.sigma();
        Vectors.copy(variance, integral);
        Vectors.addScaled(-leverage, variance, logWealth);
        varianceStep.advance(variance, shocks[1], scratch);
        Vectors.affine(0, Model.DT / 2, integral, Model.DT / 2, variance, integral);
        double meanJump = StrictMath.expm1(equity.muJ() + equity.sigmaJ() * equity.sigmaJ() / 2);
        Vectors.affine(
                (equity.mu0() - leverage * equity.alpha()) * Model.DT,
                equity.mu1() - equity.lambda() * meanJump - 0.5 + leverage * equity.beta(),
                integral,
                leverage,
                variance,
                scratch);
        diffuse(apart, shocks[0]);

        Vectors.affine(0, apart, shocks[0], rho, shocks[1], scratch);
        Vectors.affine(0, equity.rhoD(), scratch, Math.sqrt(1 - equity.rhoD() * equity.rhoD()), shocks[2], shocks[2]);
        if (treasury == null) {
            dividendStep.advance(dividendYield, shocks[2], scratch);
        } else {
            Vectors.affine(0, equity.kappaD() * equity.thetaD(), treasury, shocks[0]);
            Vectors.atLeast(0, shocks[0]);
            dividendStep.advance(dividendYield, shocks[2], shocks[0], scratch);
        }
        jump();
    }

    private void diffuse(double apart, double[] z) {
        for (int i = 0; i < z.length; i++) {
            logWealth[i] += scratch[i] + apart * Math.sqrt(integral[i]) * z[i];
        }
    }

    private void jump() {
        for (int i = 0; i < integral.length; i++) {
            // Half the sum of two squared normals is exponential, so exp(-wait) is uniform.
            double wait = (shocks[4][i] * shocks[4][i] + shocks[5][i] * shocks[5][i]) / 2;
            double expected = equity.lambda() * integral[i];
            if (wait < expected) {
                int count = poisson(expected, wait);
                double size = count * equity.muJ() + Math.sqrt(count) * equity.sigmaJ() * shocks[3][i];
                logWealth[i] += size;
                dividendYield[i] *= FastMath.exp(-size);
            }
        }
    }

    /** The least count whose distribution function reaches exp(-wait). */
    static int poisson(double expected, double wait) {
        double target = FastMath.exp(expected - wait);
        int count = 0;
        double term = 1;
        for (double sum = 1; sum < target && term > 1e-17 * sum; sum += term) {
            count++;
            term *= expected / count;
        }
        return count;
    }
}

package io.scengen.model.consistent;

import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import java.util.stream.IntStream;

/**
 * A month of the factors and of their integral I, with no error of discretisation (Glasserman, 2004, section 3.3).
 * With m_i the month's mean of B_i, and e_i a residual
 * that is independent of every dW: J_i = m_i dW_i + e_i, I' = I + sum of (B_i(h) x_i + sigma_i J_i), and
 * x_i' = exp(-a_i h) x_i + sigma_i (dW_i - a_i J_i).
 */
final class ExactStep {
    private final GaussianRates rates;
    private final double[] means;
    private final double[] spans;
    /** The lower Cholesky factor of the residuals' covariance. */
    private final double[][] residuals = new double[2][2];

    ExactStep(GaussianRates rates) {
        this.rates = rates;
        means = IntStream.range(0, rates.count())
                .mapToDouble(i -> GaussianRates.overMonth(0, years -> rates.loading(i, years)) / Model.DT)
                .toArray();
        spans = IntStream.range(0, rates.count())
                .mapToDouble(i -> rates.loading(i, Model.DT))
                .toArray();
        residuals[0][0] = Math.sqrt(residualCovariance(0, 0));
        if (rates.count() == 2) {
            residuals[1][0] = residualCovariance(0, 1) / residuals[0][0];
            double left = residualCovariance(1, 1) - residuals[1][0] * residuals[1][0];
            residuals[1][1] = left > 1e-14 * residualCovariance(1, 1) ? Math.sqrt(left) : 0;
        }
    }

    private double residualCovariance(int i, int j) {
        return rates.rho(i, j)
                * GaussianRates.overMonth(
                        0, years -> (rates.loading(i, years) - means[i]) * (rates.loading(j, years) - means[j]));
    }

    /** The drivers are correlated normals, and the residuals' are independent ones, which are overwritten. */
    void advance(double[][] factors, double[] integral, double[][] drivers, double[][] shocks) {
        double root = Math.sqrt(Model.DT);
        for (int i = factors.length - 1; i >= 0; i--) {
            double speed = rates.factor(i).meanReversion();
            double sigma = rates.factor(i).volatility();
            double[] j = shocks[i];
            Vectors.affine(0, residuals[i][i], j, means[i] * root, drivers[i], j);
            if (i == 1) {
                Vectors.addScaled(residuals[1][0], shocks[0], j);
            }
            Vectors.addScaled(spans[i], factors[i], integral);
            Vectors.addScaled(sigma, j, integral);
            Vectors.affine(0, 1 - speed * spans[i], factors[i], sigma * root, drivers[i], factors[i]);
            Vectors.addScaled(-sigma * speed, j, factors[i]);
        }
    }
}

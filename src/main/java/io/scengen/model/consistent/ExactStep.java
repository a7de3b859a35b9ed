package io.scengen.model.consistent;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.Model;
import io.scengen.numeric.Vectors;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A month of Gaussian factors and of their integrals I, with no error of discretisation (Glasserman, 2004, section 3.3). With m_i the
 * month's mean of B_i, and e_i a residual that is independent of every dW: J_i = m_i dW_i + e_i, I' = I + sum of (B_i(h) x_i + sigma_i J_i),
 * and x_i' = exp(-a_i h) x_i + sigma_i (dW_i - a_i J_i).
 */
@API(status = INTERNAL)
public final class ExactStep {
    private final List<ConsistentParameters.Factor> parameters;
    private final double[] means;
    private final double[] spans;

    /** The lower Cholesky factor of the residuals' covariance. */
    private final double[][] residuals;

    /** The correlations are those of the factors' drivers. */
    public ExactStep(List<ConsistentParameters.Factor> factors, double[][] correlation) {
        parameters = factors;
        means = factors.stream()
                .mapToDouble(factor -> GaussianRates.overMonth(0, factor::loading) / Model.DT)
                .toArray();
        spans = factors.stream().mapToDouble(factor -> factor.loading(Model.DT)).toArray();
        residuals = new double[means.length][means.length];
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j <= i; j++) {
                double covariance = correlation[j][i] * residualProduct(j, i);
                double left = covariance;
                for (int k = 0; k < j; k++) {
                    left -= residuals[i][k] * residuals[j][k];
                }
                if (i == j) {
                    residuals[i][i] = left > 1e-14 * covariance ? Math.sqrt(left) : 0;
                } else if (residuals[j][j] > 0) {
                    residuals[i][j] = left / residuals[j][j];
                }
            }
        }
    }

    private double residualProduct(int i, int j) {
        return GaussianRates.overMonth(
                0,
                years -> (parameters.get(i).loading(years) - means[i])
                        * (parameters.get(j).loading(years) - means[j]));
    }

    /**
     * Each has a row for each factor, and factors may share their integral's. The drivers are correlated normals, and the shocks are the
     * residuals' independent ones, which are overwritten.
     */
    public void advance(double[][] factors, double[][] integrals, double[][] drivers, double[][] shocks) {
        double root = Math.sqrt(Model.DT);
        for (int i = factors.length - 1; i >= 0; i--) {
            double speed = parameters.get(i).meanReversion();
            double sigma = parameters.get(i).volatility();
            double[] j = shocks[i];
            Vectors.affine(0, residuals[i][i], j, means[i] * root, drivers[i], j);
            for (int earlier = 0; earlier < i; earlier++) {
                Vectors.addScaled(residuals[i][earlier], shocks[earlier], j);
            }
            Vectors.addScaled(spans[i], factors[i], integrals[i]);
            Vectors.addScaled(sigma, j, integrals[i]);
            Vectors.affine(0, 1 - speed * spans[i], factors[i], sigma * root, drivers[i], factors[i]);
            Vectors.addScaled(-sigma * speed, j, factors[i]);
        }
    }
}

package io.scengen.model.goes;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.scenario.Meaning;
import io.scengen.scenario.Tenor;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The equations are Conning's. Of the default values, only the floor's are. */
@API(status = INTERNAL)
public record GoesParameters(
        @Meaning("The slowest factor of the Treasury curve") Factor factor1,
        @Meaning("The second factor") Factor factor2,
        @Meaning("The fastest factor") Factor factor3,

        @Meaning(
                value = "Added to every spot rate before the floor. Ours",
                unit = "decimal a year",
                min = -0.3,
                max = 0.3)
        double shift,

        @Meaning(
                value = "How fast the start curve's gap to the model's own fades. Ours",
                unit = "a year",
                min = 0,
                max = 20)
        double decay,

        @Meaning(
                value = "The 1-month par yield at month 0. If absent, it is the 3-month's",
                unit = "decimal a year",
                min = -0.1,
                max = 0.49)
        @Nullable
        Double oneMonthYield,

        @Meaning("The fractional floor, as Conning proposed it")
        Floor floor,

        @Meaning("Large-cap equity") Equity equity) {

    /** dX = (theta + lambda0 - (kappa - lambda1) X) dt + sigma sqrt(X) dW, with time in years. */
    @API(status = INTERNAL)
    public record Factor(
            @Meaning(value = "The risk-neutral speed of reversion. Ours", unit = "a year", min = -1, max = 15)
            double kappa,

            @Meaning(value = "The risk-neutral drift at 0. Ours", min = 0, max = 1)
            double theta,

            @Meaning(value = "The volatility, per root of the factor. Ours", min = 0.0001, max = 1)
            double sigma,

            @Meaning(value = "The real-world addition to the drift. Ours", min = -1, max = 1)
            double lambda0,

            @Meaning(value = "The real-world reduction of the speed. Ours", unit = "a year", min = -15, max = 15)
            double lambda1) {}

    /** Below k, a spot rate s becomes k + m(s) (s - k). */
    @API(status = INTERNAL)
    public record Floor(
            @Meaning(value = "The rate below which the floor acts", unit = "decimal a year", positive = true, max = 0.1)
            double k,

            @Meaning(value = "The share of a fall that is kept just below k", positive = true, max = 1)
            double mbar,

            @Meaning(value = "The unfloored rate that becomes 0", unit = "decimal a year", min = -0.3, max = 0)
            double s0,

            @Meaning(
                    value = "The unfloored rate below which the share stays constant",
                    unit = "decimal a year",
                    min = -0.5,
                    max = 0)
            double smin,

            @Meaning(
                    value = "What smin becomes. Derived from Conning's other values",
                    unit = "decimal a year",
                    min = -0.5,
                    max = 0)
            double rmin) {}

    /** The variance V, the jumps and the dividend yield D. */
    @API(status = INTERNAL)
    public record Equity(
            @Meaning(value = "The drift without variance. Ours", unit = "decimal a year", min = -0.5, max = 0.5)
            double mu0,

            @Meaning(value = "The drift for each unit of variance. Ours", min = -20, max = 20)
            double mu1,

            @Meaning(value = "The variance's drift at 0. Ours", positive = true, max = 1)
            double alpha,

            @Meaning(value = "The variance's speed of reversion. Ours", unit = "a year", positive = true, max = 20)
            double beta,

            @Meaning(value = "The volatility of the variance. Ours", min = 0.001, max = 2)
            double sigma,

            @Meaning(value = "The correlation of price and variance. Ours", min = -1, max = 1)
            double rho,

            @Meaning(value = "Jumps a year for each unit of variance. Ours", min = 0, max = 500)
            double lambda,

            @Meaning(value = "The mean of a jump's logarithm. Ours", min = -1, max = 1)
            double muJ,

            @Meaning(value = "The deviation of a jump's logarithm. Ours", min = 0, max = 1)
            double sigmaJ,

            @Meaning(value = "The dividend yield's speed of reversion. Ours", unit = "a year", min = 0, max = 20)
            double kappaD,

            @Meaning(
                    value = "The dividend yield's target, jumps aside. Ours",
                    unit = "decimal a year",
                    min = 0,
                    max = 0.3)
            double alphaD,

            @Meaning(value = "The target's share of a Treasury yield, where that is positive. Ours", min = 0, max = 2)
            double thetaD,

            @Meaning("The Treasury yield that thetaD multiplies. Ours")
            Tenor tenorD,

            @Meaning(value = "The dividend yield's volatility, per root of the yield. Ours", min = 0, max = 1)
            double sigmaD,

            @Meaning(value = "The correlation of price and dividend yield. Ours", min = -1, max = 1)
            double rhoD,

            @Meaning(value = "The variance at month 0. If absent, alpha / beta", min = 0, max = 1) @Nullable
            Double startVariance,

            @Meaning(
                    value = "The dividend yield at month 0. If absent, alphaD",
                    unit = "decimal a year",
                    min = 0,
                    max = 0.3)
            @Nullable
            Double startYield) {}

    static final GoesParameters OURS = new GoesParameters(
            new Factor(0.0001, 0.00171, 0.0442, 0.00263, -0.0629),
            new Factor(0.3695, 0.01253, 0.0801, -0.00963, 0.2283),
            new Factor(2.0018, 0.01934, 0.0478, -0.01571, 1.4801),
            -0.0655,
            1,
            null,
            new Floor(0.004, 0.2, -0.024, -0.0655, -0.0099),
            new Equity(
                    0.0552, 1.566, 0.0366, 1.876, 0.255, -0.33, 65, -0.041, 0.049, 0.2, 0.0145, 0, Tenor.Y10, 0.02,
                    -0.9, null, null));

    List<Factor> factors() {
        return List.of(factor1, factor2, factor3);
    }
}

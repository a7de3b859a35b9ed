package io.scengen.model.academy;

import io.scengen.scenario.Meaning;
import org.jspecify.annotations.Nullable;

/**
 * The C-3 Phase I process. With L the log of the 20-year yield, d the 1-year less the 20-year, h the log of the monthly
 * variance and M the mean reversion point:
 *
 * <pre>
 * L' = L - beta (L - ln M) + psi (d + dBar) + exp(h / 2) N1
 * d' = d - gamma (d + dBar) - phi (L - ln M) + sigmaD (rho N1 + sqrt(1 - rho^2) N2)
 * h' = h + lambda (hBar - h) + sigmaH N3
 * </pre>
 */
public record PhaseOneRates(
        @Meaning(
                value = "Level to which the 20-year yield reverts",
                unit = "decimal a year",
                positive = true,
                max = 0.49)
        double meanReversionPoint,

        @Meaning(value = "Reversion strength of the log 20-year yield", unit = "a month", min = 0, max = 1)
        double beta,

        @Meaning("Target of the log of the monthly variance")
        double hBar,

        @Meaning(value = "Reversion strength of the log variance", unit = "a variance step", min = 0, max = 1)
        double lambda,

        @Meaning(value = "Volatility of the log variance", unit = "a variance step", min = 0)
        double sigmaH,

        @Meaning(value = "Target of the spread, 20-year less 1-year", unit = "decimal a year", min = -0.49, max = 0.49)
        double dBar,

        @Meaning(value = "Reversion strength of the spread", unit = "a month", min = 0, max = 1)
        double gamma,

        @Meaning(value = "Volatility of the spread", unit = "decimal a month", min = 0)
        double sigmaD,

        @Meaning("Pull of the spread on the 20-year yield") double psi,
        @Meaning("Pull of the 20-year yield on the spread") double phi,

        @Meaning(value = "Correlation of the 20-year and spread shocks", min = -1, max = 1)
        double rho,

        @Meaning(value = "Months between the steps of the log variance", unit = "months", min = 1)
        int varianceStepMonths,

        @Meaning("Log of the monthly variance at the start. If absent: hBar") @Nullable
        Double initialLogVariance,

        @Meaning(
                value = "Soft cap of the 20-year yield, which binds before the shock. If absent: none",
                unit = "decimal a year",
                positive = true)
        @Nullable
        Double maxLongRate) {}

package io.scengen.model.academy;

import io.scengen.history.MeanReversionFormula;
import io.scengen.history.MeanReversionPoint;
import io.scengen.model.Start;
import io.scengen.random.CorrelationCheck;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Note;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The Academy's stochastic log volatility process. With L the log of the 20-year yield, a the 20-year less the 1-year,
 * v the log of the volatility and M the mean reversion point, each month:
 *
 * <pre>
 * v' = (1 - beta3) v + beta3 ln(tau3) + sigma3 Z3
 * L' = clamp[(1 - beta1) L + beta1 ln(M) + psi (tau2 - a)] + exp(v') Z1
 * a' = (1 - beta2) a + beta2 tau2 + phi (L - ln M) + sigma2 Z2 exp(L)^theta
 * </pre>
 */
public record LogVolatilityRates(
        @Meaning(
                value =
                        "Level to which the 20-year yield reverts. If absent, it follows from the history or the valuation year",
                unit = "decimal a year",
                positive = true,
                max = 0.49)
        @Nullable
        Double meanReversionPoint,

        @Meaning(value = "Reversion strength of the log 20-year yield", unit = "a month", min = 0, max = 1)
        double beta1,

        @Meaning(value = "Reversion strength of the spread", unit = "a month", min = 0, max = 1)
        double beta2,

        @Meaning(value = "Reversion strength of the log volatility", unit = "a month", min = 0, max = 1)
        double beta3,

        @Meaning(value = "Target of the spread, 20-year less 1-year", unit = "decimal a year", min = -0.49, max = 0.49)
        double tau2,

        @Meaning(value = "Target volatility of the log 20-year yield", unit = "a month", min = 0)
        double tau3,

        @Meaning(value = "Volatility of the spread, before scaling by the 20-year yield", unit = "a month", min = 0)
        double sigma2,

        @Meaning(value = "Volatility of the log volatility", unit = "a month", min = 0)
        double sigma3,

        @Meaning("Pull of the spread on the 20-year yield") double psi,
        @Meaning("Pull of the 20-year yield on the spread") double phi,

        @Meaning("Power of the 20-year yield that scales the spread's volatility")
        double theta,

        @Meaning(value = "Correlation of the 20-year and spread shocks", min = -1, max = 1)
        double rho12,

        @Meaning(value = "Correlation of the 20-year and volatility shocks", min = -1, max = 1)
        double rho13,

        @Meaning(value = "Correlation of the spread and volatility shocks", min = -1, max = 1)
        double rho23,

        @Meaning(value = "Volatility of the log 20-year yield at the start", unit = "a month", min = 0)
        double initialVolatility,

        @Meaning(
                value = "Soft floor of the 20-year yield: it binds before the shock",
                unit = "decimal a year",
                positive = true)
        double minLongRate,

        @Meaning(
                value = "Soft cap of the 20-year yield: it binds before the shock",
                unit = "decimal a year",
                positive = true)
        double maxLongRate,

        @Meaning(
                "What the soft bounds hold: the yield after its drift, or, as in the workbook before April 2016, last month's yield")
        Clamp clamp) {

    public enum Clamp implements Labelled {
        AFTER_DRIFT,
        BEFORE_DRIFT
    }

    /** The parameters of the Academy's report of December 2008, which its workbook kept. */
    public static LogVolatilityRates published(Clamp clamp) {
        return new LogVolatilityRates(
                null, 0.00509, 0.02685, 0.04001, 0.01, 0.0287, 0.04148, 0.11489, 0.25164, 0.0002, 1, -0.19197, 0, 0,
                0.0287, 0.0115, 0.18, clamp);
    }

    public LogVolatilityRates withMeanReversionPoint(double point) {
        return new LogVolatilityRates(
                point,
                beta1,
                beta2,
                beta3,
                tau2,
                tau3,
                sigma2,
                sigma3,
                psi,
                phi,
                theta,
                rho12,
                rho13,
                rho23,
                initialVolatility,
                minLongRate,
                maxLongRate,
                clamp);
    }

    double[][] correlations() {
        return new double[][] {{1, rho12, rho13}, {rho12, 1, rho23}, {rho13, rho23, 1}};
    }

    /** Checks the parameters together, and finds the mean reversion point if none is given. */
    LogVolatilityRates complete(Start start, MeanReversionFormula formula, Findings findings) {
        CorrelationCheck.check(correlations(), 3, "/parameters/rho12", findings);
        if (minLongRate > maxLongRate) {
            findings.problem("/parameters/minLongRate", "minLongRate must not exceed maxLongRate.");
        }
        double longRate = start.requiredCurve().at(Tenor.Y20);
        if (longRate < minLongRate || longRate > maxLongRate) {
            findings.warn("The 20-year yield starts at " + Words.percent(longRate) + ", outside the model's bounds of "
                    + Words.percent(minLongRate) + " to " + Words.percent(maxLongRate)
                    + ", and snaps to the nearer one in month 1. Set minLongRate or maxLongRate to avoid that.");
        }
        if (meanReversionPoint != null) {
            return this;
        }
        LocalDate date = start.date();
        String place = "/parameters/meanReversionPoint";
        if (date == null) {
            throw findings.fatal(
                    place,
                    "A curve of your own needs its mean reversion point. Give parameters.meanReversionPoint, or a valuationDate from which to look it up.");
        }
        return withMeanReversionPoint(
                findings.about(
                                Note.Topic.MEAN_REVERSION_POINT,
                                () -> MeanReversionPoint.find(
                                        YearMonth.from(date), start.history(), formula, "/history", findings))
                        .orElseThrow(
                                () -> findings.fatal(
                                        place,
                                        "No mean reversion point is on file for " + date.getYear()
                                                + ". Give parameters.meanReversionPoint, or a history with 600 months of 20-year yields.")));
    }
}

package io.scengen.model.academy;

import io.scengen.model.equity.VolatileEquity;
import io.scengen.random.Correlation;
import io.scengen.random.CorrelationCheck;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Meaning;
import io.scengen.scenario.Tenor;
import java.util.List;

/** The Academy's nine funds. */
public record FundParameters(
        @Meaning("Diversified US equity") VolatileEquity equityUs,
        @Meaning("Diversified international equity") VolatileEquity equityIntl,
        @Meaning("Small or intermediate-risk equity") VolatileEquity equitySmall,
        @Meaning("Aggressive equity") VolatileEquity equityAggressive,
        @Meaning("Money market") BondFund money,
        @Meaning("Intermediate government bonds") BondFund govt,
        @Meaning("Long corporate bonds") BondFund corp,

        @Meaning(value = "Share of government bonds in the fixed income fund; the rest is corporate", min = 0, max = 1)
        double fixedGovtShare,

        @Meaning(value = "Share of US equity in the balanced fund; the rest is fixed income", min = 0, max = 1)
        double balancedEquityShare,

        @Meaning(
                value =
                        "Correlations of the 11 shocks: volatility then return for each equity fund, then the three bond funds",
                min = -1,
                max = 1)
        List<List<Double>> correlation,

        @Meaning(
                value = "Correlation of the 20-year yield's shock with each equity fund's return shock",
                min = -1,
                max = 1)
        double rateCorrelation) {

    static final String MEANING = "The nine funds";
    static final int SHOCKS = 11;

    public static final FundParameters PUBLISHED = new FundParameters(
            VolatileEquity.US,
            new VolatileEquity(0.14506, 0.41676, 0.32634, 0.055, 0.466, -0.9, 0.1688, 0.0354, 0.30, 0.4519),
            new VolatileEquity(0.16341, 0.36320, 0.35789, 0.055, 0.67, -0.95, 0.2049, 0.0403, 0.40, 0.9463),
            new VolatileEquity(0.20201, 0.35277, 0.34302, 0.055, 0.715, -1.0, 0.2496, 0.0492, 0.55, 1.1387),
            new BondFund(Tenor.M3, -0.00445, -0.07148, 0.00370),
            new BondFund(Tenor.Y7, -0.00153, 3.65043, 0.05239),
            new BondFund(Tenor.Y10, 0.00704, 5.81293, 0.08282),
            0.65,
            0.6,
            Correlation.fromLowerTriangle(new double[][] {
                {-0.249},
                {0.318, -0.046},
                {-0.082, 0.630, -0.157},
                {0.625, -0.123, 0.259, -0.063},
                {-0.169, 0.829, -0.050, 0.515, -0.276},
                {0.309, -0.136, 0.236, -0.098, 0.377, -0.142},
                {-0.183, 0.665, -0.074, 0.558, -0.180, 0.649, -0.284},
                {0.023, -0.120, -0.066, -0.105, 0.034, -0.106, 0.026, 0.034},
                {0.075, 0.192, 0.034, 0.130, 0.028, 0.067, 0.006, -0.091, 0.047},
                {0.080, 0.393, 0.044, 0.234, 0.054, 0.267, 0.045, -0.002, -0.028, 0.697}
            }));

    /** A month's simple return is 0.08333 (i + kappa) + beta1 (i - i') + sigma sqrt(i) Z, as its yield goes from i to i'. */
    public record BondFund(
            @Meaning("The par yield that the fund follows") Tenor tenor,

            @Meaning(value = "Spread over that yield", unit = "decimal a year")
            double kappa,

            @Meaning(value = "Duration: the gain for a fall of the yield", unit = "years")
            double beta1,

            @Meaning(value = "Volatility, before scaling by the root of the yield", unit = "a month", min = 0)
            double sigma) {}

    /** With shocks that are independent of the rates', as the Academy published them. */
    public FundParameters(
            VolatileEquity equityUs,
            VolatileEquity equityIntl,
            VolatileEquity equitySmall,
            VolatileEquity equityAggressive,
            BondFund money,
            BondFund govt,
            BondFund corp,
            double fixedGovtShare,
            double balancedEquityShare,
            List<List<Double>> correlation) {
        this(
                equityUs,
                equityIntl,
                equitySmall,
                equityAggressive,
                money,
                govt,
                corp,
                fixedGovtShare,
                balancedEquityShare,
                correlation,
                0);
    }

    /** The correlations of the 20-year yield's shock and, after it, the funds' eleven. */
    double[][] withRateShock() {
        double[][] matrix = new double[SHOCKS + 1][SHOCKS + 1];
        matrix[0][0] = 1;
        for (int row = 0; row < SHOCKS; row++) {
            System.arraycopy(Correlation.toArray(correlation)[row], 0, matrix[row + 1], 1, SHOCKS);
            boolean equityReturn = row % 2 == 1 && row < 2 * equities().size();
            matrix[row + 1][0] = equityReturn ? rateCorrelation : 0;
            matrix[0][row + 1] = matrix[row + 1][0];
        }
        return matrix;
    }

    List<VolatileEquity> equities() {
        return List.of(equityUs, equityIntl, equitySmall, equityAggressive);
    }

    List<BondFund> bonds() {
        return List.of(money, govt, corp);
    }

    void check(Findings findings) {
        String place = "/parameters/funds/";
        equityUs.check(place + "equityUs", findings);
        equityIntl.check(place + "equityIntl", findings);
        equitySmall.check(place + "equitySmall", findings);
        equityAggressive.check(place + "equityAggressive", findings);
        int before = findings.problemCount();
        CorrelationCheck.check(Correlation.toArray(correlation), SHOCKS, place + "correlation", findings);
        if (rateCorrelation != 0 && findings.problemCount() == before) {
            CorrelationCheck.check(withRateShock(), SHOCKS + 1, place + "rateCorrelation", findings);
        }
    }
}

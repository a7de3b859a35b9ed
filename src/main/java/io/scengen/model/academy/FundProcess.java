package io.scengen.model.academy;

import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Fund;
import java.util.Arrays;

/** The wealth of the nine funds for a block. */
final class FundProcess {
    /** The workbook's twelfth. */
    private static final double MONTHLY_INCOME = 0.08333;

    private final FundParameters funds;
    private final FundShocks shocks;
    private final ParCurves curves;
    private final double[][] wealth;
    private final double[][] growth;
    private final double[][] equityGrowth;
    private final double[][] bondShocks;
    private final double[][] lastYields;
    private final double[] yields;

    FundProcess(FundParameters funds, FundShocks shocks, ParCurves curves, Lanes lanes) {
        this.funds = funds;
        this.shocks = shocks;
        this.curves = curves;
        wealth = Fund.ALL.stream().map(fund -> lanes.filled(1)).toArray(double[][]::new);
        growth = lanes.rows(wealth.length);
        equityGrowth = Arrays.copyOf(growth, funds.equities().size());
        bondShocks = lanes.rows(funds.bonds().size());
        lastYields = lanes.rows(bondShocks.length);
        yields = lanes.row();
        for (int bond = 0; bond < lastYields.length; bond++) {
            curves.write(funds.bonds().get(bond).tenor(), lastYields[bond]);
        }
    }

    /** Called after the curves have moved to the month. */
    void advance(int month) {
        shocks.next(month, equityGrowth, bondShocks);
        for (int bond = 0; bond < lastYields.length; bond++) {
            FundParameters.BondFund fund = funds.bonds().get(bond);
            double[] bondGrowth = growth[Fund.FUND_MONEY.ordinal() + bond];
            curves.write(fund.tenor(), yields);
            Vectors.affine(
                    1 + MONTHLY_INCOME * fund.kappa(),
                    MONTHLY_INCOME + fund.beta1(),
                    lastYields[bond],
                    -fund.beta1(),
                    yields,
                    bondGrowth);
            addNoise(fund.sigma(), lastYields[bond], bondShocks[bond], bondGrowth);
            Vectors.copy(yields, lastYields[bond]);
        }
        blend(Fund.FUND_FIXED, funds.fixedGovtShare(), Fund.FUND_GOVT, Fund.FUND_CORP);
        blend(Fund.FUND_BALANCED, funds.balancedEquityShare(), Fund.EQUITY_US, Fund.FUND_FIXED);
        for (int fund = 0; fund < wealth.length; fund++) {
            Vectors.multiply(growth[fund], wealth[fund]);
        }
    }

    double[] wealth(int fund) {
        return wealth[fund];
    }

    /** A start yield below zero gives no noise. */
    private static void addNoise(double sigma, double[] lastYield, double[] shock, double[] bondGrowth) {
        for (int i = 0; i < bondGrowth.length; i++) {
            bondGrowth[i] += sigma * Math.sqrt(Math.max(0.0, lastYield[i])) * shock[i];
        }
    }

    private void blend(Fund mixed, double share, Fund first, Fund second) {
        Vectors.affine(0, share, growth[first.ordinal()], 1 - share, growth[second.ordinal()], growth[mixed.ordinal()]);
    }
}

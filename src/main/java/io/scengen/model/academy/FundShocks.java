package io.scengen.model.academy;

import io.scengen.model.equity.VolatileEquityProcess;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import java.util.List;

/** What moves a block's funds each month, besides the yields. */
@FunctionalInterface
interface FundShocks {
    /** Fills the growth factors of the four equity funds and the shocks of the three bond funds. */
    void next(int month, double[][] equityGrowth, double[][] bondShocks);

    static FundShocks random(FundParameters funds, Lanes lanes) {
        Normals normals = lanes.normals(AcademySimulation.FUND_STREAM);
        Correlation correlation = new Correlation(Correlation.toArray(funds.correlation()));
        double[][] shocks = lanes.rows(FundParameters.SHOCKS);
        List<VolatileEquityProcess> equities = funds.equities().stream()
                .map(fund -> new VolatileEquityProcess(fund, lanes))
                .toList();
        double[] logReturns = lanes.row();
        return (month, equityGrowth, bondShocks) -> {
            normals.next(shocks);
            correlation.apply(shocks);
            for (int fund = 0; fund < equityGrowth.length; fund++) {
                equities.get(fund).advance(shocks[2 * fund], shocks[2 * fund + 1], logReturns);
                PortableMath.exp(logReturns, equityGrowth[fund]);
            }
            for (int fund = 0; fund < bondShocks.length; fund++) {
                Vectors.copy(shocks[2 * equityGrowth.length + fund], bondShocks[fund]);
            }
        };
    }
}

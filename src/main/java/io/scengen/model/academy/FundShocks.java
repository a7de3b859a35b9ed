package io.scengen.model.academy;

import io.scengen.model.equity.VolatileEquityProcess;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Correlation;
import io.scengen.random.Lanes;
import io.scengen.random.Normals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What moves a block's funds each month, besides the yields. */
@FunctionalInterface
interface FundShocks {
    /** Fills the growth factors of the four equity funds and the shocks of the three bond funds. */
    void next(int month, double[][] equityGrowth, double[][] bondShocks);

    static FundShocks random(FundParameters funds, Lanes lanes) {
        double[][] shocks = lanes.rows(FundParameters.SHOCKS);
        Runnable draw = drawing(funds, lanes, shocks);
        List<VolatileEquityProcess> equities = funds.equities().stream()
                .map(fund -> new VolatileEquityProcess(fund, lanes))
                .toList();
        double[] logReturns = lanes.row();
        return (month, equityGrowth, bondShocks) -> {
            draw.run();
            for (int fund = 0; fund < equityGrowth.length; fund++) {
                equities.get(fund).advance(shocks[2 * fund], shocks[2 * fund + 1], logReturns);
                PortableMath.exp(logReturns, equityGrowth[fund]);
            }
            for (int fund = 0; fund < bondShocks.length; fund++) {
                Vectors.copy(shocks[2 * equityGrowth.length + fund], bondShocks[fund]);
            }
        };
    }

    /** Fills the eleven correlated shocks. A second copy of the rates' stream gives the 20-year's shock, its first of three. */
    private static Runnable drawing(FundParameters funds, Lanes lanes, double[][] shocks) {
        Normals normals = lanes.normals(AcademySimulation.FUND_STREAM);
        if (funds.rateCorrelation() == 0) {
            Correlation correlation = new Correlation(Correlation.toArray(funds.correlation()));
            return () -> {
                normals.next(shocks);
                correlation.apply(shocks);
            };
        }
        Normals rateNormals = lanes.normals(AcademySimulation.RATE_STREAM);
        double[][] rateShocks = lanes.rows(3);
        double[][] all = Stream.concat(Stream.<double[]>of(rateShocks[0]), Arrays.stream(shocks))
                .toArray(double[][]::new);
        Correlation correlation = new Correlation(funds.withRateShock());
        return () -> {
            rateNormals.next(rateShocks);
            normals.next(shocks);
            correlation.apply(all);
        };
    }
}

package io.scengen.model.equity;

import io.scengen.model.Model;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;

/** Steps a {@link VolatileEquity} for a block. */
public final class VolatileEquityProcess {
    private static final double SQRT_DT = Math.sqrt(Model.DT);

    private final VolatileEquity fund;
    private final double logTarget;
    private final double logSoftMax;
    private final double logMin;
    private final double logMax;
    private final double[] logVolatility;

    public VolatileEquityProcess(VolatileEquity fund, Lanes lanes) {
        this.fund = fund;
        logTarget = PortableMath.finiteLog(fund.tau());
        logSoftMax = PortableMath.finiteLog(fund.softMaxVolatility());
        logMin = PortableMath.finiteLog(fund.minVolatility());
        logMax = PortableMath.finiteLog(fund.maxVolatility());
        logVolatility = lanes.filled(PortableMath.finiteLog(fund.initialVolatility()));
    }

    /** Moves on a month, and gives that month's log returns. */
    public void advance(double[] volatilityShock, double[] returnShock, double[] logReturns) {
        double kept = 1 - fund.phi();
        double pull = fund.phi() * logTarget;
        double sigma = fund.sigmaV();
        for (int i = 0; i < logVolatility.length; i++) {
            logVolatility[i] = Math.min(logSoftMax, kept * logVolatility[i] + pull) + sigma * volatilityShock[i];
        }
        Vectors.clamp(logMin, logMax, logVolatility);
        PortableMath.exp(logVolatility, logReturns);
        toLogReturns(logReturns, returnShock);
    }

    private void toLogReturns(double[] volatility, double[] shock) {
        double a = fund.a() * Model.DT;
        double b = fund.b() * Model.DT;
        double c = fund.c() * Model.DT;
        for (int i = 0; i < volatility.length; i++) {
            double s = volatility[i];
            volatility[i] = a + s * (b + c * s + SQRT_DT * shock[i]);
        }
    }
}

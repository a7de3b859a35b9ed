package io.scengen.model.equity;

import io.scengen.model.Stepper;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;

/** Wealth from 1, kept as the sum of its log returns. */
final class LogWealth implements Stepper {
    private final LogReturns source;
    private final double[] logReturns;
    private final double[] logWealth;

    @FunctionalInterface
    interface LogReturns {
        void next(int month, double[] out);
    }

    LogWealth(Lanes lanes, LogReturns source) {
        this.source = source;
        logReturns = lanes.row();
        logWealth = lanes.row();
    }

    @Override
    public void advance(int month) {
        source.next(month, logReturns);
        Vectors.addScaled(1, logReturns, logWealth);
    }

    @Override
    public void write(int series, double[] out) {
        PortableMath.exp(logWealth, out);
    }
}

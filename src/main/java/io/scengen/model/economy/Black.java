package io.scengen.model.economy;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.numeric.StandardNormal;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** Black's formula, undiscounted and on a forward of 1. Each option is out of the money: a put up to a strike of 1, and a call above. */
@API(status = INTERNAL)
public final class Black {
    private static final double LOWEST = 1e-6;
    private static final double HIGHEST = 5;

    private Black() {}

    /** The deviation is that of the logarithm at expiry. */
    public static double price(double strike, double deviation) {
        double sign = strike > 1 ? 1 : -1;
        double d = -FastMath.log(strike) / deviation + deviation / 2;
        return sign
                * (StandardNormal.cumulative(sign * d) - strike * StandardNormal.cumulative(sign * (d - deviation)));
    }

    public static double chanceOfExercise(double strike, double deviation) {
        return StandardNormal.cumulative((strike > 1 ? 1 : -1) * (-FastMath.log(strike) / deviation - deviation / 2));
    }

    /** The volatility of a price. One that no volatility up to 500% gives takes the nearer end. */
    public static double volatility(double price, double strike, double years) {
        UnivariateFunction gap = volatility -> price(strike, volatility * Math.sqrt(years)) - price;
        if (Double.isNaN(price)) {
            return price;
        }
        return gap.value(LOWEST) >= 0
                ? 0
                : gap.value(HIGHEST) <= 0
                        ? HIGHEST
                        : new BrentSolver(1e-15, 1e-15, 0).solve(1000, gap, LOWEST, HIGHEST, 0.25);
    }
}

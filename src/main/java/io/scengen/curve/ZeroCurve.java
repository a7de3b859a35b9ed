package io.scengen.curve;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** Today's price P(t) of 1 that is due in t years. */
@API(status = INTERNAL)
public interface ZeroCurve {
    double logPrice(double years);

    /** The instantaneous forward rate, taken from the right at a node. */
    double forward(double years);

    default double price(double years) {
        return FastMath.exp(logPrice(years));
    }

    default double annualSpot(double years) {
        return StrictMath.expm1(-logPrice(years) / years);
    }
}

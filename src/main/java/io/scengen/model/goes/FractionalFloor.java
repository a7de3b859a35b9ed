package io.scengen.model.goes;

import io.scengen.scenario.Words;
import java.util.Optional;

/**
 * Conning's floor: a spot rate that lies d below k is lifted to k - m d. The share m falls in a straight line from mbar at k to m0 at
 * s0, goes in another to mmin at smin, and stays there.
 */
final class FractionalFloor {
    private final GoesParameters.Floor floor;
    private final double d0;
    private final double dmin;
    private final double m0;
    private final double mmin;
    private final double r0;
    private final double rmin;

    FractionalFloor(GoesParameters.Floor floor) {
        this.floor = floor;
        d0 = floor.k() - floor.s0();
        dmin = floor.k() - floor.smin();
        m0 = floor.k() / d0;
        mmin = (floor.k() - floor.rmin()) / dmin;
        r0 = (floor.mbar() - m0) / d0;
        rmin = (m0 - mmin) / (dmin - d0);
    }

    /** What to change so that a lower rate always stays lower, and the floor can be inverted. Empty if it does. */
    Optional<String> fault() {
        if (dmin <= d0) {
            return Optional.of("Keep smin below s0.");
        } else if (floor.mbar() >= 2 * m0) {
            return Optional.of("Keep mbar below 2k / (k - s0), which is " + Words.roughly(2 * m0) + ".");
        }
        // The slope of m d must stay above 0 at both ends of the lower piece.
        double leastShare = m0 * Math.max(1 - (dmin - d0) / d0, dmin / (2 * dmin - d0));
        return mmin > leastShare
                ? Optional.empty()
                : Optional.of("Keep rmin below " + Words.roughly(floor.k() - leastShare * dmin) + ".");
    }

    /** Floors the rates in place. Each max(x, 0) is written (x + |x|) / 2, which vectorises better. The second array is scratch. */
    void apply(double[] rates, double[] depth) {
        double k = floor.k();
        for (int i = 0; i < rates.length; i++) {
            depth[i] = 0.5 * ((k - rates[i]) + Math.abs(k - rates[i]));
        }
        lift(rates, depth, 1 - m0 - r0 * d0 / 2 + rmin * (dmin - d0) / 2, r0 / 2, (rmin - r0) / 2, -rmin / 2);
    }

    /** s += d (1 - m), with 1 - m = c0 + c1 d + c2 |d - d0| + c3 |d - dmin|. */
    private void lift(double[] rates, double[] depth, double c0, double c1, double c2, double c3) {
        double first = d0;
        double second = dmin;
        for (int i = 0; i < rates.length; i++) {
            double d = depth[i];
            rates[i] += d * (c0 + c1 * d + c2 * Math.abs(d - first) + c3 * Math.abs(d - second));
        }
    }

    /** The unfloored rate that gives this one. */
    double invert(double rate) {
        double e = floor.k() - rate;
        if (e <= 0) {
            return rate;
        } else if (rate < floor.rmin()) {
            return floor.k() - e / mmin;
        }
        double slope = rate >= 0 ? floor.mbar() : m0 + rmin * d0;
        return floor.k() - 2 * e / (slope + Math.sqrt(slope * slope - 4 * (rate >= 0 ? r0 : rmin) * e));
    }
}

package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.scengen.model.consistent.IndexVolatility;
import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An index, settled. Its total return is a martingale M times its currency's cash. It is lognormal, or has skew. */
@API(status = INTERNAL)
public final class EconomyIndex {
    final IndexParameters given;
    final int driver;
    final int currency;
    final @Nullable IndexVolatility lognormal;
    final @Nullable Skew skew;

    EconomyIndex(
            IndexParameters given,
            BrownianDrivers drivers,
            FactorSum shortRate,
            String place,
            String placeOfCorrelation) {
        this.given = given;
        driver = drivers.of(given.name());
        currency = drivers.home(driver);
        skew = given.heston() == null ? null : new Skew(given.name(), drivers, shortRate, placeOfCorrelation);
        lognormal = skew != null
                ? null
                : shortRate.volatilityOf(driver, given.volatility(), given.impliedVolatilities(), place);
    }

    public String name() {
        return given.name();
    }

    public int driver() {
        return driver;
    }

    public boolean hasSkew() {
        return skew != null;
    }

    /** Black's volatility, at a strike that is a share of the forward. */
    public double impliedVolatility(int expiry, double strike) {
        return skew != null
                ? skew.prices(requireNonNull(given.heston()), given.jumps(), expiry, SkewPrices.Grid.FINE)
                        .volatility(strike)
                : requireNonNull(lognormal).implied(expiry);
    }

    /** The s of its lognormal part, in the month that ends at this one. */
    double volatility(int month) {
        return lognormal != null
                ? lognormal.in(month)
                : Math.sqrt(requireNonNull(given.heston()).meanVariance(month));
    }

    /** The variance of the Gaussian part of its logarithm. */
    double gaussianVariance(int month) {
        return skew != null
                ? skew.gaussianVariance(requireNonNull(given.heston()), month)
                : FastMath.pow(impliedVolatility(month, 1), 2) * month / 12;
    }
}

package io.scengen.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** How a yield is quoted. It has {@link Series.Basis}'s values, and par yields with annual coupons. */
@API(status = INTERNAL)
public enum YieldBasis implements Labelled {
    BOND_EQUIVALENT,
    ANNUAL_SPOT,
    CONTINUOUS_SPOT,
    ANNUAL_PAR;

    public static YieldBasis of(Series.Basis basis) {
        return valueOf(basis.name());
    }

    public boolean isSpot() {
        return this == ANNUAL_SPOT || this == CONTINUOUS_SPOT;
    }

    /** The basis that compounds alike. */
    public Series.Basis compounding() {
        return this == ANNUAL_PAR ? Series.Basis.ANNUAL_SPOT : Series.Basis.valueOf(name());
    }
}

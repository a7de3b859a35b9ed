package io.scengen.projection;

import io.scengen.scenario.Labelled;

/** The seven guarantees of Chueh's slides, each with its yearly fee and the age at which its base stops growing. */
public enum Guarantee implements Labelled {
    GMDB_ROP(0.0005, 80),
    GMDB_ROLLUP(0.0020, 80),
    GMDB_RATCHET(0.0015, 80),
    GMDB_MAX(0.0025, 80),
    GMDB_EDB(0.0025, 80),
    GMIB_ROLLUP(0.0035, 80),
    GMIB_MAX(0.0045, 75);

    /** The enhanced benefit is this share of the gain, up to this share of the premium. */
    private static final double ENHANCEMENT = 0.4;

    private final double fee;
    private final int freezeAge;

    Guarantee(double fee, int freezeAge) {
        this.fee = fee;
        this.freezeAge = freezeAge;
    }

    double fee() {
        return fee;
    }

    int freezeAge() {
        return freezeAge;
    }

    boolean rollsUp() {
        return this == GMDB_ROLLUP || this == GMDB_MAX || paysIncome();
    }

    boolean ratchets() {
        return this == GMDB_RATCHET || this == GMDB_MAX || this == GMIB_MAX;
    }

    boolean paysIncome() {
        return this == GMIB_ROLLUP || this == GMIB_MAX;
    }

    /** What a death costs beyond the account. */
    double deathCost(double base, double account, double premium) {
        double shortfall = Math.max(0, (this == GMIB_MAX ? premium : base) - account);
        return shortfall + (this == GMDB_EDB ? ENHANCEMENT * Math.min(premium, Math.max(0, account - premium)) : 0);
    }
}

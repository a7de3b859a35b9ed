package io.scengen.model.economy;

import static java.util.Objects.requireNonNull;

import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import java.util.Arrays;

/** A bond fund in a block of scenarios. Each month it buys zero-coupon bonds of its term, and sells them a month later. */
final class FundPaths {
    private final ZonePaths paths;
    private final int term;
    private final boolean linked;
    private final boolean realWorld;

    /** -1 if it is riskless. */
    private final int rating;

    /** Its value is exp(logarithm) x survived, and times the price index if it is linked. */
    private final double[] logarithm;

    private final double[] survived;
    private final double[] scratch;

    FundPaths(EconomyParameters.BondFund fund, ZonePaths paths, boolean realWorld, Lanes lanes) {
        this.paths = paths;
        this.realWorld = realWorld;
        term = fund.term().months();
        linked = fund.isLinked();
        rating = fund.rating() == null
                ? -1
                : requireNonNull(paths.zone.credit).given.ratings().indexOf(fund.rating());
        logarithm = lanes.row();
        survived = lanes.filled(1);
        scratch = lanes.row();
    }

    /** Before the month's step. */
    void buy() {
        addBond(term, -1);
        if (rating >= 0) {
            requireNonNull(paths.zone.credit).survival.at(rating, term, paths.credit, null, paths.work, scratch);
            for (int i = 0; i < survived.length; i++) {
                survived[i] /= scratch[i];
            }
        }
    }

    /** After it. In the real world, a rated fund also earns the loss that is priced and not suffered. */
    void sell(int month) {
        addBond(term - 1, 1);
        if (rating >= 0) {
            CreditRisk credit = requireNonNull(paths.zone.credit);
            credit.survival.at(rating, term - 1, paths.credit, paths.tick, paths.work, scratch);
            Vectors.multiply(scratch, survived);
            if (realWorld) {
                Vectors.affine(
                        credit.residual(rating, month) - credit.residual(rating, month - 1),
                        1,
                        logarithm,
                        credit.premium(rating),
                        paths.tick,
                        logarithm);
            }
        }
    }

    private void addBond(int months, double sign) {
        if (linked) {
            paths.logRealBond(months, scratch);
        } else {
            paths.rates.logBond(months, scratch);
        }
        Vectors.addScaled(sign, scratch, logarithm);
    }

    void value(double[] out) {
        Arrays.fill(scratch, 0);
        if (linked) {
            paths.logPriceIndex(scratch);
        }
        Vectors.addScaled(1, logarithm, scratch);
        PortableMath.exp(scratch, out);
        Vectors.multiply(survived, out);
    }
}

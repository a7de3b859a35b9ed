package io.scengen.model.cassoa;

import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Tenor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A block's ten nominal yields, as zero rates or as par yields. */
final class NominalYields {
    private final CasSoaParameters parameters;
    private final TermStructure terms;
    private final @Nullable Curve start;
    private final TermStructure.Factors factors;
    private final double[] exponent;
    private final double[] discount;
    private final double[] annuity;
    private int summedMonth = -1;
    private int summedTenor;

    NominalYields(
            CasSoaParameters parameters,
            TermStructure terms,
            @Nullable Curve start,
            TermStructure.Factors factors,
            Lanes lanes) {
        this.parameters = parameters;
        this.terms = terms;
        this.start = start;
        this.factors = factors;
        exponent = lanes.row();
        discount = lanes.row();
        annuity = lanes.row();
    }

    void write(int month, Tenor tenor, double[] out) {
        int tenorMonths = (int) (12 * tenor.years());
        Curve given = month == 0 ? start : null;
        if (parameters.yields() == CasSoaParameters.Yields.SPOT) {
            terms.nominalExponents(month, tenorMonths, 1 / tenor.years(), factors, out);
        } else if (given != null) {
            Arrays.fill(out, given.at(tenor));
        } else if (tenor == Tenor.M3) {
            // 2 (P^-2 - 1): a quarter's growth, compounded to a half-year.
            terms.nominalExponents(month, tenorMonths, 2, factors, exponent);
            PortableMath.exp(exponent, out);
            Vectors.affine(-2, 2, out, out);
        } else {
            parYields(month, tenorMonths, out);
        }
        if (parameters.floorNominal() && given == null) {
            Vectors.atLeast(0, out);
        }
    }

    /** Tenors mostly come in ascending order, so the sum of the discount factors carries on from the last. */
    private void parYields(int month, int tenorMonths, double[] out) {
        if (month != summedMonth || tenorMonths < summedTenor) {
            Arrays.fill(annuity, 0);
            summedMonth = month;
            summedTenor = 0;
        }
        while (summedTenor < tenorMonths) {
            summedTenor += 6;
            terms.nominalExponents(month, summedTenor, -1, factors, exponent);
            PortableMath.exp(exponent, discount);
            Vectors.addScaled(1, discount, annuity);
        }
        for (int i = 0; i < out.length; i++) {
            out[i] = 2 * (1 - discount[i]) / annuity[i];
        }
    }
}

package io.scengen.model.academy;

import io.scengen.model.ParBootstrap;
import io.scengen.numeric.PortableMath;
import io.scengen.numeric.Vectors;
import io.scengen.random.Lanes;
import io.scengen.scenario.Tenor;
import org.apache.commons.math3.util.FastMath;

/** Annual effective spot rates from a block's par yields. The 3-month and 6-month are only converted. */
final class SpotCurves {
    private final ParCurves curves;
    private final double[][] par;
    private final double[][] discounts;
    private final double[] exponent;
    private boolean current;

    SpotCurves(ParCurves curves, Lanes lanes) {
        this.curves = curves;
        par = lanes.rows(Tenor.COUNT);
        discounts = lanes.rows(ParBootstrap.HALF_YEARS);
        exponent = lanes.row();
    }

    /** Says that the par yields have moved. */
    void invalidate() {
        current = false;
    }

    void write(Tenor tenor, double[] out) {
        if (!current) {
            Tenor.ALL.forEach(each -> curves.write(each, par[each.ordinal()]));
            ParBootstrap.discountFactors(par, discounts);
            current = true;
        }
        if (tenor.years() < 1) {
            double[] yields = par[tenor.ordinal()];
            for (int i = 0; i < out.length; i++) {
                out[i] = yields[i] * (1 + yields[i] / 4);
            }
            return;
        }
        double[] factors = discounts[(int) (2 * tenor.years()) - 1];
        for (int i = 0; i < out.length; i++) {
            exponent[i] = -FastMath.log(factors[i]) / tenor.years();
        }
        PortableMath.exp(exponent, out);
        Vectors.affine(-1, 1, out, out);
    }
}

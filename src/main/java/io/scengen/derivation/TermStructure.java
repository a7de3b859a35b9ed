package io.scengen.derivation;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Where the prices of zero-coupon bonds come from, at each date of each scenario. */
interface TermStructure {
    /** Those of a block, at whichever date the cursor stands. */
    Prices in(Cursor cursor);

    /** How many months a term lies from the nearest one whose price is known. */
    default int gap(int term) {
        return 0;
    }

    @FunctionalInterface
    interface Prices {
        /** Writes the price of 1 that is due in so many months, at least one. */
        void write(int term, double[] out);

        /** With a spread on the annual spot rates: (P^(-1/n) + spread)^-n. */
        default Prices plus(@Nullable Double spread) {
            return spread == null || spread == 0
                    ? this
                    : (term, out) -> {
                        write(term, out);
                        double years = term / 12.0;
                        double added = spread;
                        Arrays.setAll(
                                out,
                                i -> FastMath.exp(
                                        -years * FastMath.log(FastMath.exp(-FastMath.log(out[i]) / years) + added)));
                    };
        }
    }
}

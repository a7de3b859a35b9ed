package io.scengen.curve;

import java.util.function.DoubleUnaryOperator;

/** A curve that is given by its annual spot rate at every term above 0, in years. */
record SpotCurve(DoubleUnaryOperator spots) implements ZeroCurve {
    /** In years. The difference quotient errs by about 1e-10, from this and from rounding. */
    private static final double STEP = 1e-4;

    @Override
    public double logPrice(double years) {
        return years == 0 ? 0 : -years * StrictMath.log1p(spots.applyAsDouble(years));
    }

    /** A one-sided difference of second order. */
    @Override
    public double forward(double years) {
        return (3 * logPrice(years) - 4 * logPrice(years + STEP) + logPrice(years + 2 * STEP)) / (2 * STEP);
    }
}

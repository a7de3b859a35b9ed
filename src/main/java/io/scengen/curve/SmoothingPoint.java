package io.scengen.curve;

import java.util.NavigableMap;

/**
 * Solvency II's extrapolation from 2027. Beyond the first smoothing point s, P(s + h) = P(s) exp(-w h - (L - w) (1 - exp(-alpha h)) /
 * alpha), with w = ln(1 + UFR) and L the last liquid forward rate.
 */
record SmoothingPoint(ZeroCurve liquid, double point, double lastForward, double ultimate, double alpha)
        implements ZeroCurve {
    /** The weights are by month. The first is at s, and weighs the year before it; each later one weighs the forward rate from s. */
    static SmoothingPoint of(ZeroCurve liquid, NavigableMap<Integer, Double> weights, double ufr, double alpha) {
        double point = weights.firstKey() / 12.0;
        double lastForward = weights.entrySet().stream()
                .mapToDouble(weight -> {
                    double other = weight.getKey().equals(weights.firstKey()) ? point - 1 : weight.getKey() / 12.0;
                    return weight.getValue() * (liquid.logPrice(point) - liquid.logPrice(other)) / (other - point);
                })
                .sum();
        return new SmoothingPoint(liquid, point, lastForward, StrictMath.log1p(ufr), alpha);
    }

    @Override
    public double logPrice(double years) {
        double beyond = years - point;
        return beyond <= 0
                ? liquid.logPrice(years)
                : liquid.logPrice(point)
                        - ultimate * beyond
                        + (lastForward - ultimate) * StrictMath.expm1(-alpha * beyond) / alpha;
    }

    @Override
    public double forward(double years) {
        return years < point
                ? liquid.forward(years)
                : ultimate + (lastForward - ultimate) * StrictMath.exp(-alpha * (years - point));
    }
}

package io.scengen.model.economy;

import io.scengen.model.consistent.ConsistentParameters;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Shifts the volatility of every currency's rate factors, and of every index in both measures. */
record VolatilityShifts(DoubleUnaryOperator ofRates, DoubleUnaryOperator ofIndices) {
    EconomyParameters applyTo(EconomyParameters given) {
        Views views = given.views();
        return new EconomyParameters(
                given.measure(),
                given.currencies().stream().map(this::shifted).toList(),
                given.indices().stream().map(this::shifted).toList(),
                given.bondFunds(),
                given.drivers(),
                given.correlation(),
                views == null
                        ? null
                        : new Views(
                                each(views.indices(), this::shifted),
                                views.currencies(),
                                views.drivers(),
                                views.correlation()),
                given.tenors());
    }

    private CurrencyParameters shifted(CurrencyParameters currency) {
        return currency.factors() == null
                ? currency
                : currency.with(
                        currency.discountCurve(),
                        currency.factors().stream()
                                .map(factor -> new ConsistentParameters.Factor(
                                        factor.meanReversion(), ofRates.applyAsDouble(factor.volatility())))
                                .toList());
    }

    private IndexParameters shifted(IndexParameters index) {
        IndexParameters.Heston heston = index.heston();
        return new IndexParameters(
                index.name(),
                index.currency(),
                index.dividendYield(),
                index.volatility() == null ? null : ofIndices.applyAsDouble(index.volatility()),
                each(index.impliedVolatilities(), ofIndices::applyAsDouble),
                heston == null
                        ? null
                        : new IndexParameters.Heston(
                                variance(heston.initialVariance()),
                                variance(heston.longRunVariance()),
                                heston.meanReversion(),
                                heston.volatilityOfVariance(),
                                heston.correlation()),
                index.jumps());
    }

    private Views.OfIndex shifted(Views.OfIndex view) {
        return new Views.OfIndex(
                view.expectedReturn(), view.basis(), ofIndices.applyAsDouble(view.volatility()), view.keepSkew());
    }

    /** Its root is shifted. A root below 0 keeps its sign, so that it is refused. */
    private double variance(double given) {
        double root = ofIndices.applyAsDouble(Math.sqrt(given));
        return Math.abs(root - Math.sqrt(given)) < 1e-14 ? given : root * Math.abs(root);
    }

    private static <V> @Nullable Map<String, V> each(@Nullable Map<String, V> given, UnaryOperator<V> change) {
        if (given == null) {
            return null;
        }
        Map<String, V> changed = new LinkedHashMap<>(given);
        changed.replaceAll((key, value) -> change.apply(value));
        return changed;
    }
}

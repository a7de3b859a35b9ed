package io.scengen.model.economy;

import io.scengen.curve.DiscountCurve;
import io.scengen.model.Preset;
import io.scengen.model.consistent.ConsistentParameters;
import io.scengen.random.Correlation;
import io.scengen.scenario.Curve;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Tenor;
import io.scengen.scenario.Term;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A euro economy with dollar assets. Every figure is ours, and only illustrative. */
final class EconomyPresets {
    /** For a currency that gives none, in real-world. */
    static final List<ConsistentParameters.Factor> FACTORS = List.of(new ConsistentParameters.Factor(0.03, 0.007));

    static final List<CurrencyParameters> CURRENCIES = List.of(
            new CurrencyParameters(
                    "EUR",
                    null,
                    FACTORS,
                    null,
                    null,
                    new CurrencyParameters.Inflation(both("1y", 0.018, "10y", 0.021), 0.2, 0.006, 0.01),
                    new CurrencyParameters.Credit(
                            List.of("A", "BBB"),
                            List.of(List.of(0.95, 0.049, 0.001), List.of(0.06, 0.935, 0.005)),
                            0.4,
                            both("A", both("2y", 0.006, "10y", 0.009), "BBB", both("2y", 0.01, "10y", 0.014)),
                            0.25,
                            0.4)),
            new CurrencyParameters(
                    "USD",
                    DiscountCurve.ofSpots(null, Map.of("10y", 0.04))
                            .build(new Findings())
                            .stated(),
                    List.of(new ConsistentParameters.Factor(0.05, 0.009)),
                    null,
                    new CurrencyParameters.ExchangeRate(0.09, null),
                    null,
                    null));

    static final List<IndexParameters> INDICES = List.of(
            new IndexParameters(
                    "equity",
                    null,
                    0.03,
                    null,
                    null,
                    new IndexParameters.Heston(0.03, 0.05, 0.4, 0.35, -0.7),
                    new IndexParameters.Jumps(0.1, -0.15, 0.1)),
            new IndexParameters("sp500", "USD", null, 0.18, null, null, null));

    static final List<List<Double>> CORRELATION = Correlation.fromLowerTriangle(
            new double[] {0.2}, new double[] {0.1, 0.7}, new double[] {-0.2, -0.2, -0.3}, new double[] {
                -0.2, -0.5, -0.4, 0.2
            });

    static final Views VIEWS = new Views(
            both(
                    "equity",
                    new Views.OfIndex(0.07, null, 0.17, null),
                    "sp500",
                    new Views.OfIndex(0.06, Views.Basis.GEOMETRIC, 0.16, null)),
            both(
                    "EUR",
                    new Views.OfCurrency(
                            List.of(new Views.YieldPath(new Term(12), Map.of("10y", 0.02))),
                            null,
                            Map.of("1y", 0.02),
                            null,
                            null),
                    "USD",
                    new Views.OfCurrency(null, null, null, null, new Views.OfExchangeRate(0.0, null))),
            null,
            null);

    /** A flat annual spot rate of 2.5%, as bond-equivalent par yields. */
    private static final Curve CURVE = Curve.interpolated(Map.of(Tenor.Y10, 2 * (Math.sqrt(1.025) - 1)));

    static final List<Preset<EconomyParameters>> ALL = List.of(
            preset(
                    EconomyParameters.Measure.RISK_NEUTRAL,
                    "Euros and dollars at market prices, with inflation, credit and skew. Its figures are illustrative"),
            preset(
                    EconomyParameters.Measure.REAL_WORLD,
                    "The same economy on views of returns, yields and inflation. Its figures are illustrative"));

    private EconomyPresets() {}

    private static Preset<EconomyParameters> preset(EconomyParameters.Measure measure, String description) {
        return new Preset<>(
                measure.label(),
                description,
                new EconomyParameters(
                        measure,
                        CURRENCIES,
                        INDICES,
                        List.of(new EconomyParameters.BondFund("corporate", new Term(60), null, "A", null)),
                        List.of("rates", "equity", "sp500", "usd_fx", "credit_factor"),
                        CORRELATION,
                        VIEWS,
                        Tenor.ALL.stream()
                                .map(tenor -> new Term((int) (12 * tenor.years())))
                                .toList()),
                null,
                CURVE);
    }

    /** In this order, which Map.of would not keep from one run to the next. */
    private static <V> Map<String, V> both(String key, V value, String nextKey, V nextValue) {
        Map<String, V> map = new LinkedHashMap<>(Map.of(key, value));
        map.put(nextKey, nextValue);
        return Collections.unmodifiableMap(map);
    }
}

package io.scengen.model.market;

import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/** The parameters of {@link MarketGbm}. */
public record MarketParameters(
        @Meaning("The assets, each as {name, spot, forwards, volatilities}")
        List<Asset> assets,

        @Meaning("How the nulls among the forwards and volatilities are filled")
        Quotes interpolation,

        @Meaning(value = "Correlations between the assets' shocks. If absent: none", min = -1, max = 1) @Nullable
        List<List<Double>> correlation,

        @Meaning("Cox-Ingersoll-Ross short rate") ShortRate shortRate,

        @Meaning(value = "Correlation of the short rate's shock with that of each asset", min = -1, max = 1)
        double rateCorrelation,

        @Meaning("Whether prices are shocked in month 1") boolean shockFirstMonth,

        @Meaning(
                "What a volatility is: monthly, that month's own, or implied, that of an option which expires then. If absent: monthly")
        @Nullable
        VolatilityQuotes volatilityQuotes) {
    public MarketParameters(
            List<Asset> assets,
            Quotes interpolation,
            @Nullable List<List<Double>> correlation,
            ShortRate shortRate,
            double rateCorrelation,
            boolean shockFirstMonth) {
        this(assets, interpolation, correlation, shortRate, rateCorrelation, shockFirstMonth, null);
    }

    public enum VolatilityQuotes implements Labelled {
        MONTHLY,
        IMPLIED
    }

    /** Each month's own volatility. It is NaN where implied quotes would need a negative variance. */
    double[] monthlyVolatilities(Asset asset, int months) {
        if (volatilityQuotes != VolatilityQuotes.IMPLIED) {
            return interpolation.fill(null, asset.volatilities(), months);
        }
        // Total variance is linear between quotes. Beyond the last, the implied volatility stays flat.
        double[] flat = interpolation.fill(
                null,
                asset.volatilities(),
                Math.max(months, asset.volatilities().size()));
        int last = lastQuote(asset);
        List<@Nullable Double> totals = new ArrayList<>();
        for (int month = 1; month < flat.length; month++) {
            totals.add(
                    month > last || asset.volatilities().get(month - 1) != null
                            ? flat[month] * flat[month] * month
                            : null);
        }
        double[] total = Quotes.LINEAR.fill(0.0, totals, months);
        return IntStream.rangeClosed(0, months)
                .mapToDouble(month -> month == 0 ? 0 : total[month] - total[month - 1])
                .map(variance -> Math.sqrt(Math.abs(variance) < 1e-14 ? 0 : variance))
                .toArray();
    }

    /** The month of an asset's last volatility. */
    static int lastQuote(Asset asset) {
        return IntStream.rangeClosed(1, asset.volatilities().size())
                .filter(month -> asset.volatilities().get(month - 1) != null)
                .max()
                .orElse(0);
    }

    public record Asset(
            @Meaning("The name of its series") String name,

            @Meaning(value = "The price at month 0", positive = true)
            double spot,

            @Meaning(value = "Forward prices by month from 1; null for a gap. If absent: the spot", positive = true)
            @Nullable
            List<@Nullable Double> forwards,

            @Meaning(value = "Volatilities by month from 1; null for a gap", unit = "decimal a year", min = 0, max = 5)
            List<@Nullable Double> volatilities) {

        List<@Nullable Double> quotedForwards() {
            return forwards == null ? new ArrayList<>() : forwards;
        }
    }

    /** r' = r + speed (mean - r+) dt + volatility sqrt(r+ dt) Z, with r+ = max(r, 0). */
    public record ShortRate(
            @Meaning(value = "Value in months 0 and 1", unit = "decimal a year", min = 0, max = 0.99)
            double start,

            @Meaning(value = "Level to which it reverts", unit = "decimal a year", min = 0, max = 0.99)
            double mean,

            @Meaning(value = "Reversion speed", unit = "a year", min = 0, max = 12)
            double speed,

            @Meaning(value = "Volatility, before scaling by the root of the rate", unit = "a year", min = 0)
            double volatility) {}

    /** The correlations of the assets' shocks and, last, the short rate's. */
    double[][] shockCorrelations() {
        int rate = assets.size();
        double[][] matrix = MatrixUtils.createRealIdentityMatrix(rate + 1).getData();
        for (int row = 0; row < rate; row++) {
            for (int column = 0; correlation != null && column < rate; column++) {
                matrix[row][column] = correlation.get(row).get(column);
            }
            matrix[row][rate] = rateCorrelation;
            matrix[rate][row] = rateCorrelation;
        }
        return matrix;
    }
}

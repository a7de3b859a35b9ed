package io.scengen.model.cassoa;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/** A real zero rate as a function of the two factors: constant + onShort r + onLong l. */
@API(status = INTERNAL)
public record RealYield(double constant, double onShort, double onLong) {
    /** The zero rate of each maturity, in months. */
    public static List<RealYield> of(
            CasSoaParameters.RealShortRate shortRate,
            MeanReverting longRate,
            double correlation,
            List<Integer> months) {
        BondPrices prices = new BondPrices(
                shortRate.speed(), shortRate.volatility(), longRate, correlation, Collections.max(months));
        return months.stream()
                .map(maturity -> {
                    double constant = prices.exponent(maturity, 0, 0);
                    double perYear = 12.0 / maturity;
                    return new RealYield(
                            perYear * constant,
                            perYear * prices.shortLoading(maturity),
                            perYear * (prices.exponent(maturity, 0, 1) - constant));
                })
                .toList();
    }
}

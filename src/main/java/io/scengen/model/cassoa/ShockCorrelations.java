package io.scengen.model.cassoa;

import io.scengen.scenario.Meaning;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;

/** The correlations between the shocks. A pair that is named nowhere is independent. */
public record ShockCorrelations(
        @Meaning(value = "Inflation and the real short rate", min = -1, max = 1)
        double inflationRealShort,

        @Meaning(value = "The real short and long rates", min = -1, max = 1)
        double realShortRealLong,

        @Meaning(value = "The regimes of large and small stocks", min = -1, max = 1)
        double stockRegimes,

        @Meaning(value = "The returns of large and small stocks", min = -1, max = 1)
        double stockReturns,

        @Meaning(value = "Inflation and the dividend yield", min = -1, max = 1)
        double inflationDividend,

        @Meaning(value = "The dividend yield and large stocks", min = -1, max = 1)
        double dividendLargeStocks,

        @Meaning(value = "Inflation and medical inflation", min = -1, max = 1)
        double inflationMedical,

        @Meaning("Any other pairs, as {first, second, correlation}; they win over the fields above")
        List<Pair> others) {

    public record Pair(
            @Meaning("One shock") Shock first,
            @Meaning("Another") Shock second,

            @Meaning(value = "Their correlation", min = -1, max = 1)
            double correlation) {}

    double[][] matrix() {
        double[][] matrix =
                MatrixUtils.createRealIdentityMatrix(Shock.values().length).getData();
        Stream.concat(
                        Stream.of(
                                new Pair(Shock.INFLATION, Shock.REAL_SHORT, inflationRealShort),
                                new Pair(Shock.REAL_SHORT, Shock.REAL_LONG, realShortRealLong),
                                new Pair(Shock.LARGE_REGIME, Shock.SMALL_REGIME, stockRegimes),
                                new Pair(Shock.LARGE_RETURN, Shock.SMALL_RETURN, stockReturns),
                                new Pair(Shock.INFLATION, Shock.DIVIDEND_YIELD, inflationDividend),
                                new Pair(Shock.DIVIDEND_YIELD, Shock.LARGE_RETURN, dividendLargeStocks),
                                new Pair(Shock.INFLATION, Shock.MEDICAL_INFLATION, inflationMedical)),
                        others.stream())
                .forEach(pair -> {
                    matrix[pair.first().ordinal()][pair.second().ordinal()] = pair.correlation();
                    matrix[pair.second().ordinal()][pair.first().ordinal()] = pair.correlation();
                });
        return matrix;
    }
}

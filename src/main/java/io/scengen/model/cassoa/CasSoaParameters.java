package io.scengen.model.cassoa;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.scengen.model.equity.Regimes;
import io.scengen.scenario.Labelled;
import io.scengen.scenario.Meaning;

/** The parameters of {@link CasSoa}. */
public record CasSoaParameters(
        @Meaning("Inflation") MeanReverting inflation,

        @Meaning("Real short rate, which reverts to the real long rate")
        RealShortRate realShort,

        @Meaning("Real long rate") MeanReverting realLong,

        @Meaning("Large stocks' simple return in excess of the short rate")
        Regimes largeStocks,

        @Meaning("Small stocks' simple return in excess of the short rate")
        Regimes smallStocks,

        @Meaning("Dividend yield") Dividend dividendYield,
        @Meaning("Real estate return") RealEstate realEstate,
        @Meaning("Unemployment") Unemployment unemployment,
        @Meaning("Medical inflation") MeanReverting medicalInflation,
        @Meaning("Correlation of the shocks") ShockCorrelations correlations,
        @Meaning("Whether nominal yields are floored at 0") boolean floorNominal,

        @Meaning("Continuous zero rates, or bond-equivalent par yields")
        Yields yields) {

    public enum Yields implements Labelled {
        SPOT,
        PAR
    }

    public enum Scale implements Labelled {
        LOG,
        LEVEL
    }

    public record RealShortRate(
            @Meaning(value = "Value at month 0", unit = "decimal a year", min = -0.99, max = 0.99)
            double start,

            @Meaning(value = "Reversion speed", unit = "a year", min = 0, max = 12)
            double speed,

            @Meaning(value = "Volatility", unit = "decimal a year", min = 0, max = 5)
            double volatility) {}

    public record Dividend(
            @JsonUnwrapped MeanReverting process,

            @Meaning("Whether its logarithm or its level reverts")
            Scale scale) {}

    public record RealEstate(
            @JsonUnwrapped MeanReverting process,

            @Meaning(value = "The months that the return is quoted for", unit = "months", min = 1)
            int periodMonths) {}

    public record Unemployment(
            @JsonUnwrapped MeanReverting process,

            @Meaning("Phillips term: times the month's change of inflation, times dt")
            double inflationEffect) {}
}

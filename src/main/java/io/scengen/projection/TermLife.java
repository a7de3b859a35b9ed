package io.scengen.projection;

import io.scengen.scenario.Meaning;
import java.util.List;
import java.util.Map;

/** The comparison paper's life test: a single premium is invested, and pays the expected deaths among the survivors. */
public record TermLife(
        @Meaning(value = "The death benefit", min = 0) double face,
        @Meaning(value = "The single premium", min = 0) double premium,

        @Meaning(value = "The chance of death in each year of the term", min = 0, max = 1)
        List<Double> mortality,

        @Meaning(Portfolio.MEANING) Map<String, Double> allocation)
        implements Product {

    /** 1980 CSO, male, age last birthday, 35 to 44. */
    static final TermLife DEFAULT = new TermLife(
            100_000,
            2423,
            List.of(0.00217, 0.00232, 0.00249, 0.00268, 0.00290, 0.00315, 0.00342, 0.00371, 0.00403, 0.00437),
            Portfolio.USUAL);

    @Override
    public Projected project(Context context) {
        double[] claims = new double[mortality.size()];
        double survivors = 1;
        for (int year = 0; year < claims.length; year++) {
            claims[year] = face * survivors * mortality.get(year);
            survivors *= 1 - mortality.get(year);
        }
        return Portfolio.runOff(context, allocation, premium, claims, "/parameters/mortality");
    }
}

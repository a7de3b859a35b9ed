package io.scengen.model.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.MemorySet;
import io.scengen.testing.Sets;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquityTest {
    @Test
    void lognormalWealthHasItsExactDistribution() {
        MemorySet set =
                Sets.generate("{'model':'equity-lognormal','scenarios':100000,'years':10,'step':'year','seed':1}");
        Sets.assertDistributed(
                Sets.at(set, "equity", 120),
                new LogNormalDistribution((0.08 - 0.0128) * 10, 0.16 * Math.sqrt(10))::cumulativeProbability);
        Sets.assertMean(Sets.at(set, "equity", 120), Math.exp(0.8));
    }

    /** Hardy (2001): given the number of volatile months, whose law follows by recursion, log wealth is normal. */
    @ParameterizedTest
    @ValueSource(ints = {1, 12, 60})
    void twoRegimeWealthHasItsExactDistribution(int months) {
        double[] calm = new double[months + 1];
        double[] wild = new double[months + 1];
        calm[0] = 0.059 / 0.07;
        wild[1] = 0.011 / 0.07;
        for (int month = 2; month <= months; month++) {
            for (int count = month; count >= 0; count--) {
                calm[count] = calm[count] * 0.989 + wild[count] * 0.059;
                wild[count] = count == 0 ? 0 : calm[count - 1] * 0.011 + wild[count - 1] * 0.941;
            }
        }
        NormalDistribution normal = new NormalDistribution();
        Sets.assertDistributed(
                Sets.at(
                        Sets.generate("{'model':'equity-rsln2','scenarios':50000,'months':%d,'seed':1}", months),
                        "equity",
                        months),
                wealth -> IntStream.rangeClosed(0, months)
                        .mapToDouble(count -> (calm[count] + wild[count])
                                * normal.cumulativeProbability(
                                        (Math.log(wealth) - 0.008 * (months - count) + 0.011 * count)
                                                / Math.sqrt(0.039 * 0.039 * (months - count) + 0.113 * 0.113 * count)))
                        .sum());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            equity-lognormal | 'volatility':0                           | 0.08
            equity-rsln2     | 'volatility1':0,'switch1':0,'switch2':0  | 0.096
            equity-slv       | 'minVolatility':0,'maxVolatility':0      | 0.055
            """)
    void withoutVolatilityWealthGrowsAtItsDrift(String model, String parameters, double drift) {
        assertThat(
                        Sets.at(
                                Sets.generate("{'model':'%s','scenarios':1,'parameters':{%s}}", model, parameters),
                                "equity",
                                12)[0])
                .isCloseTo(Math.exp(drift), within(1e-14));
    }
}

package io.scengen.model.academy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.scengen.scenario.MemorySet;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No output of these sets is published, so the expected values are worked from their definitions. */
class PrescribedSetsTest {
    @Test
    void theNewYorkShiftsAndTheirFloor() {
        MemorySet set = Sets.generate("{'model':'new-york-7','curve':{'1y':0.01,'5y':0.04,'20y':0.05}}");
        assertThat(Sets.at(set, "rate_20y", 0)).containsOnly(0.05);
        assertThat(Sets.at(set, "rate_20y", 12))
                .containsExactly(new double[] {.05, .055, .06, .08, .045, .04, .03}, within(1e-15));
        assertThat(Sets.at(set, "rate_20y", 60))
                .containsExactly(new double[] {.05, .075, .10, .08, .03, .03, .03}, within(1e-15));
        assertThat(Sets.at(set, "rate_1y", 200))
                .containsExactly(new double[] {.01, .06, .01, .04, 0, .01, 0}, within(1e-15));
        assertThatThrownBy(() -> Sets.generate("{'model':'new-york-7','scenarios':8}"))
                .hasMessageContaining("prescribed set of 7");
    }

    @Test
    void theExclusionTestsRateShocksAddUp() {
        // With no pull on it, the log 20-year yield is .0287 times the sum of its shocks.
        MemorySet set = Sets.generate("{'model':'vm20-exclusion','parameters':{'beta1':0,'psi':0}}");
        IntFunction<double[]> sums = month -> Arrays.stream(Sets.at(set, "rate_20y", month))
                .map(rate -> Math.log(rate / 0.0479) / 0.0287)
                .toArray();
        double pop = 1.282 * Math.sqrt(60);
        assertThat(sums.apply(60))
                .containsExactly(
                        new double[] {
                            pop, pop, -pop, -pop, pop, pop, -pop, -pop, 0, 0, 0, -60 / Math.sqrt(240), 0, 0, 0, 0
                        },
                        within(1e-10));
        double late = 1.282 * Math.sqrt(240);
        double delayed = 1.414 * 1.282 * Math.sqrt(120);
        assertThat(sums.apply(240))
                .containsExactly(
                        new double[] {
                            late,
                            late,
                            -late,
                            -late,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            -Math.sqrt(240),
                            delayed,
                            delayed,
                            -delayed,
                            -delayed
                        },
                        within(1e-10));
    }

    @Test
    void theExclusionTestsFirstMonthOfEquityAndSpread() {
        MemorySet set = Sets.generate("{'model':'vm20-exclusion'}");
        double[] shocks = Arrays.stream(Sets.at(set, "equity_us", 1))
                .map(wealth -> (wealth - Math.pow(1.0754, 1.0 / 12)) * Math.sqrt(12) / 0.151)
                .toArray();
        assertThat(shocks)
                .containsExactly(
                        new double[] {
                            1.282,
                            -1.282,
                            1.282,
                            -1.282,
                            1.282,
                            -1.282,
                            1.282,
                            -1.282,
                            0,
                            0,
                            -1 / Math.sqrt(12),
                            -1 / Math.sqrt(240),
                            0,
                            0,
                            0,
                            0
                        },
                        within(1e-12));
        double[] spreads = Sets.at(set, "spread", 1);
        assertThat(spreads[9] - spreads[8])
                .isCloseTo(0.04148 * 0.0479 * Math.sqrt(1 - 0.19197 * 0.19197) * -2 / Math.sqrt(24), within(1e-15));
    }

    /** The letter's own examples, then paths worked by hand on each side of 2.5% and of 5%. */
    @ParameterizedTest
    @CsvSource(textBlock = """
   parallel, 1.24, 7, 0, 0
   parallel, 3.97, 7, 0, 2.54
   proportionate, 1.24, 7, 0, 0.62
   proportionate, 2.86, 7, 0, 1.43
   proportionate, 3.97, 7, 120, 1.985
   parallel, 3.97, 4, 0, 6.97
   parallel, 3.97, 11, 0, 8.97
   parallel, 2.9, 8, 24, 2.4
   parallel, 2.91, 8, 24, 2.11
   parallel, 2.5, 8, 240, 1.5
   parallel, 0.5, 8, 120, 0
   parallel, 3.3, 9, 60, 1.7
   parallel, 3.31, 9, 60, 1.11
   parallel, 3.31, 9, 96, 1.71
   parallel, 3.31, 9, 120, 3.31
   parallel, 5.1, 10, 0, 2.6
   parallel, 4.9, 10, 0, 2.475
   parallel, 2.6, 10, 0, 1.9
   parallel, 2.4, 10, 360, 1.775
   """)
    void newYorksLetter(String floor, double start, int scenario, int month, double expected) {
        MemorySet set = Sets.generate(
                "{'model':'new-york-letter','curve':{'5y':0.0286,'10y':%s},'parameters':{'floor':'%s'}}",
                start / 100, floor);
        assertThat(100 * Sets.path(set, "rate_10y", scenario)[month]).isCloseTo(expected, within(1e-10));
    }
}

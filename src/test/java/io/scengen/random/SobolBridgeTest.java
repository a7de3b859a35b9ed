package io.scengen.random;

import static org.assertj.core.api.Assertions.assertThat;

import io.scengen.numeric.StandardNormal;
import io.scengen.testing.Sets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class SobolBridgeTest {
    @Test
    void thePointsAreThoseOfCommonsMath() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(1000);
        for (int point = 0; point < 300; point++) {
            double[] expected = sobol.nextVector();
            for (int dimension = 0; dimension < expected.length; dimension += 37) {
                assertThat(Integer.toUnsignedLong(SobolBridge.coordinate(point, dimension)) * 0x1p-32)
                        .isEqualTo(expected[dimension]);
            }
        }
    }

    /** With 22 drivers, the dimensions run out in year 46. */
    @Test
    void theMonthsAreIndependentStandardNormalsInEveryBlockOfYears() {
        int count = 4096;
        Lanes lanes = new Lanes(1, count, 5L, false);
        double[][] months = lanes.rows(12 * 70);
        new SobolBridge(lanes, 16, 21, 22, 0).next(months);
        for (int month : new int[] {0, 11, 100, 383, 384, 600, 800}) {
            Sets.assertDistributed(months[month], StandardNormal::cumulative);
            for (int lag : new int[] {1, 12, 30}) {
                Sets.assertMean(MathArrays.ebeMultiply(months[month], months[month + lag]), 0);
            }
        }
        Sets.assertDistributed(
                IntStream.range(0, count)
                        .mapToDouble(s ->
                                Arrays.stream(months).mapToDouble(row -> row[s]).sum() / Math.sqrt(months.length))
                        .toArray(),
                StandardNormal::cumulative);
    }
}

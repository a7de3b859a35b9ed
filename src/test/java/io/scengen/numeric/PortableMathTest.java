package io.scengen.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PortableMathTest {
    @Test
    void expIsWithinTwoUlpOfStrictMath() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = DoubleStream.of(1e-9, 0.4, 10, 750)
                .flatMap(width -> random.doubles(250_000, -width, width))
                .toArray();
        double[] out = new double[x.length];
        PortableMath.exp(x, out);
        assertThat(IntStream.range(0, x.length)
                        .mapToLong(i -> Math.abs(
                                Double.doubleToLongBits(out[i]) - Double.doubleToLongBits(StrictMath.exp(x[i]))))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
    }

    @Test
    void expKeepsTheSpecialValues() {
        double[] out = new double[5];
        PortableMath.exp(new double[] {0, 710, Double.NEGATIVE_INFINITY, PortableMath.finiteLog(0), Double.NaN}, out);
        assertThat(out).containsExactly(1, Double.POSITIVE_INFINITY, 0, 0, Double.NaN);
    }

    @Property(seed = "3", tries = 200)
    void log1pIsWithinTwoUlpOfStrictMath(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = DoubleStream.concat(
                        DoubleStream.of(0, 0.25, -0.25, -0.99, 3),
                        random.doubles(1000, -0.3, 0.3)
                                .map(value ->
                                        random.nextBoolean() ? value : value * Math.exp(-40 * random.nextDouble())))
                .toArray();
        double[] logs = new double[x.length];
        PortableMath.log1p(x, logs);
        assertThat(IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.abs(logs[i] - StrictMath.log1p(x[i])) / Math.ulp(logs[i]))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(2);
    }
}

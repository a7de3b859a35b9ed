package io.scengen.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvOutputTest {
    private interface Cell {
        void write(CsvOutput csv) throws IOException;
    }

    private static String written(Cell cell) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvOutput csv = new CsvOutput(bytes);
        cell.write(csv);
        csv.flush();
        return bytes.toString(UTF_8);
    }

    @Property(seed = "1", tries = 2000)
    void numbersAreRoundedAsBigDecimalRoundsThem(
            @ForAll long seed, @ForAll @IntRange(max = 17) int decimals, @ForAll boolean nearAHalf) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        double value = nearAHalf
                ? (random.nextInt(-99_999, 99_999) + 0.5) / Math.pow(10, decimals)
                : random.nextGaussian() * Math.exp(8 * random.nextGaussian());
        assertThat(written(csv -> csv.number(value, decimals)))
                .isEqualTo(new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString());
        assertThat(Double.parseDouble(written(csv -> csv.number(value, CsvOutput.FULL))))
                .isEqualTo(value);
        assertThat(Double.parseDouble(written(csv -> csv.bareNumber(value, CsvOutput.FULL))))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "0.984021, .98402", "1.0761, 1.0761", "100, 100", "-0.5, -.5", "0, 0", "-0.000001, 0"})
    void theWorkbookWritesNoNeedlessZero(double value, String expected) throws IOException {
        assertThat(written(csv -> csv.bareNumber(value, 5))).isEqualTo(expected);
    }

    @Test
    void textStaysText() throws IOException {
        assertThat(written(csv -> csv.text("=1+1"))).isEqualTo("'=1+1");
        assertThat(written(csv -> csv.text("a,\"b\"\n"))).isEqualTo("\"a,\"\"b\"\"\n\"");
    }
}

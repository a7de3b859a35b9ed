package io.scengen.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CsvRowsTest {
    /** The files are larger than the reader's buffer, so rows fall across its edge. */
    @Property(seed = "1", tries = 8)
    void numbersAreParsedToTheBitAndOtherTextIsNoNumber(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> cells = Stream.generate(() -> switch (random.nextInt(4)) {
                    case 0 -> Double.toString(random.nextGaussian() * Math.exp(5 * random.nextGaussian()));
                    case 1 ->
                        "0."
                                + new StringBuilder("123456789")
                                        .insert(random.nextInt(9), "/:x".charAt(random.nextInt(3)));
                    default ->
                        String.format(
                                Locale.ROOT,
                                "%." + random.nextInt(22) + "f",
                                random.nextGaussian() * Math.exp(3 * random.nextGaussian()));
                })
                .limit(30_000)
                .toList();
        Path file = Files.writeString(
                Path.of("target", "numbers.csv"),
                IntStream.range(0, cells.size())
                        .mapToObj(i -> (random.nextInt(20) == 0 ? '"' + cells.get(i) + '"' : cells.get(i))
                                + (i % 3 == 2 ? "\r\n" : ","))
                        .collect(Collectors.joining()));
        try (Rows rows = Tables.open(new Upload("numbers", file), 0, null)) {
            for (int i = 0; i < cells.size(); i++) {
                assertThat(i % 3 > 0 || rows.next()).isTrue();
                assertThat(rows.line()).isEqualTo(i / 3 + 1);
                double expected = cells.get(i).matches(".*[/:x].*") ? Double.NaN : Double.parseDouble(cells.get(i));
                assertThat(Double.valueOf(rows.number(i % 3) + 0.0))
                        .as(cells.get(i))
                        .isEqualTo(Double.valueOf(expected + 0.0));
            }
            assertThat(rows.next()).isFalse();
        }
    }
}

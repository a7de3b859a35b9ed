package io.scengen.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.StringUtils;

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

    /** The cells and lines that are expected are those that the text was written from. */
    @Property(seed = "2", tries = 300)
    void cellsLinesAndFaultsAreTheSameWhereverThePiecesEnd(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> choices =
                List.of("0.25", "-17", "1e-3", "", "text", "two\nlines", "a \"b\",\r\nc", "\n1.5,2.5\n", "\"");
        String lineBreak = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        StringBuilder text = new StringBuilder("a,b,c" + lineBreak);
        List<String> expected = new ArrayList<>(List.of("1 [a, b, c] NaN"));
        int line = 2;
        for (int row = 0; row < 40; row++) {
            List<String> cells = List.of(
                    row + ".5",
                    choices.get(random.nextInt(choices.size())),
                    choices.get(random.nextInt(choices.size())));
            int blanks = row == 0 ? 0 : random.nextInt(8) / 6;
            text.append(lineBreak.repeat(blanks))
                    .append(cells.stream()
                            .map(cell -> StringUtils.containsAny(cell, ",\"\n") || random.nextInt(9) == 0
                                    ? '"' + cell.replace("\"", "\"\"") + '"'
                                    : cell)
                            .collect(Collectors.joining(",", "", lineBreak)));
            expected.add((line + blanks) + " " + cells + " " + (row + 0.5));
            line += blanks + 1 + StringUtils.countMatches(String.join("", cells), '\n');
        }
        Path file = Files.writeString(Path.of("target", "pieces.csv"), text);
        for (int bytes : new int[] {1, 2 + random.nextInt(30), 30 + random.nextInt(300), 1 << 16}) {
            assertThat(read(file, bytes)).as("In pieces of " + bytes).isEqualTo(expected);
        }
        // Far enough down that the sample which tells the dialect does not meet it.
        if (seed % 20 == 0) {
            int more = 30_000;
            Files.writeString(file, text + ("1.5,2.25,3.25" + lineBreak).repeat(more) + "1,\"open\n2,3,4\n");
            int faulty = line + more;
            assertThatThrownBy(() -> read(file, 1 + random.nextInt(5000)))
                    .hasMessageContaining("line " + faulty)
                    .hasMessageContaining("never closed");
        }
    }

    private static List<String> read(Path file, int pieceBytes) throws IOException {
        List<String> found = new ArrayList<>();
        try (Rows rows = CsvRows.open(new Upload("pieces", file), DecimalMark.POINT, pieceBytes)) {
            while (rows.next()) {
                found.add(rows.line() + " "
                        + IntStream.range(0, rows.width())
                                .mapToObj(rows::verbatim)
                                .toList() + " " + rows.number(0));
            }
        }
        return found;
    }
}

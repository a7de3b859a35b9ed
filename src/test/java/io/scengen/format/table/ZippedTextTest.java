package io.scengen.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.TooLargeException;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.testing.Archives;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A large text is read straight from its archive, and is held to the same checks as one that is unpacked. */
class ZippedTextTest {
    private static final int ROWS = Unpacker.LARGE_BYTES / 10;
    private static final String TEXT =
            IntStream.range(0, ROWS).mapToObj(row -> row + ",0." + row + "\n").collect(Collectors.joining());

    @TempDir
    Path folder;

    @Test
    void everyRowIsReadWithNothingWrittenOut() throws IOException {
        assertThat(rowsRead(Archives.zip(Map.of("a.csv", TEXT)), Long.MAX_VALUE))
                .isEqualTo(ROWS);
        assertThat(folder.toFile().list()).containsExactly("a.zip");
    }

    @Test
    void itCountsAgainstTheLimit() {
        assertThatThrownBy(() -> rowsRead(Archives.zip(Map.of("a.csv", TEXT)), TEXT.length() - 1))
                .isInstanceOf(TooLargeException.class);
    }

    @ParameterizedTest
    @CsvSource({ZipFile.CENCRC + ", 1", ZipFile.CENLEN + ", 1", ZipFile.CENLEN + ", -1", ZipFile.CENSIZ + ", -1000"})
    void aWrongChecksumOrSizeIsRefused(int field, int change) throws IOException {
        byte[] archive = Archives.zip(Map.of("a.csv", TEXT));
        int offset = new String(archive, ISO_8859_1).lastIndexOf("PK\1\2") + field;
        ByteBuffer bytes = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(offset, bytes.getInt(offset) + change);
        assertThatThrownBy(() -> rowsRead(archive, Long.MAX_VALUE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("damaged");
    }

    private int rowsRead(byte[] archive, long limit) throws IOException {
        Upload sent = new Upload("a.zip", Files.write(folder.resolve("a.zip"), archive));
        int count = 0;
        try (Rows rows = Tables.open(
                new Unpacker(folder, limit, new Findings())
                        .unpack(List.of(sent))
                        .get(0),
                0,
                null)) {
            while (rows.next() && rows.number(0) == count && rows.number(1) == Double.parseDouble("0." + count)) {
                count++;
            }
        }
        return count;
    }
}

package io.scengen.format.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.scengen.format.json.Binder;
import io.scengen.format.json.Json;
import io.scengen.format.table.Unpacker;
import io.scengen.format.table.Upload;
import io.scengen.scenario.Description;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Layout;
import io.scengen.scenario.Limits;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Roster;
import io.scengen.scenario.Series;
import io.scengen.statistics.FirstStep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference is the reading through a scratch file, which has no forecast. */
class DirectWriteTest {
    private static final int SCENARIOS = 3000;
    private static final int POINTS = 49;

    /** A row beyond the forecast's sample and the scenarios that the checks read. */
    private static final int LATE = 2900 * POINTS + 7;

    private static final int SCENARIO = 0;
    private static final int MONTH = 1;
    private static final int WEIGHT = 2;
    private static final int RATE = 3;
    private static final int INDEX = 4;

    @TempDir
    private Path folder;

    private enum Course {
        WRITTEN,
        READ_AGAIN,
        REFUSED
    }

    private record Outcome(Layout layout, Description description, List<double[]> values, List<String> warnings) {}

    private static Arguments table(String what, Course course, String options, Consumer<List<double[]>> change) {
        return Arguments.of(what, course, options, change);
    }

    private static Consumer<List<double[]>> each(int column, DoubleUnaryOperator change) {
        return rows -> rows.forEach(row -> row[column] = change.applyAsDouble(row[column]));
    }

    private static Consumer<List<double[]>> late(int column, DoubleUnaryOperator change) {
        return rows -> each(column, change).accept(rows.subList(LATE - 7, rows.size()));
    }

    static Stream<Arguments> tables() {
        Consumer<List<double[]>> returns = each(INDEX, value -> value - 1);
        Consumer<List<double[]>> noStart = rows -> rows.removeIf(row -> row[MONTH] == 0);
        return Stream.of(
                table("plain", Course.WRITTEN, "", rows -> {}),
                table("in percent", Course.WRITTEN, "", each(RATE, rate -> 100 * rate)),
                table("numbered from 0", Course.WRITTEN, "", each(SCENARIO, number -> number - 1)),
                table("quarterly", Course.WRITTEN, "", each(MONTH, month -> 3 * month)),
                table("series in another order", Course.WRITTEN, "'series':['equity','rate_1y']", rows -> {}),
                table(
                        "returns from month 1",
                        Course.WRITTEN,
                        "'values':'returns','start':['rate_1y:0.04'],'series':['rate_1y','equity']",
                        returns.andThen(noStart)),
                table("two rows swapped", Course.READ_AGAIN, "", rows -> Collections.swap(rows, LATE, LATE + 1)),
                table(
                        "two scenarios mixed",
                        Course.READ_AGAIN,
                        "",
                        rows -> Collections.swap(rows, LATE, LATE + POINTS)),
                table("a gap in the numbers", Course.READ_AGAIN, "", late(SCENARIO, number -> number + 1)),
                table("numbered from 101", Course.READ_AGAIN, "", each(SCENARIO, number -> number + 100)),
                table("other weights", Course.READ_AGAIN, "", late(WEIGHT, weight -> 2)),
                table("an index that proves none", Course.READ_AGAIN, "", rows -> rows.get(LATE)[INDEX + 1] = -1),
                table("a missing row", Course.READ_AGAIN, "", rows -> rows.remove(LATE)),
                table(
                        "a loss of more than all",
                        Course.READ_AGAIN,
                        "'values':'returns'",
                        returns.andThen(rows -> rows.get(LATE)[INDEX] = -2)),
                table("a cell that is no number", Course.REFUSED, "", rows -> rows.get(LATE)[RATE] = Double.NaN),
                table("a row twice", Course.REFUSED, "", rows -> rows.add(LATE, rows.get(LATE))),
                table(
                        "cut short",
                        Course.REFUSED,
                        "",
                        rows -> rows.subList(LATE, rows.size()).clear()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tables")
    void aTableGivesTheSameSetOrTheSameFaultsOrIsReadAgain(
            String what, Course course, String given, Consumer<List<double[]>> change) throws IOException {
        List<Upload> files = List.of(write(change));
        ImportOptions options =
                Binder.bind(Json.MAPPER.readTree("{" + given.replace('\'', '"') + "}"), ImportOptions.class);
        Unpacker unpacker = new Unpacker(folder, Long.MAX_VALUE, new Findings());
        ImportedSet forecast = DirectWrite.forecast(files, unpacker, options, folder, Limits.DEFAULT)
                .orElseThrow();
        assertThat(forecast.roster().size()).isLessThan(LATE / POINTS);
        switch (course) {
            case WRITTEN ->
                assertThat(read(files, unpacker, options, forecast))
                        .usingRecursiveComparison()
                        .withEqualsForType(Arrays::equals, double[].class)
                        .isEqualTo(read(files, unpacker, options, null));
            case READ_AGAIN ->
                assertThatThrownBy(() -> read(files, unpacker, options, forecast))
                        .isInstanceOf(DirectWrite.WrongForecast.class);
            case REFUSED ->
                assertThat(catchThrowableOfType(
                                        InvalidInputException.class, () -> read(files, unpacker, options, forecast))
                                .problems())
                        .isEqualTo(catchThrowableOfType(
                                        InvalidInputException.class, () -> read(files, unpacker, options, null))
                                .problems());
        }
    }

    private Upload write(Consumer<List<double[]>> change) throws IOException {
        Random random = new Random(1);
        List<double[]> rows = new ArrayList<>();
        for (int scenario = 1; scenario <= SCENARIOS; scenario++) {
            double index = 1;
            for (int month = 0; month < POINTS; month++) {
                rows.add(new double[] {
                    scenario, month, 1, month == 0 ? 0.04 : random.nextInt(300, 500) / 1e4, index, index
                });
                index += random.nextInt(-4, 6) / 512.0;
            }
        }
        change.accept(rows);
        StringBuilder text = new StringBuilder("scenario,month,weight,rate_1y,equity,own\n");
        for (double[] row : rows) {
            Arrays.stream(row).forEach(cell -> text.append(cell).append(','));
            text.setCharAt(text.length() - 1, '\n');
        }
        return new Upload("table.csv", Files.writeString(folder.resolve("table.csv"), text));
    }

    private Outcome read(List<Upload> files, Unpacker unpacker, ImportOptions options, ImportedSet forecast)
            throws IOException {
        Findings findings = new Findings();
        try (ImportContext context = new ImportContext(folder, Limits.DEFAULT, findings, share -> {})) {
            if (forecast == null) {
                ImportedSet set =
                        ScenarioReader.read(files, unpacker, options, context).orElseThrow();
                MemorySet written = new MemorySet(set.layout(), set.roster());
                set.blocks().forEach(written::accept);
                return outcome(set, written, findings);
            }
            MemorySet written =
                    new MemorySet(forecast.layout(), Roster.consecutive(SCENARIOS, Roster.Design.INDEPENDENT));
            try (DirectWrite direct = new DirectWrite(forecast, written, findings)) {
                context.writeTo(direct);
                ImportedSet set =
                        ScenarioReader.read(files, unpacker, options, context).orElseThrow();
                direct.confirm(set);
                return outcome(set, written, findings);
            }
        }
    }

    private static Outcome outcome(ImportedSet set, MemorySet written, Findings findings) {
        FirstStep.warning(set).ifPresent(findings::warn);
        return new Outcome(
                written.layout(),
                set.description(),
                Series.names(set.layout().series()).stream().map(written::paths).toList(),
                findings.warnings());
    }
}

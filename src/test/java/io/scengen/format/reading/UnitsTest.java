package io.scengen.format.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.history.DatedSeries;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Series;
import io.scengen.testing.Readers;
import io.scengen.testing.Uploads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No column is a hundred times off in silence. */
class UnitsTest {
    /** Plain headings, and those that suggest a publisher's percentages or something other than a rate. */
    private static final List<List<String>> HEADINGS = List.of(
            List.of("1y", "10y"),
            List.of("3m", "6m"),
            List.of("rate_5y", "rate_20y"),
            List.of("Short rate", "Long yield"),
            List.of("AAA", "BAA"),
            List.of("FEDFUNDS", "TB3MS"),
            List.of("DGS1", "DGS2"),
            List.of("1y (%)", "10y (%)"),
            List.of("discount rate", "swap rate (%)"),
            List.of("10y", "AAA"),
            List.of("2y", "Unemployment rate"));

    /** Excel multiplies by 100 for the first two, and the next two only add the sign. The rest show the number as it is. */
    private static final List<String> FORMATS = List.of(
            "0.00%", "0%;[Red]-0%", "0.00\\%", "0.00\" %\"", "General", "0.00_%", "0.000*%", "#,##0.00_);(#,##0.00)");

    @Property(seed = "25")
    void aColumnHasItsTrueValuesOrIsNamed(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> headings = HEADINGS.get(random.nextInt(HEADINGS.size()));
        double level = 0.0005 * Math.pow(360, random.nextDouble());
        int decimals = random.nextBoolean() ? 4 : 7;
        BigDecimal[][] truth = IntStream.range(0, 6)
                .mapToObj(row -> Stream.of(1.0, 1.1)
                        .map(slope -> BigDecimal.valueOf(level * slope * random.nextDouble(0.9, 1.1))
                                .setScale(decimals, RoundingMode.HALF_UP))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
        int format = random.nextInt(-FORMATS.size(), FORMATS.size());
        boolean percent = format >= 0 && format < 4 ? format >= 2 : random.nextBoolean();
        boolean history = random.nextBoolean();
        List<List<Object>> rows = new ArrayList<>(List.of(
                Stream.<Object>concat(history ? Stream.of("date") : Stream.of("scenario", "month"), headings.stream())
                        .toList()));
        IntStream.range(0, truth.length)
                .forEach(row -> rows.add(Stream.<Object>concat(
                                history ? Stream.of("2020-0" + (row + 1)) : Stream.of(1, row),
                                Stream.of(truth[row]).map(value -> value.movePointRight(percent ? 2 : 0)))
                        .toList()));
        byte[] file = format < 0
                ? rows.stream()
                        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
                        .collect(Collectors.joining())
                        .getBytes(UTF_8)
                : xlsx(rows, FORMATS.get(format));
        Read read = read(history, "", file);
        for (int column = 0; column < 2; column++) {
            int place = column;
            double[] expected = Stream.of(truth)
                    .mapToDouble(row -> row[place].doubleValue())
                    .toArray();
            boolean right = !read.values().isEmpty()
                    && IntStream.range(0, expected.length)
                            .allMatch(row -> Math.abs(read.values().get(place)[row] - expected[row]) < 1e-12);
            // A set's series that no one calls a rate is kept as it is written, and claims no units.
            boolean unclaimed =
                    !read.values().isEmpty() && read.unclaimed().stream().allMatch(each -> each);
            assertThat(right
                            || unclaimed
                            || Stream.of(
                                            headings.get(column),
                                            read.names().isEmpty()
                                                    ? "rate_"
                                                    : read.names().get(column))
                                    .anyMatch(read.said()::contains))
                    .as("%s, %s: %s", rows, format < 0 ? "CSV" : FORMATS.get(format), read.said())
                    .isTrue();
        }
        if (format < 0 || format >= 4) {
            Read told = read(
                    history,
                    "units="
                            + headings.stream()
                                    .map(heading -> heading + (percent ? ":percent" : ":decimal"))
                                    .collect(Collectors.joining(",")),
                    file);
            assertThat(told.values()).as("%s: %s", rows, told.said()).hasSize(2);
            assertThat(told.values().get(1)[5]).as("%s", rows).isCloseTo(truth[5][1].doubleValue(), within(1e-12));
        }
    }

    /** What was said is the warnings, or the refusal. A refusal has no values. */
    private record Read(List<String> names, List<double[]> values, List<Boolean> unclaimed, String said) {}

    private static Read read(boolean history, String query, byte[] file) {
        try {
            if (history) {
                Findings findings = new Findings();
                List<DatedSeries> columns =
                        Readers.history(query, "upload", file, findings).columns();
                return new Read(
                        columns.stream().map(DatedSeries::name).toList(),
                        columns.stream().map(DatedSeries::values).toList(),
                        List.of(false),
                        findings.warnings().toString());
            }
            Readers.Imported imported = Readers.scenarios(query, "upload", file);
            List<Series> series = imported.set().layout().series();
            return new Read(
                    Series.names(series),
                    series.stream()
                            .map(each -> imported.set().paths(each.name()))
                            .toList(),
                    series.stream().map(each -> each.kind() != Series.Kind.RATE).toList(),
                    imported.warnings().toString());
        } catch (InvalidInputException refused) {
            return new Read(List.of(), List.of(), List.of(), refused.problems().toString());
        }
    }

    private static byte[] xlsx(List<List<Object>> rows, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Sheet1");
            for (int row = 0; row < rows.size(); row++) {
                for (int cell = 0; cell < rows.get(row).size(); cell++) {
                    if (rows.get(row).get(cell) instanceof Number number) {
                        sheet.value(row, cell, number);
                        sheet.style(row, cell)
                                .format(number instanceof BigDecimal ? format : "0")
                                .set();
                    } else {
                        sheet.value(row, cell, rows.get(row).get(cell).toString());
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | date,XX.AVG,XX.YLD~2020-01,1.61,1.63~2020-02,1.58,1.6                | 'XX.AVG' is left as it is
            true  | date,1y,10y~2020-01,.04,1.01~2020-02,.03,1                           | '1y' stays far below '10y'
            true  | date,Total return~2020-01,1~2020-02,1.02~2020-03,1.05                | 'Total return' starts at exactly 1
            true  | date,Discount rate~2020-01,1~2020-02,.99~2020-03,.98                 | 'Discount rate' starts at exactly 1
            true  | date;x~2020-01;1.234~2020-02;2.345                                   | add decimalMark=comma
            true  | date,1y,10y~2024-01-31,4,4~2024-02-29,4                              | line 3, lacks its last cells
            false | scenario,month,a_rate,b_rate~1,0,.002,.18~1,1,.0021,.17              | 'a_rate' stays far below 'b_rate'
            false | scenario,month,rate_1y,AAA~1,0,3.1,4.2~1,1,3.2,4.3                   | 'AAA' is left as it is
            false | scenario,month,zero rate~1,0,1~1,1,1.001~1,2,.99                     | 'zero rate' starts at exactly 1
            false | scenario,month,rate_1y,inflation~1,0,3.1,100~1,1,3.2,100.2           | 'inflation' is read as a rate in percent
            true  | date;x~2020-01;1,234~2020-02;2,345                                   | add decimalMark=point
            true  | date,Inflation,10y~2024-01,0.2,4.1%~2024-02,0.3,4.2%                 | 'Inflation' is left as it is
            true  | date,10y~2024-01,410%~2024-02,420%                                   | shows a rate of over 100%
            """)
    void anImplausibleColumnIsNamed(boolean history, String file, String warning) {
        assertThat(read(history, "", Uploads.text(file)).said()).contains(warning);
    }

    @Test
    void aRateThatFallsFromOnePercentBesideOthersInPercentIsARate() {
        assertThat(read(false, "", Uploads.text("scenario,month,short_rate,rate_10y~1,0,1,2~1,1,0.9,2.1"))
                        .values()
                        .get(0))
                .containsExactly(new double[] {0.01, 0.009}, within(1e-15));
    }

    @Test
    void unitsThatAreEvidentOrStatedDrawNoWarning() {
        assertThat(read(true, "", Uploads.text("date,1y,10y~2020-01,1.5,2.5")).said())
                .isEqualTo("[]");
        assertThat(read(true, "units=decimal", Uploads.text("date,1y,10y~2020-01,.025,.035"))
                        .said())
                .isEqualTo("[]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12M", "rate_1y", "1 Yr"})
    void unitsMayNameATenorInAnySpelling(String tenor) {
        assertThat(read(true, "units=" + tenor + ":percent", Uploads.text("date,1y~2020-01,.25"))
                        .values()
                        .get(0))
                .containsExactly(0.0025);
    }

    @Test
    void aNewNameThatOnlyLooksLikeATenorIsPointedOut() {
        assertThat(read(true, "rename=A:1y", Uploads.text("date,A~2020-01,4.1")).said())
                .contains("rename it to rate_1y");
    }

    @Test
    void aPercentSignWithinANameRescalesNothing() {
        assertThat(read(true, "", Uploads.text("date,60% equity~2024-01,4100~2024-02,4200"))
                        .values()
                        .get(0))
                .containsExactly(4100, 4200);
    }

    @ParameterizedTest
    @CsvSource({"'Sim ',P95,3", "'Sim ',95th pct,3", "P,P4,4"})
    void aPercentileBesideTheScenariosIsNoScenario(String prefix, String last, int scenarios) {
        String file = "Year,#1,#2,#3,%s~0,3,3,3,3~1,2,3,4,3.9~2,2,4,5,4.9"
                .formatted(last)
                .replace("#", prefix);
        assertThat(read(false, "series=rate_1y&layout=scenario-columns", Uploads.text(file))
                        .values()
                        .get(0))
                .hasSize(3 * scenarios);
    }
}

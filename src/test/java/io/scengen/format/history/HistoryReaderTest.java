package io.scengen.format.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.scengen.format.table.Upload;
import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.InvalidInputException;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Reference;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryReaderTest {
    private static History read(byte[] bytes, HistoryReader.Options options) throws IOException {
        return read(bytes, options, new Findings());
    }

    private static History read(byte[] bytes, HistoryReader.Options options, Findings findings) throws IOException {
        Path file = Files.write(Files.createTempFile(Path.of("target"), "history", ""), bytes);
        try {
            return HistoryReader.read(List.of(new Upload("file", file)), options, findings);
        } finally {
            Files.delete(file);
        }
    }

    /** A tilde stands for a line break. */
    private static History read(String text) throws IOException {
        return read((text.replace("~", "\n") + "\n").getBytes(UTF_8), HistoryReader.Options.NONE);
    }

    @Property(seed = "1", tries = 400)
    void everyOrdinarySpellingGivesTheSameHistory(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
        String separator = any.apply(List.of(",", ";", "\t"));
        String mark = any.apply(List.of(".", ","));
        String newline = any.apply(List.of("\n", "\r\n", "\r"));
        String percent = any.apply(List.of("", "%", " %"));
        boolean quoted = random.nextBoolean() || separator.equals(",");
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                any.apply(List.of(
                        "yyyy-MM-dd",
                        "M/d/yyyy",
                        "dd/MM/yyyy",
                        "dd.MM.yyyy",
                        "d-MMM-yy",
                        "MMMM d, yyyy",
                        "yyyyMMdd",
                        "yyyy/M/d' 00:00:00'")),
                Locale.US);
        List<String> headings = List.of(
                any.apply(List.of("Date", "observation_date", "")),
                any.apply(List.of("1 Yr", "DGS1", "rate_1y", "1-YEAR TREASURY", "12 Mo")),
                "Prix \u00e9t\u00e9");
        Function<List<String>, String> line = cells ->
                cells.stream().map(cell -> quoted ? '"' + cell + '"' : cell).collect(Collectors.joining(separator))
                        + newline;
        StringBuilder text = new StringBuilder(any.apply(List.of(
                        "",
                        "Yields in 2021, daily" + newline + newline,
                        line.apply(List.of("As of", "2021-06-30", "")))))
                .append(line.apply(headings));
        double[] yields = new double[20];
        for (int day = 0; day < yields.length; day++) {
            int basisPoints = random.nextInt(50, 900);
            yields[day] = basisPoints / 1e4;
            text.append(line.apply(List.of(
                            dates.format(LocalDate.of(2021, 1, 1 + day)),
                            BigDecimal.valueOf(basisPoints, 2).toString().replace(".", mark) + percent,
                            day == 0 ? "1234" + mark + "5" : any.apply(List.of("", ".", "ND", "#N/A")))))
                    .append(any.apply(List.of("", "", newline, separator + separator + newline)));
        }
        String encoding = any.apply(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        History history = read(
                ((encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text).getBytes(encoding),
                HistoryReader.Options.NONE);
        DatedSeries column = history.tenor(Tenor.Y1).orElseThrow();
        assertThat(column.values()).containsExactly(yields);
        assertThat(column.date(1)).isEqualTo("2021-01-02");
        assertThat(history.column("Prix \u00e9t\u00e9", "").values()).containsExactly(1234.5);
    }

    @Property(seed = "2", tries = 600)
    void aMangledFileIsReadOrRefusedAndNeverCrashes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes =
                "Title\nYear,Month,\"3 Mo\",10 Yr,CPI\n2020,1,1.5%,1.6,\"1,234.5\"\n2020,2,.,1.1e0,0\nTotal,,1,2,3\n"
                        .getBytes(UTF_8);
        IntStream.range(0, 1 + random.nextInt(6))
                .forEach(unused ->
                        bytes[random.nextInt(bytes.length)] = (byte) ",;\n\"0.-/e% 9\u00ff".charAt(random.nextInt(13)));
        try {
            assertThat(read(Arrays.copyOf(bytes, bytes.length - random.nextInt(30)), HistoryReader.Options.NONE)
                            .columns())
                    .allMatch(column -> column.days().length > 0
                            && Arrays.stream(column.values()).allMatch(Double::isFinite));
        } catch (InvalidInputException refused) {
            assertThat(refused.problems()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date,DGS3MO~2021-06-30,0.05                      | rate_3m  | 0.0005
            Date,3 Mo~06/30/2021,0.05                        | rate_3m  | 0.0005
            date,3m,10y~2021-06-30,0.05,1.45                 | rate_3m  | 0.0005
            date,3m,10y~2021-06-30,0.05,0.045                | rate_3m  | 0.05
            Date,1 Yr,20 Yr~2021-06-30,0.04,0.045            | rate_1y  | 0.04
            date,1y,10y~-,-,-~2021-06-30,1,2                  | rate_1y  | 0.01
            date,3m~,%~2021-06-30,0.05                       | rate_3m  | 0.0005
            date,3m,1y~2021-06-30,0,2                        | rate_3m  | 0
            date,0.25,1,10~2021-06-30,1,2,3                  | rate_10y | 0.03
            Datum;1y~11.2024;4,301~12.2024;4,163             | rate_1y  | 0.04301
            Price,Close,Open~Ticker,SPY,SPY~Date,,~2020-01-02,5,6 | Close SPY | 5
            year,UNRATE~1999,4.2                             | UNRATE   | 0.042
            month;CPI~Jan 2020;21,480                        | CPI      | 21.48
            month,price~2020-01,0~2020-02,"$1,200.50"        | price    | 1200.5
            Date,1 Yr~2020-01-31,1~Date,1 Mo,1 Yr~2019-01-31,3,2 | rate_1y | 0.02
            """)
    void unitsAndColumnsAreDecidedAsDocumented(String file, String column, double first) throws IOException {
        assertThat(read(file).column(column, "").values()[0]).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date,3m~2021-06-30,0.05                       | units=percent
            date,10y~01/02/2024,4~02/03/2024,4            | dateOrder=mdy
            date,x~2024-01-31,"1,234"                     | decimalMark=comma
            date,10y~2024-01-31,4~2024-02-29,4.1x         | line 3, column 10y: '4.1x' is not a number
            date,10y~2024-01-31,4~2024-02-30,4            | line 3
            date,10y~2024-01-31,4~2024-01-31,5            | another value
            date,10y~2024-01-31,4~2024-02-29,4,1          | decimal commas
            2024-01-31,4~2024-02-29,4                     | needs a header
            date,x~2024-01-31,#DIV/0!~2024-02-29,4        | line 2, column x
            date,10y~2024-01-31,4~2024-02-29,-998         | line 3, column 10y: A Treasury yield of -998
            date,10y~2024-01-31,430                       | basis points
            date,10y                                      | No history
            """)
    void whatIsAmbiguousOrBrokenIsRefusedWithItsRemedy(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Real Treasury yields~date,5y",
                "date,DFII10",
                "date,10y real yield",
                "date,10 Yr swap",
                "date,tbond_10y",
                "date,RIFLGFCY10_XII_N.B",
                "Date,5 YR,7 YR,10 YR"
            })
    void realAndPrivateYieldsAreNoTreasuryTenors(String header) throws IOException {
        assertThat(read(header + "~2024-01-31" + ",1.5".repeat(header.split(",").length - 1))
                        .columns())
                .allMatch(column -> column.tenor() == null);
    }

    /** The first two are Treasury's yields at the end of 2024, one divided by 100; the third is mid-2021 as published. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0416,4.58     | '1y'
            4.16,0.0458     | '10y'
            0.07,1.45       |
            0.0712,1.4523   |
            """)
    void aColumnOfDecimalsAmongPercentagesDrawsAWarning(String yields, String doubted) throws IOException {
        Findings findings = new Findings();
        read(("date,1y,10y\n2024-12-31," + yields + "\n").getBytes(UTF_8), HistoryReader.Options.NONE, findings);
        assertThat(findings.warnings())
                .hasSize(doubted == null ? 0 : 2)
                .allMatch(warning -> warning.contains("'" + doubted + "' is read in percent")
                        || warning.startsWith("'" + doubted + "' stays far below"));
    }

    @Test
    void aSheetWithTitlesDatesAndPercentFormats() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("README").value(0, 0, "Notes");
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 1, "Month-end yields");
            sheet.value(2, 1, "Date");
            sheet.value(2, 2, "3 Mo");
            sheet.value(3, 1, LocalDate.of(2024, 1, 2));
            sheet.style(3, 1).format("dd/mm/yyyy").set();
            sheet.value(3, 2, 0.0542);
            sheet.style(3, 2).format("0.00%").set();
        }
        assertThat(read(bytes.toByteArray(), HistoryReader.Options.NONE)
                        .curveOn(LocalDate.of(2024, 1, 2), "")
                        .curve())
                .isEqualTo(Map.of(Tenor.M3, 0.0542));
    }

    /** The expected values are the first data rows of the files. */
    @ParameterizedTest
    @CsvSource({
        "history/CPIAUCSL.csv, CPIAUCSL, 21.48",
        "history/GS10.csv, rate_10y, 0.0283",
        "history/TB3MS.csv, TB3MS, 0.0072",
        "history/UNRATE.csv, UNRATE, 0.034",
        "history/annual-returns.csv, tbond_10y, 0.008355",
        "history/sp500-monthly.csv, SP500, 4.44",
        "history/sp500-monthly.csv, Long Interest Rate, 0.0532",
        "history/treasury-month-end.csv, rate_20y, 0.0308",
        "downloads/fred_GS20_monthly_1985_2025.csv, rate_20y, 0.1158",
        "downloads/h15_daily_cmt_1962_2024.csv, rate_20y, 0.0407",
        "downloads/treasury_par_2000.csv, rate_3m, 0.0548",
        "downloads/treasury_par_2025_partial.csv, 1 Mo, 0.0445",
        "downloads/fred/DGS20.csv, rate_20y, 0.0407"
    })
    void realFilesLoadWithNoParameters(String file, String column, double first) {
        assertThat(Reference.history(file).column(column, "").values()[0]).isEqualTo(first);
    }

    @Test
    void shillersZerosAreMissing() {
        History history = Reference.history("history/sp500-monthly.csv");
        DatedSeries dividends = history.column("Dividend", "");
        assertThat(dividends.date(dividends.days().length - 1)).isEqualTo("2023-06-01");
        assertThat(Arrays.stream(history.column("Long Interest Rate", "").values())
                        .min()
                        .orElseThrow())
                .isPositive();
    }
}

package io.scengen.format.reading;

import static io.scengen.testing.Uploads.CLIENT;
import static io.scengen.testing.Uploads.DATASETS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.history.DatedSeries;
import io.scengen.history.History;
import io.scengen.scenario.Findings;
import io.scengen.scenario.Tenor;
import io.scengen.testing.Client;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Readers;
import io.scengen.testing.Reference;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Month;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts in which users bring history. Each expected value is a cell of its file. */
class HistoryCasesTest {
    private static void check(History history, String column, int count, String firstDate, double first, double last) {
        DatedSeries series = history.column(column, "");
        assertThat(series.values())
                .hasSize(count)
                .startsWith(new double[] {first}, within(5e-6))
                .endsWith(new double[] {last}, within(5e-6));
        assertThat(series.date(0)).isEqualTo(firstDate);
    }

    private static final String CASES = """
   workbook-zero-tail.xlsx | | rate_20y | 3 | 2014-01-31 | .0351 | .0333
   percent-returns.csv | units=percent | Mkt | 12 | 2023-01-31 | .021 | .017
   percent-returns.csv | | Mkt | 12 | 2023-01-31 | .021 | .017
   months-across.csv | rename=months-across:CPI | CPI | 36 | 2021-01-31 | 200 | 217.5
   french-two-tables.csv | units=percent | RF | 3 | 2023-11-30 | .004 | .0044
   french-two-tables.csv | headerRow=10 | SMB | 2 | 2022-12-31 | -.021 | -.014
   shiller-layout.csv | | P | 6 | 2020-08-31 | 100 | 105
   shiller-layout.csv | | Real Total Return Price | 6 | 2020-08-31 | 500 | 510
   summary-rows.csv | | Stocks | 3 | 2020-12-31 | .12 | -.15
   gsw.csv | | rate_20y | 3 | 2024-07-02 | .0471 | .0473
   gsw.csv | | TAU2 | 1 | 2024-07-05 | 12.5 | 12.5
   boe-curve.csv | | 10 | 3 | 2024-05-01 | .0431 | .0433
   boe-curve.csv | rename=10:rate_10y | rate_10y | 3 | 2024-05-01 | .0431 | .0433
   canada.csv | | BD.CDN.2YR.DQ.YLD | 2 | 2024-01-02 | .0391 | .0392
   canada.csv | rename=BD.CDN.2YR.DQ.YLD:rate_2y | rate_2y | 2 | 2024-01-02 | .0391 | .0392
   aaa-baa-decimals.csv | | AAA | 3 | 2011-01-31 | .0412 | .0433
   aaa-baa-decimals.csv | units=AAA:decimal,BAA:percent | BAA | 3 | 2011-01-31 | .000523 | .000545
   padded-format.xlsx | | rate_1y | 12 | 2024-01-28 | .042 | .0475
   literal-percent-low.xlsx | | rate_5y | 3 | 2020-07-28 | .0027 | .0028
   half-converted-dates.xlsx | | rate_10y | 65 | 2023-01-02 | .03 | .0364
   euro-bare-maturities.csv | | 10 | 3 | 2001-01-02 | .0502 | .0496
   canada-mixed-units.csv | units=XX.AVG.1YTO3Y.AVG:percent | XX.AVG.1YTO3Y.AVG | 2 | 2020-01-02 | .0161 | .0158
   stale-row-under-header.xlsx | | 2.5 | 3 | 2025-03-03 | .0314 | .0316
   chart-sheet.xls | | rate_10y | 3 | 2011-12-31 | .031 | .033
   short-rows.csv | | XY2 | 4 | 2014-09-30 | .0261 | .0231
   short-rows.csv | | XY10 | 5 | 2014-08-31 | .0341 | .0299
   short-rows.csv | | XYI | 2 | 2014-11-30 | .0081 | .0075
   spaces-no-header.txt | headerRow=0 | FUND-A | 2 | 2020-01-28 | 101.2 | 102.5
   cpi-october-gap.csv | | CPIAUCSL | 29 | 2023-10-01 | 280.591 | 301.439
   """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = CASES)
    void eachCaseHasItsRightAnswer(
            String file, String query, String column, int count, String firstDate, double first, double last) {
        check(Readers.history(query, file, Uploads.caseFile(file)), column, count, firstDate, first, last);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
   ,x~2019-12-31,~2020-01-31,5~2020-02-29,6 | | x | 2 | 2020-01-31 | 5 | 6
   date,series,value~2020-01,a,5~2020-01,10y,2~2020-02,a,6~2020-02,10y,3 | | rate_10y | 2 | 2020-01-31 | .02 | .03
   Name,Code,2019,2020,2021~CPI,x1,5,6,7~GDP,x2,8,..,9 | missing=.. | GDP | 2 | 2019-12-31 | 8 | 9
   date,x~20193,5~20194,6~20201,7 | | x | 3 | 2019-09-30 | 5 | 7
   date,x~20199,5~201910,6 | | x | 2 | 2019-09-30 | 5 | 6
   date,x~90131,5~90228,6 | | x | 2 | 2009-01-31 | 5 | 6
   date,x~43861,5~43890,6 | | x | 2 | 2020-01-31 | 5 | 6
   date,x~Dec-00,1~Dec-10,2~Dec-20,3~Dec-30,4~Dec-40,5~Dec-50,6~Dec-60,7~Dec-70,8 | | x | 8 | 1900-12-31 | 1 | 8
   date,Long rate,Short rate~2020-01,4.2,.12~2020-02,4.3,.11 | | Short rate | 2 | 2020-01-31 | .0012 | .0011
   date,DGS5~2020-01,.0412~2020-02,.0415 | | rate_5y | 2 | 2020-01-31 | .0412 | .0415
   date,FEDFUNDS~2012-01,.08~2012-02,.1 | | FEDFUNDS | 2 | 2012-01-31 | .0008 | .001
   Year,Q1,Q2,Q3,Q4~2020,5,6,7,8 | | upload | 4 | 2020-03-31 | 5 | 8
   Year,Period,Value~2020,M12,5~2020,M13,9~2021,M01,6 | | Value | 2 | 2020-12-31 | 5 | 6
   Year,Month,x~2020,11,5~,12,6~2021,1,7 | | x | 3 | 2020-11-30 | 5 | 7
   Date,a,Date,b~2020-01-31,5,2021-01-31,7~2020-02-29,6,, | | b | 1 | 2021-01-31 | 7 | 7
   ,Stocks,,Bonds,~Year,Mean,Risk,Mean,Risk~2020,1,2,3,4 | | Bonds Risk | 1 | 2020-12-31 | 4 | 4
   date,3,12,60,120~2020-01-31,1,2,3,4 | | rate_5y | 1 | 2020-01-31 | .03 | .03
   2020-01-31,1.5~2020-02-29,1.6 | headerRow=0&rename=column 2:rate_10y | rate_10y | 2 | 2020-01-31 | .015 | .016
   date,1y,10y~2020-01,.12,1.5~2020-02,0,0~2020-03,0,0 | | rate_1y | 1 | 2020-01-31 | .0012 | .0012
   date,3m,10y~2015-09-28,.01,2.1~2015-09-29,0,2.0~2015-09-30,0,2.1 | | rate_3m | 3 | 2015-09-28 | .0001 | 0
   date,x~2020-01,5~2020-02,-1 | missing=-1 | x | 1 | 2020-01-31 | 5 | 5
   ,a,b~202001,1,2~~Equal weights~,a,b~202001,3,4 | | a | 1 | 2020-01-31 | 1 | 1
            date,10y,Gilt 10y~2020-01,4,3 | | Gilt 10y | 1 | 2020-01-31 | .03 | .03
            date,10y,High Yield~2020-01,4,1973.9 | | High Yield | 1 | 2020-01-31 | 1973.9 | 1973.9
            date,10y,Dividend Yield~2020-01,4,.01525 | | Dividend Yield | 1 | 2020-01-31 | .01525 | .01525
            Rates,(Unit : %)~date,10y~2020-01,.305 | | rate_10y | 1 | 2020-01-31 | .00305 | .00305
            Year,1,2,3,4,5,6,7,8,9,10,11,12~2020,1,2,3,4,5,6,7,8,9,9,9,9 | | upload | 12 | 2020-01-31 | 1 | 9
            Month,2020,2021,2022~Jan,1,2,3~Feb,4,5,6~Mar,7,8,9 | | upload | 9 | 2020-01-31 | 1 | 9
            date,series,value~2020-01,a,5~,b,6~2020-02,a,7~,b,8 | | b | 2 | 2020-01-31 | 6 | 8
            "date" "x"~1 "2020-01-31" 5~2 "2020-02-29" 6 | | x | 2 | 2020-01-31 | 5 | 6
   """)
    void soHaveOthersOfTheirKinds(
            String file, String query, String column, int count, String firstDate, double first, double last) {
        check(Readers.history(query, "upload.csv", Uploads.text(file)), column, count, firstDate, first, last);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = CASES)
    @OverHttp
    void aPreviewShowsTheReadingOfTheUpload(String file, String query) {
        Client.Reply reply =
                Uploads.send(DATASETS, query, file, Uploads.caseFile(file)).expect(201);
        assertThat(Uploads.send(DATASETS + "/preview", query, file, Uploads.caseFile(file))
                        .ok()
                        .json()
                        .path("reading"))
                .isEqualTo(CLIENT.get(reply.header("Location")).json().path("reading"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   shiller.xls | P | 1866 | 1871-01-31 | 4.44 | 7609.78
   shiller.xls | Rate GS10 | 1866 | 1871-01-31 | .0532 | .0447
   damodaran.xls | S&P 500 (includes dividends) | 95 | 1928-12-31 | .43811 | -.18009
   damodaran.xls | Real Estate | 95 | 1928-12-31 | .014911 | .073033
   damodaran.xls | BAA | 101 | 1919-01-01 | .0777 | .0388
   bls-cpi.xlsx | CIDR | 382 | 1992-01-31 | 6860 | 118113
   """)
    void realWorkbooksLoad(String file, String column, int count, String firstDate, double first, double last)
            throws IOException {
        check(
                Readers.history("", file, Files.readAllBytes(Reference.file("sheets/" + file))),
                column,
                count,
                firstDate,
                first,
                last);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   shiller.xls | P | levels
   damodaran.xls | S&P 500 (includes dividends) | returns
   french.csv | Mkt-RF | returns
   """)
    @OverHttp
    void andGiveTheVolatilityOfStocks(String file, String column, String values) throws IOException {
        String id = Uploads.send(DATASETS, "", file, Files.readAllBytes(Reference.file("sheets/" + file)))
                .expect(201)
                .json()
                .path("id")
                .asString();
        // Shiller's monthly averages damp it. The comparison paper's Table 4 has 17.8%.
        assertThat(CLIENT.post(
                                "/v1/estimations",
                                "{'model':'equity-lognormal','dataset':'%s','column':'%s','values':'%s'}",
                                id,
                                column,
                                values)
                        .ok()
                        .json()
                        .at("/parameters/volatility")
                        .asDouble())
                .isBetween(0.13, 0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"h-period.parquet", "h-paris-monthly.parquet"})
    void pandasPeriodsAndLocalMidnightsKeepTheirMonth(String file) {
        assertThat(Readers.history("", file, Uploads.caseFile(file))
                        .monthEnds(Tenor.Y1)
                        .firstEntry())
                .satisfies(first -> {
                    assertThat(first.getKey().getMonth()).isEqualTo(Month.JANUARY);
                    assertThat(first.getValue()).isCloseTo(0.041, within(1e-12));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"boe-curve.csv", "canada.csv", "euro-bare-maturities.csv", "stale-row-under-header.xlsx"})
    void foreignYieldsAreNoTreasuries(String file) {
        assertThat(Readers.history("", file, Uploads.caseFile(file)).columns())
                .allMatch(column -> column.tenor() == null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   percent-among-decimals.csv | | line 5, column 3_month
   era-dates-sjis.csv | | Write the dates as 2024-12-31. The file's encoding
   aaa-baa-decimals.csv | units=AA:decimal | Unknown series 'AA'
   aaa-baa-decimals.csv | units=AAA:bp | Unknown unit 'bp'
   shiller-layout.csv | layout=tidy | not tidy
   shiller-layout.csv | kinds=Q:index | Unknown series 'Q'
   shiller-layout.csv | rename=P:D | same name
   months-across.csv | units=percent | plainly a level
   """)
    void aRefusalNamesItsCause(String file, String query, String cause) {
        assertThat(Readers.refusal(() -> Readers.history(query, file, Uploads.caseFile(file))))
                .contains(cause);
    }

    @Test
    void aSecondTableIsPassedOverWithAWarning() {
        Findings findings = new Findings();
        Readers.history("", "f.csv", Uploads.caseFile("french-two-tables.csv"), findings);
        assertThat(findings.warnings().toString()).contains("headerRow=10");
    }
}

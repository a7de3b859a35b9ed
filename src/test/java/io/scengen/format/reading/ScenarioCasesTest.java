package io.scengen.format.reading;

import static io.scengen.testing.Uploads.CLIENT;
import static io.scengen.testing.Uploads.IMPORTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.format.Digests;
import io.scengen.format.parquet.SetWriter;
import io.scengen.format.table.ParquetRows;
import io.scengen.format.table.Rows;
import io.scengen.format.table.Tables;
import io.scengen.format.table.Upload;
import io.scengen.scenario.MemorySet;
import io.scengen.scenario.Series;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.DuckDb;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Readers;
import io.scengen.testing.Uploads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The layouts in which users bring scenarios. Each expected path is that of the first scenario, as its file spells it. */
class ScenarioCasesTest {
    private static void check(
            String query, String name, byte[] file, String step, int scenarios, String series, String path) {
        MemorySet set = Readers.scenarios(query, name, file).set();
        double[] expected = Client.numbers(path);
        assertThat(set.paths(series)).hasSize(scenarios * expected.length).startsWith(expected, within(6e-6));
        assertThat(set.layout().grid().step().label()).isEqualTo(step);
    }

    private static void checkPreview(String query, String name, byte[] file, String series, String path) {
        Client.Reply reply = Uploads.send(IMPORTS, query, name, file);
        double[] expected = Client.numbers(path);
        double[] values = Uploads.values(reply.succeeded(), series);
        JsonNode preview =
                Uploads.send(IMPORTS + "/preview", query, name, file).ok().json();
        assertThat(preview.path("reading")).isEqualTo(reply.json().path("reading"));
        assertThat(preview.path("firstValues")
                        .valueStream()
                        .filter(each -> each.path("series").asString().equals(series))
                        .flatMap(each -> each.path("values").valueStream())
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(Arrays.copyOf(values, expected.length));
    }

    private static final String CASES = """
   wb-annual-folder.zip | | year | 2 | rate_1y | .022,.0225,.023
   wb-quarter.zip | values=cumulative | quarter | 2 | equity_us | 1,1.02,1.05
   wb-draws.zip | values=cumulative | month | 2 | equity_us | 1,1.02,1.05
   wb-suffix.zip | values=cumulative | month | 2 | equity_us | 1,1.02,1.05
   wb-suffix.zip | values=cumulative | month | 2 | rate_1y | .022,.0225,.023
   acli-UST.csv | | year | 2 | rate_20y | .033,.0335,.034
   acli-UST.csv | | year | 2 | rate_15y | .032,.0325,.033
   acli-spreads.zip | | month | 2 | IG_1_5 | .005,.006,.007
   goes.csv | | month | 2 | equity_us | 1,1.0215,1.04346
   dnb-returns.csv | series=equity&step=year&values=returns | year | 3 | equity | 1,1.12,1.0304,1.08192
   moodys-wide.csv | | month | 2 | ESG.Assets.EquityAssets.E_USD.TotalReturnIndex | 1,1.03,1.06
   moodys-wide.csv | rename=ESG.Economies.USD.NominalSpotRate(Govt, 1, 3):rate_1y&timeUnit=year | year | 2 | rate_1y | .022,.0225,.023
   pandas-wide.csv | series=equity | month | 3 | equity | 100,101.5,99.8,103.2
   pandas-percolumn.csv | series=equity | month | 3 | equity | 100,101.5,99.8,103.2
   pandas-percolumn.csv | series=equity&layout=scenario-columns | month | 3 | equity | 100,101.5,99.8,103.2
   numpy-savetxt.txt | series=equity&layout=scenario-rows | month | 3 | equity | 100,101.5,99.8,103.2
   scenario-dates.csv | | month | 2 | equity | 100,103,106
   scenario-names.csv | | month | 2 | index_level | 100,103,106
   tidy.csv | | month | 2 | rate_1y | .022,.0225,.023
   p-hive.zip | | month | 2 | rate_1y | .022,.0225,.023
   second-sheet.xlsx | | year | 2 | IntRate | .02,.021,.022
   no-month0.csv | start=rate_1y:0.0215 | month | 2 | rate_1y | .0215,.022,.0225,.023
   no-month0.csv | start=first | month | 2 | rate_1y | .022,.0225,.023
   """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = CASES)
    void eachCaseHasItsRightAnswer(String file, String query, String step, int scenarios, String series, String path) {
        check(query, file, Uploads.caseFile(file), step, scenarios, series, path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = CASES)
    @OverHttp
    void aPreviewShowsWhatACaseGives(
            String file, String query, String step, int scenarios, String series, String path) {
        checkPreview(query, file, Uploads.caseFile(file), series, path);
    }

    private static final String OTHERS = """
   "","V1","V2","V3"~"1",5,6,7~"2",5,4,3 | series=x&step=year | year | 2 | x | 5,6,7
   "V1" "V2" "V3"~"1" 5 6 7~"2" 5 4 3 | series=x | month | 2 | x | 5,6,7
   0,1,2~5,6,7~5,4,3 | series=x | month | 2 | x | 5,6,7
   `# scenario month x~1 0 5~1 3 6` | | quarter | 1 | x | 5,6
   Date,Scen 1,Scen 2~2024-12-31,5,5~2025-03-31,6,4 | series=x | quarter | 2 | x | 5,6
   month,up,down~0,5,5~6,6,4 | series=x&layout=scenario-columns | half-year | 2 | x | 5,6
   scenario,Year 0,Year 1~a,5,6~b,5,4 | series=x | year | 2 | x | 5,6
   scenario,year,x~1,2025,5~1,2026,6 | | year | 1 | x | 5,6
   scenario,time,x~1,0,5~1,0.0833,6~1,0.1667,7 | | month | 1 | x | 5,6,7
   scenario,month,x,regime~1,0,5,calm~,1,6,wild~2,0,5,calm~,1,4,calm~End of run | | month | 2 | x | 5,6
   scenario,month,term,rate~1,0,1,2~1,0,4,3~1,1,1,2.5~1,1,4,3.5 | | month | 1 | rate_4y | .03,.035
   scenario,month,fund~1,1,10~1,2,-10 | values=returns&units=percent | month | 1 | fund | 1,1.1,.99
   scenario,month,fund,rate_1y~1,0,,.02~1,1,0.6931472,.03 | values=log-returns&units=decimal | month | 1 | fund | 1,2
   scenario,month,x~1,0,2~1,1,3 | units=percent | month | 1 | x | .02,.03
   Seed,42,7~~scenario,month,x~1,0,5~1,1,6 | | month | 1 | x | 5,6
   month,x~0,5~1,6 | layout=long | month | 1 | x | 5,6
            ,x,,y,~month,0,1,0,1~scenario,,,,~1,5,6,7,8~2,5,4,7,6 | | month | 2 | y | 7,8
            ,x,x,y,y~scenario,1,2,1,2~year,,,,~0,5,5,7,7~1,6,4,8,6 | | year | 2 | y | 7,8
            scenario,,0,1~1,x,5,6~,y,7,8 | | month | 1 | y | 7,8
            scenario,month,,0~1,0,x,5~1,0,y,7~1,1,x,6~1,1,y,8 | | month | 1 | y | 7,8
            scenario,0,1~1,5,6~2,5,4~Mean,5,5 | series=x | month | 2 | x | 5,6
            month,sim1,sim2,Mean~0,5,5,5~1,6,4,5 | series=x | month | 2 | x | 5,6
            0,.03,.03~0.25,.04,.02~0.5,.05,.01 | series=rate_10y | quarter | 2 | rate_10y | .03,.04,.05
            scenario,month,10Y Yield (%)~1,0,.3~1,1,.4 | | month | 1 | rate_10y | .003,.004
            scenario,month,10y,Spread (bps),High Yield~1,0,3,120,1~1,1,4,121,1.1 | | month | 1 | Spread (bps) | 120,121
            scenario,month,10y,Spread (bps),High Yield~1,0,3,120,1~1,1,4,121,1.1 | | month | 1 | High Yield | 1,1.1
   """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = OTHERS)
    void soHaveOthersOfTheirKinds(String file, String query, String step, int scenarios, String series, String path) {
        check(query, "upload.csv", Uploads.text(file), step, scenarios, series, path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = OTHERS)
    @OverHttp
    void aPreviewShowsWhatTheOthersGive(
            String file, String query, String step, int scenarios, String series, String path) {
        checkPreview(query, "upload.csv", Uploads.text(file), series, path);
    }

    private static final String REFUSED = """
   no-month0.csv | | start=rate_1y:
   over-100-years.csv | | scengen.max-months
   dnb-returns.csv | | values=returns
   dnb-returns.csv | series=equity | values=returns
   tidy.csv | sheet=1 | no workbook
   tidy.csv | rename=rate_2y:x | Unknown series 'rate_2y'
   tidy.csv | kinds=equity:bond | Unknown kind
   tidy.csv | missing=1.03 | line 5
   tidy.csv | headerRow=40 | past the end
   tidy.csv | start=equity:1 | has its month 0
   tidy.csv | series=rate_1y&values=returns | No series can hold returns
   scenario-names.csv | units=percent | plainly a level
   scenario-dates.csv | timeUnit=year | are dates
   scenario-dates.csv | valuationDate=2024-01-01 | no whole number of months
   second-sheet.xlsx | sheet=Notes | No scenarios
   second-sheet.xlsx | sheet=Scenario | Did you mean 'Scenarios'
   """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = REFUSED)
    void aRefusalNamesItsRemedy(String file, String query, String remedy) {
        assertThat(Readers.refusal(() -> Readers.scenarios(query, file, Uploads.caseFile(file))))
                .contains(remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = REFUSED)
    @OverHttp
    void aPreviewShowsTheRefusal(String file, String query) {
        assertThat(Uploads.send(IMPORTS + "/preview", query, file, Uploads.caseFile(file))
                        .ok()
                        .json()
                        .path("problems"))
                .isNotEmpty();
    }

    private static JsonNode set(String file) {
        return Uploads.send(IMPORTS, "", file, Uploads.caseFile(file)).json();
    }

    @Test
    @OverHttp
    void theReadingShowsFilesNamesDatesKindsAndWhatWasPassedOver() {
        JsonNode names = set("scenario-names.csv").path("reading");
        assertThat(names.at("/tables/0/scenarioNames").toString()).isEqualTo("{\"1\":\"up\",\"2\":\"down\"}");
        assertThat(names.at("/files/0/sha256").asString())
                .isEqualTo(HexFormat.of().formatHex(Digests.sha256().digest(Uploads.caseFile("scenario-names.csv"))));
        assertThat(set("scenario-dates.csv").at("/request/valuationDate").asString())
                .isEqualTo("2024-03-16");
        assertThat(set("second-sheet.xlsx").at("/series/0/kind").asString()).isEqualTo("rate");
        assertThat(set("second-sheet.xlsx").at("/reading/otherTables/0/sheet").asString())
                .isEqualTo("Notes");
        assertThat(set("acli-spreads.zip").path("series").findValuesAsString("kind"))
                .hasSize(12)
                .containsOnly("rate");
        assertThat(set("moodys-wide.csv").path("series").findValuesAsString("kind"))
                .containsExactly("rate", "index");
        assertThat(Uploads.send(IMPORTS, "values=cumulative", "a.zip", Uploads.caseFile("wb-draws.zip"))
                        .json()
                        .path("series"))
                .hasSize(11);
    }

    @Test
    @OverHttp
    void aPreviewOfALongFileReadsItsStartAndStoresNothing() {
        String set = CLIENT.generate("{'model':'academy-airg','scenarios':500}");
        byte[] file = CLIENT.get(set + "/scenarios.csv?decimals=full").bytes();
        double fifth = Uploads.values(set, "rate_3m")[5];
        for (Client.Reply reply : List.of(
                CLIENT.post(IMPORTS + "/preview", file),
                Uploads.send(IMPORTS + "/preview", "", "big.csv", file),
                CLIENT.post(
                        IMPORTS + "/preview",
                        CLIENT.get(set + "/airg.zip?decimals=full").bytes()))) {
            JsonNode preview = reply.ok().json();
            assertThat(preview.path("whole").asBoolean()).isFalse();
            assertThat(preview.path("problems")).isEmpty();
            assertThat(preview.at("/firstValues/0/values/5").asDouble()).isEqualTo(fifth);
        }
    }

    @Test
    @OverHttp
    void ourOwnMetadataDoesNotOverruleValuesThatWereEditedSince(@TempDir Path folder) throws Exception {
        String set = CLIENT.generate("{'model':'academy-airg','scenarios':5,'years':1,'series':['rate_20y']}");
        Path ours = Files.write(
                folder.resolve("ours.parquet"),
                CLIENT.get(set + "/scenarios.parquet").bytes());
        Path edited = folder.resolve("edited.parquet");
        String description;
        try (Rows rows = Tables.open(new Upload("ours", ours), 0, null)) {
            description =
                    ((ParquetRows) rows).metadata(SetWriter.PROVENANCE_KEY).orElseThrow();
        }
        DuckDb.run(
                "copy (select scenario, month, 100 * rate_20y as rate_20y from '%s') to '%s' (compression lz4_raw, kv_metadata {'%s': '%s'})",
                ours, edited, SetWriter.PROVENANCE_KEY, description);
        assertThat(Uploads.values(
                        CLIENT.post(IMPORTS, Files.readAllBytes(edited)).succeeded(), "rate_20y"))
                .containsExactly(Uploads.values(set, "rate_20y"), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            discount_rates.csv     | layout=scenario-columns                             | discount_rates | 1,0.9981,0.9963,0.994,1,0.9978,0.9951,0.9929
            semicolon-in-notes.csv |                                                     | rate_1y        | 0.03,0.031,0.032,0.03,0.032,0.034
            own-key-names.csv      | rename=an_proj:year,scn_proj:scenario&values=returns | RENDEMENT      | 1,1.05,1.0815,1,0.98,1.0486
            """)
    void aNameOrANoteDoesNotDecideTheReading(String file, String query, String series, String values) {
        assertThat(Readers.scenarios(query, file, Uploads.caseFile(file)).set().paths(series))
                .containsExactly(Client.numbers(values), within(1e-12));
    }

    @Test
    void tenorFilesMayBeNamedByBareYears() throws IOException {
        assertThat(Series.names(Readers.scenarios(
                                "",
                                "a.zip",
                                Archives.zip(Stream.of("3m", "1", "10", "30")
                                        .collect(Collectors.toMap(
                                                tenor -> "UST_" + tenor + ".csv",
                                                tenor -> "0.03,0.031\n0.03,0.032\n"))))
                        .set()
                        .layout()
                        .series()))
                .containsExactly("rate_3m", "rate_1y", "rate_10y", "rate_30y");
    }

    @Test
    void yearsOfTwoDigitsRunOnIntoTheFuture() {
        Readers.Imported read = Readers.scenarios(
                "",
                "a.csv",
                Uploads.text("scenario,date,x~"
                        + IntStream.range(0, 90)
                                .mapToObj(year ->
                                        "1,12/31/" + String.valueOf(120 + year).substring(1) + "," + (100 + year))
                                .collect(Collectors.joining("~"))));
        assertThat(read.taken().valuationDate()).isEqualTo("2020-12-31");
        assertThat(read.set().paths("x")).isSorted().hasSize(90);
    }
}

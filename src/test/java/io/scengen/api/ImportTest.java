package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.scengen.scenario.MemorySet;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.DuckDb;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import io.scengen.testing.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@OverHttp
class ImportTest {
    private static final String IMPORTS = Client.SETS + "/imports";
    private static final String FULL = "/scenarios.csv?decimals=full";
    private static final LocalService SERVICE = LocalService.shared();
    private static final Client CLIENT = SERVICE.client().waiting();
    private static final String SOURCE = CLIENT.generate(
            "{'model':'academy-airg','scenarios':700,'years':5,'step':'quarter','series':['rates','funds']}");

    /** A tilde stands for a line break. */
    private static Client.Reply post(String query, String text) {
        return CLIENT.post(IMPORTS + query, (text.replace("~", "\r\n") + "\r\n").getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/scenarios.parquet", FULL, "/airg.zip?decimals=full"})
    void eachOfOurDownloadsImportsBackToTheSameSet(String download) {
        String copy = CLIENT.post(
                        IMPORTS + "?valuationDate=2025-12-31" + (download.equals(FULL) ? "&currency=USD" : ""),
                        CLIENT.get(SOURCE + download).ok().bytes())
                .succeeded();
        assertThat(CLIENT.get(copy + FULL).bytes())
                .isEqualTo(CLIENT.get(SOURCE + FULL).bytes());
        assertThat(CLIENT.get(copy).json().path("series"))
                .isEqualTo(CLIENT.get(SOURCE).json().path("series"));
        assertThat(CLIENT.get(copy + "/calibration").ok().json())
                .isEqualTo(CLIENT.get(SOURCE + "/calibration").json());
        assertThat(SERVICE.files(copy)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip", "zstd"})
    void parquetFromAnotherToolInAnyRowOrder(String codec, @TempDir Path folder) throws Exception {
        Path ours = Files.write(
                folder.resolve("ours.parquet"),
                CLIENT.get(SOURCE + "/scenarios.parquet").bytes());
        Path theirs = folder.resolve("theirs.parquet");
        DuckDb.run(
                "copy (select equity_us, month::bigint as \"Month\", scenario::bigint as scenario, (1 + scenario %% 2)::decimal(9, 2) weight, rate_1y from '%s' order by hash(rate_30y, scenario))"
                        + " to '%s' (compression %s, row_group_size 4096)",
                ours, theirs, codec);
        byte[] bytes = Files.readAllBytes(theirs);
        double[][] rows =
                CLIENT.get(CLIENT.post(IMPORTS, bytes).succeeded() + FULL).numbers();
        assertThat(Arrays.stream(rows)
                        .map(row -> new double[] {row[0], row[1], row[3], row[4]})
                        .toArray(double[][]::new))
                .isDeepEqualTo(
                        CLIENT.get(SOURCE + FULL + "&series=equity_us,rate_1y").numbers());
        assertThat(rows[0][2]).isEqualTo(2.0 / 1050);
        assertThat(CLIENT.post(IMPORTS, Arrays.copyOf(bytes, bytes.length / 2))
                        .json()
                        .at("/error/detail")
                        .asString())
                .contains("cut short");
    }

    @Test
    void theWorkbooksOwnFundFilesImportAndComeBackToTheCharacter() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path file : Reference.folder("airg/funds")) {
            files.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        Map<String, String> back =
                Archives.unzip(CLIENT.get(CLIENT.upload(IMPORTS, files).succeeded() + "/airg.zip")
                        .bytes());
        files.forEach((name, bytes) -> assertThat(back.get(name).lines().toList())
                .isEqualTo(new String(bytes, UTF_8).lines().toList()));
    }

    @ParameterizedTest
    @CsvSource({
        "equity_intl, INTL.csv",
        "fund_govt, folder/ITGVT.csv",
        "fund_money, ../../MONEY.csv",
        "equity_us, us.CSV"
    })
    void factorsAndWealthAreToldApart(String series, String file) throws IOException {
        MemorySet set = Sets.generate("{'model':'academy-airg','preset':'2014','scenarios':3,'series':['funds']}");
        for (boolean factors : new boolean[] {true, false}) {
            String text = IntStream.rangeClosed(1, 3)
                    .mapToObj(s -> Sets.path(set, series, s))
                    .map(path -> IntStream.range(0, path.length)
                            .mapToObj(t -> Double.toString(factors && t > 0 ? path[t] / path[t - 1] : path[t]))
                            .collect(Collectors.joining(",", "", "\n")))
                    .collect(Collectors.joining());
            Client.Reply reply = CLIENT.post(IMPORTS, Archives.zip(Map.of(file, text)));
            assertThat(reply.json().at("/request/values").asString()).isEqualTo(factors ? "factors" : "cumulative");
            assertThat(CLIENT.get(reply.succeeded() + FULL + "&series=" + series)
                            .numbers()[360][2])
                    .isCloseTo(Sets.at(set, series, 360)[0], withinPercentage(1e-10));
        }
    }

    @Test
    void wealthThatHardlyMovesComesBackFromATable() {
        String still = CLIENT.generate(
                "{'model':'equity-lognormal','scenarios':2,'parameters':{'drift':0.0001,'volatility':0}}");
        byte[] table = CLIENT.get(still + FULL).bytes();
        assertThat(CLIENT.get(CLIENT.post(IMPORTS, table).succeeded() + FULL).bytes())
                .isEqualTo(table);
    }

    @Test
    void factorsInATableAreNotTakenForWealth() {
        MemorySet set = Sets.generate("{'model':'equity-slv','seed':1,'scenarios':1}");
        double[] path = Sets.path(set, "equity", 1);
        String table = "scenario,month,equity"
                + IntStream.range(0, path.length)
                        .mapToObj(t -> "~1," + t + "," + path[t] / path[Math.max(0, t - 1)])
                        .collect(Collectors.joining());
        assertThat(post("", table).json().at("/error/detail").asString()).contains("values=factors");
        assertThat(CLIENT.get(post("?values=factors", table).succeeded() + FULL).numbers()[360][2])
                .isCloseTo(path[360], withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ?series=US | 1.02,1.1,1.2~0.97,1.1,0.9                                      | its first cell is month 0
        ``         | scenario,month,x~-,months,USD~1,0,5~1,1,6                      | line 2 has no numbers
            ?series=x  | 5,6,7                                                          | step=year
        ``         | scenario,month,rate_10y,rate_20y~1,0,0.0416,4.86~1,1,0.042,4.9 | 'rate_10y' is read in percent
        """)
    void whatMayBeAMisreadDrawsAWarning(String query, String file, String warning) {
        assertThat(post(query, file).json().path("warnings").toString()).contains(warning);
    }

    @Test
    void theFilesOfTheTenorsWinOverTheLongOne() throws IOException {
        String set = CLIENT.post(
                        IMPORTS,
                        Archives.zip(Map.of(
                                "UST.csv",
                                "\"// Scenario\",\"Month\",1,20\r\n1,0,.01,.02\r\n1,12,.03,.04\r\n",
                                "UST_1y.csv",
                                ".011,.031\r\n")))
                .succeeded();
        assertThat(CLIENT.get(set + FULL).text())
                .isEqualTo("scenario,month,rate_1y,rate_20y\n1,0,0.011,0.02\n1,12,0.031,0.04\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                | Scen,TIME,US Treasury 3 Month Yield - Coupon ,US Treasury 3 Month Yield - Spot,Large Cap Price ~1,0,0.001,0.002,0~1,1,0.003,0.004,-0.02 | scenario,month,rate_3m,US Treasury 3 Month Yield - Spot,Large Cap Price~1,0,0.001,0.002,0.0~1,1,0.003,0.004,-0.02
            ``                | Our run~~Trial;Year;20 Yr;Remarks~0;1;4,5;seen~0;0;4; | scenario,month,rate_20y~1,0,0.04~1,12,0.045
            ?series=x         | scenario,month,x,y~9007199254740993,0,1,a~9007199254740993,1,2,b~9007199254740992,0,3,c~9007199254740992,1,4,d | scenario,month,x~1,0,3.0~1,1,4.0~2,0,1.0~2,1,2.0
            ?units=percent | scenario,month,rate_1y,short_rate~1,0,3.5%,2~1,1,4%,3 | scenario,month,rate_1y,short_rate~1,0,0.035,0.02~1,1,0.04,0.03
            ?series=US&step=year&values=factors | 1,2,2 | scenario,month,equity_us~1,0,1.0~1,12,2.0~1,24,4.0
            """)
    void otherLayoutsGiveTheRightValues(String query, String file, String expected) {
        assertThat(CLIENT.get(post(query, file).succeeded() + FULL).text())
                .isEqualTo(expected.replace('~', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``        | scenario,month,x~1,0,1~1,1,abc             | line 3, column x: 'abc' is not a number
            ``        | scenario,month,x~1,0,1~1,1                 | line 3: The row has 2 cells
            ``        | scenario,month,x~1,0,1~1,1,1~1,1,2         | line 4: Scenario 1 has month 1 a second time
            ``        | scenario,month,x~1,0,1~1,1,1~2,0,1         | line 4: Scenario 2, whose last row this is, lacks month 1
            ``        | scenario,month,x~1,1,1~1,2,1               | must start at 0
            ``        | scenario,month,x~1,0,1~1,5000,1            | line 3, column month
            ``        | scenario,month,weight,x~1,0,1,1~1,1,2,1    | line 3, column weight
            ``        | scenario,month,x,X~1,0,1,1                 | already
            ``        | scenario,month,x                           | no rows
            ``        | date,1y,20y~2020-01-31,1,2                 | No scenarios
            ``        | 1,1.1,1.2                                  | series=equity_us
            ?series=US| 0,1,1.1~1,1,0.9                            | counts the rows
            ``        | scenario,month,rate_1y~1,0,3%~1,1,3        | percent sign
            ?series=x | 1,1.1,1.2~1,1.1                            | line 2
            ?series=US| 1,1.01,1.0                                 | values=cumulative
            """)
    void aFaultyFileFailsNamingItsLineAndLeavesNothing(String query, String file, String message) {
        Client.Reply reply = post(query, file).expect(201);
        assertThat(reply.json().path("status").asString()).isEqualTo("failed");
        assertThat(reply.json().at("/error/detail").asString()).contains(message);
        Awaitility.await().until(() -> SERVICE.files(reply.header("Location")).isEmpty());
    }

    @Test
    void fiftyFaultsAreReportedAtOnceAndForeignFilesAreRefusedAtOnce() throws IOException {
        assertThat(post(
                                "",
                                "scenario,month,x"
                                        + IntStream.range(0, 99)
                                                .mapToObj(month -> "~1," + month + ",?")
                                                .collect(Collectors.joining()))
                        .json()
                        .at("/error/errors"))
                .hasSize(50);
        for (String body :
                List.of("", " \n", "%PDF-1.7", "<html>", "{\"a\":1}", "\u0000\u0001\u0002\u0000\u0000\u0000")) {
            CLIENT.post(IMPORTS, body.getBytes(UTF_8)).expect(400);
        }
        assertThat(CLIENT.post(IMPORTS, Arrays.copyOf(Archives.zip(Map.of("US.csv", "1,2")), 50))
                        .json()
                        .at("/error/detail")
                        .asString())
                .contains("cut short");
    }

    @Test
    void aKeyCoversTheFileAndItsOptions() {
        Client keyed = CLIENT.with("Idempotency-Key", "import");
        String first =
                keyed.post(IMPORTS + "?series=x", "5,6\n".getBytes(UTF_8)).succeeded();
        assertThat(keyed.post(IMPORTS + "?series=x", "5,6\n".getBytes(UTF_8)).succeeded())
                .isEqualTo(first);
        keyed.post(IMPORTS + "?series=x", "5,7\n".getBytes(UTF_8)).expect(422);
    }

    @Test
    void severalTablesAreJoinedByScenarioNumberAndNothingIsDroppedUnsaid() throws IOException {
        String first = "scenario,t,x\n1,0,5\n1,1,6\n";
        Client.Reply joined = CLIENT.post(
                IMPORTS,
                Archives.zip(
                        Map.of("a.csv", first, "b.csv", first.replace("\n1", "\n2"), "weights.csv", "2,0.9\n1,0.1\n")));
        assertThat(CLIENT.get(joined.succeeded() + FULL).numbers()[0]).containsExactly(1, 0, 0.1, 5);
        assertThat(joined.text()).contains("taken to count months");
        assertThat(CLIENT.post(
                                IMPORTS,
                                Archives.zip(new TreeMap<>(
                                        Map.of("a.csv", first, "b.csv", "scenario,t,x,y\n2,0,1,1\n2,1,1,1\n"))))
                        .text())
                .contains("same series");
    }
}

package io.scengen.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.DuckDb;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Sets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@OverHttp
class DownloadTest {
    private static final LocalService SERVICE = LocalService.shared();
    private static final Client CLIENT = SERVICE.client();
    private static final String SMALL = CLIENT.generate(
            "{'model':'academy-airg','name':'a\\r\\nSet-Cookie: <b>','scenarios':30,'years':2,'series':['rates','equity_us']}");

    @TempDir
    Path folder;

    private Path save(String path, String name) throws IOException {
        return Files.write(folder.resolve(name), CLIENT.get(path).ok().bytes());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, double", "600, 1, float", "3000, 3, double"})
    void duckDbReadsOurParquetAndGetsOurCsvAndOurPercentiles(int scenarios, int parts, String precision)
            throws Exception {
        String set = CLIENT.generate(
                "{'model':'academy-airg','scenarios':%d,'series':['rate_1y','equity_us'],'precision':'%s'}",
                scenarios, precision);
        assertThat(SERVICE.files(set)).hasSize(parts);
        Path parquet = save(set + "/scenarios.parquet", "set.parquet");
        Path csv = save(set + "/scenarios.csv?decimals=full", "set.csv");
        for (Path source : List.of(parquet, SERVICE.files(set).get(0).resolveSibling("*.parquet"))) {
            assertThat(
                            DuckDb.run(
                                    "select count(*), count(*) filter (p.rate_1y::double = c.rate_1y and p.equity_us::double = c.equity_us) from '%s' p full join '%s' c using (scenario, month)",
                                    source, csv)[0])
                    .containsOnly(scenarios * 361);
        }
        double[][] theirs = DuckDb.run(
                "select month, avg(x), quantile_cont(x, 0.025), quantile_cont(x, 0.5), max(x) from (select month, equity_us::double x from '%s') group by month order by month",
                parquet);
        double[][] ours = CLIENT.get(set + "/funnel.csv?series=equity_us&percentiles=2.5,50,100")
                .numbers();
        IntStream.rangeClosed(0, 360)
                .forEach(month -> assertThat(ours[month]).containsExactly(theirs[month], within(1e-11)));
        byte[] bytes = Files.readAllBytes(parquet);
        int footer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(bytes.length - 8);
        assertThat(Util.readFileMetaData(new ByteArrayInputStream(bytes, bytes.length - 8 - footer, footer))
                        .getColumn_orders())
                .as("the order that every reader knows")
                .hasSize(4)
                .allMatch(ColumnOrder::isSetTYPE_ORDER);
        // A filter is answered from the statistics of the row groups, so it shows whether they are right.
        assertThat(
                        DuckDb.run(
                                "select count(*) from '%s' where scenario = %d and month = 360 and equity_us > 0",
                                parquet, scenarios)[0])
                .containsExactly(1);
        assertThat(
                        DuckDb.run(
                                "select count(*) from parquet_kv_metadata('%s') where decode(value) like '%%academy-airg%%'",
                                parquet)[0])
                .containsExactly(1);
    }

    @Test
    void filtersPickSeriesInOrderScenariosAndSteps() throws Exception {
        String filter = "?series=equity_us,rate_1y,spread&numbers=2-3,30&step=year";
        Client.Reply csv = CLIENT.get(SMALL + "/scenarios.csv" + filter + "&decimals=full");
        assertThat(csv.text())
                .startsWith("scenario,month,equity_us,rate_1y,spread\n2,0,1.0,0.0348,")
                .hasLineCount(10);
        assertThat(DuckDb.run("from '%s'", save(SMALL + "/scenarios.parquet" + filter, "some.parquet")))
                .isDeepEqualTo(csv.numbers());
        assertThat(csv.numbers()[8][2])
                .isEqualTo(
                        Sets.at(
                                Sets.generate("{'model':'academy-airg','scenarios':30,'years':2,'series':['funds']}"),
                                "equity_us",
                                24)[29]);
    }

    @Test
    void rangesAndTagsLetADownloadResume() {
        String path = SMALL + "/scenarios.parquet";
        Client.Reply whole = CLIENT.get(path).ok();
        int length = whole.bytes().length;
        assertThat(whole.header("Content-Length")).isEqualTo(Integer.toString(length));
        for (int[] range : new int[][] {{0, 0}, {2, 9000}, {length - 8, length - 1}}) {
            assertThat(CLIENT.with("Range", "bytes=" + range[0] + "-" + range[1])
                            .get(path)
                            .expect(206)
                            .bytes())
                    .isEqualTo(Arrays.copyOfRange(whole.bytes(), range[0], range[1] + 1));
        }
        CLIENT.with("If-None-Match", whole.header("ETag")).get(path).expect(304);
        CLIENT.with("Range", "bytes=5-9")
                .with("If-Range", "\"other\"")
                .get(path)
                .ok();
        CLIENT.with("Range", "bytes=" + length + "-").get(path).expect(416);
        assertThat(whole.header("Content-Disposition")).isEqualTo("attachment; filename=\"a-Set-Cookie-b.parquet\"");
    }

    @Test
    void theArchiveHasTheWorkbooksFiles() throws IOException {
        Map<String, String> files =
                Archives.unzip(CLIENT.get(SMALL + "/airg.zip").ok().bytes());
        assertThat(files)
                .hasSize(14)
                .containsKeys("request.json", "UST_3m.csv", "UST_30y.csv", "US.csv", "weights.csv");
        assertThat(files.get("UST_1y.csv"))
                .startsWith(".0348,")
                .endsWith("\r\n")
                .hasLineCount(30);
        assertThat(files.get("UST.csv"))
                .startsWith("\"// Scenario\",\"Month\",.25,.5,1,2,3,5,7,10,20,30\r\n1,0,.0367,.0359,")
                .hasLineCount(1 + 30 * 25);
    }

    @Test
    void aFlippedByteIsAnErrorAndADownloadThatMeetsItNeverLooksComplete() throws IOException {
        String set = CLIENT.generate("{'model':'academy-airg','scenarios':1000,'series':['rate_20y']}");
        Path part = SERVICE.files(set).get(0);
        byte[] bytes = Files.readAllBytes(part);
        bytes[bytes.length * 3 / 4] ^= 1;
        Files.write(part, bytes);
        assertThat(CLIENT.get(set + "/funnel").expect(500).json().path("type").asString())
                .endsWith("damaged-file");
        for (String file : List.of("/scenarios.parquet", "/scenarios.csv", "/airg.zip")) {
            assertThatThrownBy(() -> CLIENT.get(set + file)).as(file).isInstanceOf(UncheckedIOException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /funnel?serie=rate_1y                       | serie       | 'series'
            /funnel?series=rate_20                      | series      | 'rate_20y'
            /funnel?percentiles=5,101                   | percentiles | at most 100
            /funnel?percentiles=NaN                     | percentiles | a number
            /funnel?series=rate_1y&measure=period-return| measure     | index
            /statistics?months=1.5                      | months      | whole number
            /statistics?months=25                       | months      | 0 to 24
            /statistics?pooled=yes                      | pooled      | true or false
            /scenarios.csv?numbers=31                   | numbers     | between 1 and 30
            /scenarios.csv?decimals=-1                  | decimals    | full
            /scenarios.parquet?step=week                | step        | quarter
            ?verbose=true                               | verbose     | Unknown parameter
            """, quoteCharacter = '`')
    void aBadParameterIsNamed(String path, String parameter, String advice) {
        JsonNode error = CLIENT.get(SMALL + path).expect(422).json().at("/errors/0");
        assertThat(error.path("parameter").asString()).isEqualTo(parameter);
        assertThat(error.path("detail").asString()).contains(advice);
    }

    @Test
    void tablesComeAsCsvToo() {
        assertThat(CLIENT.get(SMALL + "/statistics.csv?series=spread&months=12&percentiles=2.50&pooled=true")
                        .ok()
                        .text())
                .startsWith("series,month,count,mean,stdDev,skewness,kurtosis,min,max,dispersion,p2.5\nspread,12,360,");
        assertThat(CLIENT.get(SMALL + "/correlations.csv?series=rate_1y,equity_us&month=0")
                        .ok()
                        .text())
                .isEqualTo("series,rate_1y,equity_us\nrate_1y,,\nequity_us,,\n");
    }
}

package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import io.scengen.history.MeanReversionFormula;
import io.scengen.testing.Archives;
import io.scengen.testing.Client;
import io.scengen.testing.DuckDb;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Reference;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@OverHttp
class DatasetTest {
    private static final String DATASETS = "/v1/datasets";

    private final Client client = LocalService.CLIENT;

    private String upload(String file) throws IOException {
        return client.post(DATASETS, Files.readAllBytes(Reference.file(file)))
                .expect(201)
                .header("Location");
    }

    private String uploadFred() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path file : Reference.folder("downloads/fred")) {
            files.put(file.getFileName().toString(), Files.readAllBytes(file));
        }
        return client.upload(DATASETS, files).expect(201).header("Location");
    }

    private static String id(String path) {
        return path.substring(DATASETS.length() + 1);
    }

    @Test
    void threePublishersGiveTheSameCurve() throws IOException {
        // A Sunday: the curve is that of the Friday before.
        JsonNode treasury = client.get(upload("downloads/treasury_par_2000.csv") + "/curve?date=2000-12-31")
                .ok()
                .json();
        assertThat(treasury.path("date").asString()).isEqualTo("2000-12-29");
        assertThat(treasury.path("curve")).hasSize(10);
        assertThat(client.get(upload("downloads/h15_daily_cmt_1962_2024.csv") + "/curve?date=2000-12-31")
                        .json())
                .isEqualTo(treasury);
        String fred = uploadFred();
        assertThat(client.get(fred + "/curve?date=2000-12-31").json()).isEqualTo(treasury);
        client.get(fred + "/curve?date=2026-12-31").expect(422);
    }

    @Test
    void theMeanReversionPointsAreThePublishedOnesAndOurTableIsTheFormula() throws IOException {
        String path = upload("history/treasury-month-end.csv") + "/mean-reversion-point?date=";
        // The workbook has 4.2708% for 2013. The report's 5.56% is from its own copy of the history.
        assertThat(client.get(path + "2013-07-04").json().path("unrounded").asDouble())
                .isCloseTo(0.042708, within(5e-7));
        assertThat(client.get(path + "2008-09-30&formula=academy-2008")
                        .json()
                        .path("unrounded")
                        .asDouble())
                .isCloseTo(0.05568, within(5e-6));
        for (MeanReversionFormula formula : MeanReversionFormula.values()) {
            for (int year = formula == MeanReversionFormula.NAIC ? 2008 : 2006;
                    year <= MeanReversionFormula.LAST_TABLE_YEAR;
                    year++) {
                assertThat(client.get(path + year + "-01-01&formula=" + formula.label())
                                .json()
                                .path("value")
                                .asDouble())
                        .isEqualTo(formula.tabulated(year).orElseThrow());
            }
        }
        assertThat(client.get(path + "1998-01-01").expect(422).text()).contains("1948-01 to 1953-03");
    }

    @Test
    void theTenFredFilesGenerateASetDespiteTheirGaps() throws IOException {
        String dataset = uploadFred();
        assertThat(client.get(dataset + "/mean-reversion-point?date=2025-12-31")
                        .ok()
                        .text())
                .contains("1987-01 to 1993-09");
        String request = "{'model':'%s','history':'%s','valuationDate':'2025-12-31','scenarios':20}";
        JsonNode workbook = client.get(client.generate(request, "academy-airg", id(dataset)))
                .json();
        assertThat(workbook.at("/request/curve/20y").asDouble()).isEqualTo(0.0479);
        assertThat(workbook.at("/request/parameters/meanReversionPoint").asDouble())
                .isEqualTo(0.04);

        String bestFit = client.generate(request, "academy-2008", id(dataset));
        assertThat(client.get(bestFit).text()).contains("\"curveCompletion\":\"best-fit\"", "historical month-ends");
        client.delete(dataset).expect(409);
        client.delete(bestFit).expect(204);
        client.delete(dataset).expect(204);
        client.get(dataset).expect(404);
    }

    @Test
    void theStatisticsOfHistoryAreDuckDbsOfTheSameFile() throws Exception {
        JsonNode statistics = client.get(upload("history/treasury-month-end.csv")
                        + "/statistics?columns=rate_20y,spread&from=1953-04&to=2008-09")
                .ok()
                .json();
        double[] expected = DuckDb.run(
                "select count(*), avg(\"20y\"), avg(\"20y\" - \"1y\"), avg((\"1y\" > \"20y\")::int) from '%s' where month <= '2008-09'",
                Reference.file("history/treasury-month-end.csv"))[0];
        assertThat(Stream.of("/rows/0/count", "/rows/0/mean", "/rows/1/mean", "/inversionFrequency")
                        .mapToDouble(figure -> statistics.at(figure).asDouble())
                        .toArray())
                .containsExactly(expected, within(1e-14));
    }

    @Test
    void historyStandsBesideTheHistogramAndTheFit() {
        String dataset = id(client.post(DATASETS, "year,price\n2000,100\n2001,110\n2002,99\n".getBytes(UTF_8))
                .expect(201)
                .header("Location"));
        String set = client.generate(
                "{'model':'equity-lognormal','scenarios':10,'years':1,'parameters':{'drift':0,'volatility':0}}");
        String query = "?measure=period-return&width=0.1&dataset=" + dataset;
        assertThat(client.get(set + "/histogram.csv" + query).numbers())
                .isDeepEqualTo(new double[][] {{-0.1, 0, 0, 0.5}, {0, 0.1, 0.9999999999999999, 0}, {0.1, 0.2, 0, 0.5}});
        JsonNode fit = client.get(set + "/fit" + query + "&subsets=2").ok().json();
        assertThat(fit.at("/kolmogorovSmirnov/d").asDouble()).isCloseTo(0.5, within(1e-12));
        assertThat(fit.at("/kolmogorovSmirnov/subsets")).hasSize(2);
        assertThat(client.get(set + "/fit.csv" + query).ok().text()).hasLineCount(3);
        client.get(set + "/fit").expect(422);
    }

    @Test
    void fredIsDownloadedByNameAndItsFailuresAreClear(@TempDir Path data) throws IOException {
        HttpServer fred = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Path recorded = Reference.file("downloads/fred");
        fred.createContext("/graph", exchange -> {
            String name = exchange.getRequestURI().getQuery().substring("id=".length());
            Path file = recorded.resolve(name + ".csv");
            boolean odd = name.equals("STALL") || name.equals("PAGE");
            exchange.sendResponseHeaders(odd || Files.exists(file) ? 200 : 404, 0);
            exchange.getResponseBody()
                    .write(
                            Files.exists(file)
                                    ? Files.readAllBytes(file)
                                    : (name.equals("STALL") ? "date,STALL\n2020-01-31,1\n" : "<html>").getBytes(UTF_8));
            exchange.getResponseBody().flush();
            if (!name.equals("STALL")) {
                exchange.close();
            }
        });
        fred.start();
        try (LocalService service = new LocalService(
                data,
                "--scengen.fred-url=http://127.0.0.1:" + fred.getAddress().getPort() + "/graph",
                "--scengen.fred-timeout=2s",
                "--scengen.max-dataset-size=3MB")) {
            Client local = service.client();
            assertThat(local.post(DATASETS + "/fred", "{'series':['treasury']}")
                            .expect(201)
                            .json()
                            .path("columns")
                            .findValuesAsString("series"))
                    .hasSize(10)
                    .contains("rate_3m", "rate_30y");
            assertThat(local.post(DATASETS + "/fred", "{'series':['NOPE']}")
                            .expect(422)
                            .text())
                    .contains("no series named NOPE");
            local.post(DATASETS + "/fred", "{'series':['../x?y']}").expect(422);
            local.post(DATASETS + "/fred", "{'series':['PAGE']}").expect(502);
            local.post(DATASETS + "/fred", "{'series':['STALL']}").expect(502);
            fred.stop(0);
            assertThat(local.post(DATASETS + "/fred", "{'series':['DGS1']}")
                            .expect(502)
                            .text())
                    .contains("download the file yourself");
            local.post(DATASETS, Archives.zip(Map.of("big.csv", "0".repeat(4 << 20))))
                    .expect(413);
            assertThat(local.get(DATASETS).json().path("items")).hasSize(1);
            assertThat(data.resolve("scratch")).isEmptyDirectory();
        } finally {
            fred.stop(0);
        }
    }

    @Test
    void thisYearsDailyFileAddsToALongMonthlyHistory() throws IOException {
        String dataset = client.upload(
                        DATASETS,
                        Map.of(
                                "long.csv",
                                Files.readAllBytes(Reference.file("history/treasury-month-end.csv")),
                                "2025.csv",
                                Files.readAllBytes(Reference.file("downloads/treasury_par_2025_partial.csv"))))
                .expect(201)
                .header("Location");
        assertThat(client.get(dataset + "/curve?date=2013-12-31")
                        .ok()
                        .json()
                        .at("/curve/20y")
                        .asDouble())
                .isEqualTo(0.0372);
        assertThat(client.get(dataset + "/curve?date=2025-09-25")
                        .ok()
                        .json()
                        .at("/curve/20y")
                        .asDouble())
                .isEqualTo(0.0473);
        assertThat(client.get(dataset + "/mean-reversion-point?date=2026-01-01")
                        .ok()
                        .json()
                        .path("value")
                        .asDouble())
                .isEqualTo(0.0425);
        client.generate(
                "{'model':'academy-2008','history':'%s','valuationDate':'2025-09-25','scenarios':1}", id(dataset));
    }

    @Test
    void parquetDatesAreDatesAndReturnsMustBeOfTheSetsPeriod(@TempDir Path folder) throws Exception {
        DuckDb.run(
                "copy (select date '2023-12-31' + 31 * i::int as date, 0.01 as gain from range(3) t(i)) to '%s/h.parquet'",
                folder);
        JsonNode dataset = client.post(DATASETS, Files.readAllBytes(folder.resolve("h.parquet")))
                .expect(201)
                .json();
        assertThat(dataset.at("/columns/0/first").asString()).isEqualTo("2023-12-31");
        String fit = client.generate("{'model':'equity-slv','scenarios':9,'years':1}")
                + "/fit?measure=period-return&values=returns&dataset="
                + dataset.path("id").asString();
        client.get(fit).expect(422);
        client.get(fit + "&period=1").ok();
    }

    @Test
    void aTimeThatMayBeMidnightElsewhereIsWarnedOf(@TempDir Path folder) throws Exception {
        DuckDb.run(
                "copy (select timestamptz '2024-03-01 00:00:00+01' as date, 4000000000::uinteger as price) to '%s/h.parquet'",
                folder);
        for (byte[] file : List.of(
                Files.readAllBytes(folder.resolve("h.parquet")),
                "date,price\n2024-02-29T23:00:00Z,4000000000\n".getBytes(UTF_8))) {
            Client.Reply reply = client.post(DATASETS, file).expect(201);
            assertThat(reply.json().at("/columns/0/first").asString()).isEqualTo("2024-02-29");
            assertThat(reply.json().path("warnings").toString()).contains("a day early");
            assertThat(client.get(reply.header("Location") + "/statistics")
                            .json()
                            .at("/rows/0/mean")
                            .asDouble())
                    .isEqualTo(4e9);
        }
    }

    @Test
    void sparksTimestampsAreDates(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("spark.parquet");
        MessageType schema =
                MessageTypeParser.parseMessageType("message m { required int96 date; required double price; }");
        ParquetFileWriter writer = new ParquetFileWriter(
                new LocalOutputFile(file),
                schema,
                ParquetFileWriter.Mode.CREATE,
                0,
                0,
                null,
                ParquetProperties.builder().build());
        // 2000-01-01 is Julian day 2,451,545.
        ByteBuffer row = ByteBuffer.allocate(20)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(0)
                .putInt(2_451_545)
                .putDouble(7);
        writer.start();
        writer.startBlock(1);
        for (int column = 0; column < 2; column++) {
            ColumnDescriptor descriptor = schema.getColumns().get(column);
            BytesInput page = BytesInput.from(row.array(), 12 * column, 12 - 4 * column);
            writer.startColumn(descriptor, 1, CompressionCodecName.UNCOMPRESSED);
            writer.writeDataPage(
                    1,
                    (int) page.size(),
                    page,
                    Statistics.createStats(descriptor.getPrimitiveType()),
                    1,
                    Encoding.RLE,
                    Encoding.RLE,
                    Encoding.PLAIN);
            writer.endColumn();
        }
        writer.endBlock();
        writer.end(Map.of());
        assertThat(client.post(DATASETS, Files.readAllBytes(file))
                        .expect(201)
                        .json()
                        .at("/columns/0/first")
                        .asString())
                .isEqualTo("2000-01-01");
    }

    @Test
    void yearlyReturnsAreCompoundedToTheMeasuresHorizon() {
        String history = client.post(
                        "/v1/datasets",
                        IntStream.range(0, 20)
                                .mapToObj(year -> 2000 + year + "," + (year % 2 == 0 ? 0.5 : -0.25))
                                .collect(Collectors.joining("\n", "year,r\n", "\n"))
                                .getBytes(UTF_8))
                .json()
                .path("id")
                .asString();
        String set = client.generate("{'model':'equity-lognormal','scenarios':50,'years':10,'seed':1}");
        assertThat(client.get(set + "/fit?measure=annualized-return&month=120&values=returns&dataset=" + history)
                        .ok()
                        .json()
                        .path("observations")
                        .asInt())
                .isEqualTo(2);
        assertThat(client.get("/v1/datasets/" + history
                                + "/statistics?measure=annualized-return&period=120&values=returns")
                        .ok()
                        .json()
                        .at("/rows/0/mean")
                        .asDouble())
                .isCloseTo(Math.sqrt(1.5 * 0.75) - 1, within(1e-12));
    }
}

package io.scengen.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.scengen.testing.Client;
import io.scengen.testing.LocalService;
import io.scengen.testing.OverHttp;
import io.scengen.testing.Trials;
import io.scengen.testing.Uploads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What is exported imports back the same. */
@OverHttp
class RoundTripTest {
    private final Client client = LocalService.CLIENT.waiting();

    @Test
    void returnsInPercentAreNotTakenForDecimals() {
        String set =
                client.generate("{'model':'academy-airg','scenarios':20,'years':10,'series':['rate_1y','fund_money']}");
        byte[] file =
                client.get(set + "/scenarios.csv?values=returns&units=percent").bytes();
        assertThat(client.post(Uploads.IMPORTS + "?values=returns", file)
                        .json()
                        .path("error")
                        .toString())
                .contains("units=percent");
        assertThat(client.post(Uploads.IMPORTS, file).text()).contains("starts at 0, so it is no index");
    }

    @Test
    void riskNeutralSeriesKeepTheirNamesAndKindsThroughADownload() {
        String set = client.generate(
                "{'model':'market-consistent','seed':1,'scenarios':30,'years':3,'series':['deflator','equity','par_10y','spot_10y','zcb_10y','rate_10y']}");
        for (String file : List.of("scenarios.parquet", "scenarios.csv", "scenarios.xlsx")) {
            JsonNode series = client.get(client.post(
                                    Uploads.IMPORTS,
                                    client.get(set + "/" + file).bytes())
                            .succeeded())
                    .json()
                    .path("series");
            Stream.of("name", "kind")
                    .forEach(field -> assertThat(series.findValuesAsString(field))
                            .as(file)
                            .isEqualTo(client.get(set).json().path("series").findValuesAsString(field)));
        }
    }

    /** A CSV does not state its series' kinds, so this holds only while the import knows each model's names. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "goes.csv",
                "'model':'goes-form'",
                "'model':'cas-soa'",
                "'model':'academy-airg','series':['rates','funds']",
                "'model':'market-consistent','preset':'g2'",
                "'model':'market-consistent','series':['equity','zcb_30y','par_10y','spot_1y','deflator']"
            })
    void everySeriesOfAnExportImportsBack(String source) {
        String set = source.endsWith("csv")
                ? Uploads.send(Uploads.IMPORTS, "", source, Uploads.text(GoesImportTest.FILE))
                        .succeeded()
                : client.generate("{%s,'scenarios':8,'years':2,'seed':1}", source);
        double[][] expected = client.get(set + "/scenarios.csv?decimals=full").numbers();
        for (String options : Trials.of(
                List.of("values=log-returns&units=percent", "values=returns", "units=percent", "values=factors"))) {
            String copy = client.post(
                            Uploads.IMPORTS + "?" + options,
                            client.get(set + "/scenarios.csv?decimals=full&" + options)
                                    .ok()
                                    .bytes())
                    .succeeded();
            double[][] found = client.get(copy + "/scenarios.csv?decimals=full").numbers();
            assertThat(found).hasDimensions(expected.length, expected[0].length);
            IntStream.range(0, found.length)
                    .forEach(row -> assertThat(found[row]).as(options).containsExactly(expected[row], within(1e-12)));
        }
    }

    /** Such a table is written as it is read. With its last two rows swapped, that is given up at the very end. */
    @Test
    void aLargeTableGivesOneSetWhetherOrNotItsRowsAreInOrder() {
        String set = client.generate("{'model':'academy-airg','seed':1,'scenarios':1200,'years':15}");
        List<String> lines = new ArrayList<>(
                client.get(set + "/scenarios.csv?decimals=full").text().lines().toList());
        for (int swaps = 0; swaps < 2; swaps++) {
            byte[] file = (String.join("\n", lines) + "\n").getBytes(UTF_8);
            assertThat(file.length).isGreaterThan(32 << 20);
            String copy = client.post(Uploads.IMPORTS, file).succeeded();
            assertThat(client.get(copy + "/fingerprint").json().path("sha256").asString())
                    .isEqualTo(client.get(set + "/fingerprint")
                            .json()
                            .path("sha256")
                            .asString());
            assertThat(LocalService.shared().files(copy)).hasSize(1);
            Collections.swap(lines, lines.size() - 1, lines.size() - 2);
        }
    }
}

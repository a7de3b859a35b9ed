package io.scengen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Sends files to the two upload routes, and gives back what was made of them. */
public final class Uploads {
    public static final String IMPORTS = Client.SETS + "/imports";
    public static final String DATASETS = "/v1/datasets";
    public static final Client CLIENT = LocalService.CLIENT.waiting();

    private Uploads() {}

    public static byte[] caseFile(String name) {
        try {
            return Files.readAllBytes(Path.of("src/test/resources/cases", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A tilde stands for a line break. */
    public static byte[] text(String lines) {
        return (lines.replace('~', '\n') + "\n").getBytes(UTF_8);
    }

    public static Client.Reply send(String route, String query, String name, byte[] file) {
        return CLIENT.upload(
                route + (query == null || query.isEmpty() ? "" : "?" + query.replace(" ", "%20")), Map.of(name, file));
    }

    /** All values of a series, scenario after scenario. */
    public static double[] values(String set, String series) {
        return Arrays.stream(CLIENT.get(set + "/scenarios.csv?decimals=full&series=" + URLEncoder.encode(series, UTF_8))
                        .numbers())
                .mapToDouble(row -> row[row.length - 1])
                .toArray();
    }

    /** The words of a refusal, from either route. */
    public static String refusal(Client.Reply reply) {
        JsonNode problem = reply.status() == 201 ? reply.json().path("error") : reply.json();
        assertThat(problem.path("status").asInt(0)).as(reply.text()).isIn(400, 413, 422);
        return problem.path("detail").asString() + problem.path("errors");
    }

    /** Made-up yields under the header of Treasury's download, newest first. */
    public static final String TREASURY = """
        Date,"1 Mo","2 Mo","3 Mo","4 Mo","6 Mo","1 Yr","2 Yr","3 Yr","5 Yr","7 Yr","10 Yr","20 Yr","30 Yr"
        06/30/2025,4.30,4.40,4.40,4.35,4.30,4.00,3.70,3.70,3.80,4.00,4.25,4.80,4.80
        05/30/2025,4.35,4.35,4.35,4.40,4.35,4.10,3.90,3.85,3.95,4.20,4.40,4.95,4.90
        04/30/2025,4.35,4.35,4.30,4.30,4.20,3.85,3.60,3.60,3.70,3.95,4.15,4.70,4.65
        03/31/2025,4.40,4.35,4.30,4.30,4.25,4.05,3.90,3.90,3.95,4.10,4.25,4.60,4.60
        """;

    /** The id of a dataset of reference files. */
    public static String referenceDataset(String... names) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : names) {
            files.put(name, Files.readAllBytes(Reference.file(name)));
        }
        return CLIENT.upload(DATASETS, files).expect(201).json().path("id").asString();
    }

    public static String monthEnds() throws IOException {
        return referenceDataset("history/treasury-month-end.csv");
    }

    public static String fredTreasuries() throws IOException {
        return referenceDataset(Stream.of("1", "10", "20", "30")
                .map(years -> "downloads/fred/DGS" + years + ".csv")
                .toArray(String[]::new));
    }
}

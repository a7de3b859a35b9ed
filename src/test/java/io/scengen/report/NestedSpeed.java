package io.scengen.report;

import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Nested;
import io.scengen.testing.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** Nested sets beside sets of market-consistent with as many values, and the fit of a proxy, through the packaged jar. It writes docs/performance.md. */
public final class NestedSpeed {
    private static final String MODEL =
            "'years':10,'seed':1,'series':['rates','equity_us','deflator'],'antithetic':true,"
                    + Nested.HULL_WHITE.formatted("");

    private NestedSpeed() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("nestings");
        StringBuilder table = new StringBuilder(Docs.header("Nodes x 2", "`market-consistent`", "Nested", "Ratio"));
        try (JarProcess node = new JarProcess(folder, "-Xmx512m", "-XX:TieredStopAtLevel=4")) {
            Client client = node.client().waiting();
            double fit = 0;
            for (int nodes : List.of(10_000, 100_000)) {
                String outer = client.generate(
                        "{'model':'academy-airg','seed':1,'scenarios':%d,'series':['rates','equity_us','equity_small','fund_corp']}",
                        nodes);
                double[] times = Stopwatch.inTurns(
                        nodes == 10_000 ? 7 : 3,
                        () -> DerivationSpeed.seconds(
                                client,
                                Client.SETS,
                                "{'model':'market-consistent','scenarios':" + 2 * nodes + "," + MODEL + "}"),
                        () -> DerivationSpeed.seconds(client, outer + "/nestings", "{" + MODEL + "}"));
                table.append(Docs.format(
                        "| %,d | %.2f s | %.2f s | %.1f |\n", nodes, times[0], times[1], times[1] / times[0]));
                fit = nodes == 10_000
                        ? fit(
                                client,
                                client.post(outer + "/nestings", "{" + MODEL + "}")
                                        .succeeded())
                        : fit;
            }
            table.append(Docs.format("\nA proxy on 10,000 nodes and six variables takes %.2f s. ", fit));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
        Docs.replace("performance.md", "nested", table + Docs.platform());
    }

    private static double fit(Client client, String nested) throws Exception {
        Map<String, Double> losses = Arrays.stream(
                        client.get(nested + "/scenarios.csv?step=year&series=deflator,equity_us")
                                .numbers())
                .filter(row -> row[1] == 120)
                .collect(Collectors.toMap(
                        row -> Integer.toString((int) row[0]), row -> row[2] * Math.max(1 - row[3], 0)));
        JsonNode body = Sets.json(
                        "{'variables':['equity_us','equity_small','fund_corp','rate_1y','rate_10y','rate_30y']}")
                .putPOJO("results", losses);
        return Stopwatch.median(
                5, () -> client.post(nested + "/node-values", body).ok());
    }
}

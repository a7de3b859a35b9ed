package io.scengen.report;

import io.scengen.selection.Method;
import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import io.scengen.testing.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** Selections from POST to {@code succeeded}, quality report included, with a heap of 1 GB. It writes docs/performance.md. */
public final class SelectionSpeed {
    private SelectionSpeed() {}

    public static void main(String[] args) throws Exception {
        Path data = Files.createTempDirectory(Path.of("target"), "speed");
        try (JarProcess node = new JarProcess(data, "-Xmx1g")) {
            Client client = node.client().waiting();
            String request =
                    "{'model':'academy-airg','seed':1,'series':['rate_1y','rate_20y','equity_us'],'scenarios':%d,'step':'%s'}";
            String usual = client.generate(request, 10_000, "month");
            String tenth = client.generate(request, 50_000, "year");
            String large = client.generate(request, 500_000, "year");
            StringBuilder table = new StringBuilder(Stopwatch.header());
            for (Method method : List.of(Method.SIGNIFICANCE, Method.PIVOT, Method.CLARA, Method.TAIL)) {
                table.append(Stopwatch.row(
                        "`" + method.label() + "`, 50 of 10,000",
                        Stopwatch.median(3, () -> select(client, usual, method, 50))));
            }
            for (Method method : List.of(Method.PIVOT, Method.CLARA, Method.TAIL)) {
                double smaller = Stopwatch.median(3, () -> select(client, tenth, method, 100));
                double seconds = Stopwatch.median(3, () -> select(client, large, method, 100));
                table.append(Stopwatch.row(
                        Docs.format("`%s`, 100 of 500,000 yearly", method.label()), seconds, "Of 50,000", smaller));
            }
            wide(client, usual, client.generate(request, 100_000, "month"), table);
            Docs.replace("performance.md", "selection", table + "\n" + Docs.platform());
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }

    static void select(Client client, String set, Method method, int size) {
        client.post(set + "/selections", "{'method':'%s','size':%d}", method.label(), size)
                .succeeded();
    }

    private static void wide(Client client, String usual, String tenfold, StringBuilder table) throws Exception {
        String calibrating =
                "{'method':'tail','weights':'equal','criteria':['academy-rates-2008','academy-equity-2005'],'size':%d}";
        double of200 = Stopwatch.median(
                3, () -> client.post(usual + "/selections", calibrating, 200).succeeded());
        table.append(Stopwatch.row("A calibrating 200 of 10,000", of200));
        table.append(Stopwatch.row(
                "A calibrating 1,000 of 10,000",
                Stopwatch.median(
                        1,
                        () -> client.post(usual + "/selections", calibrating, 1000)
                                .succeeded())));
        table.append(Stopwatch.row(
                "A calibrating 200 of 100,000, once",
                Stopwatch.once(() ->
                        client.post(tenfold + "/selections", calibrating, 200).succeeded()),
                "Of 10,000",
                of200));
        JsonNode results = client.post(
                        client.post(usual + "/selections", "{'method':'adaptive','size':120}")
                                        .succeeded() + "/projections",
                        "{'product':'variable-annuity','perScenario':true}")
                .json()
                .path("values");
        JsonNode round = Sets.json("{'method':'adaptive','size':80}").set("results", results);
        double ofRound = Stopwatch.median(
                3, () -> client.post(usual + "/selections", round).succeeded());
        table.append(Stopwatch.row("An adaptive round of 10,000, from 120 results", ofRound));
        table.append(Stopwatch.row(
                "The same of 100,000, once",
                Stopwatch.once(() -> client.post(tenfold + "/selections", round).succeeded()),
                "Of 10,000",
                ofRound));
    }
}

package io.scengen.report;

import io.scengen.testing.Client;
import io.scengen.testing.JarProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** Three bond funds and a portfolio on the default set, beside generating it, through the packaged jar. It writes docs/performance.md. */
public final class DerivationSpeed {
    private static final String FUNDS = """
            {'add':[{'name':'short','bondFund':{'term':'2y'}},{'name':'govt','bondFund':{'term':'10y','frequency':2}},{'name':'long','bondFund':{'term':'30y'}},
            {'name':'mix','portfolio':{'weights':{'short':0.3,'govt':0.4,'long':0.3}}}]}""";

    private DerivationSpeed() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("derivations");
        StringBuilder table = new StringBuilder(Docs.header("Scenarios", "Generating", "Deriving", "Ratio"));
        try (JarProcess node = new JarProcess(folder, "-Xmx512m", "-XX:TieredStopAtLevel=4")) {
            Client client = node.client().waiting();
            for (int scenarios : List.of(10_000, 100_000)) {
                String request = "{'model':'academy-airg','seed':1,'scenarios':" + scenarios + "}";
                String parent = client.generate(request);
                double[] times = Stopwatch.inTurns(
                        scenarios == 10_000 ? 7 : 3,
                        () -> seconds(client, Client.SETS, request),
                        () -> seconds(client, parent + "/derivations", FUNDS));
                table.append(Docs.format(
                        "| %,d | %.2f s | %.2f s | %.1f |\n", scenarios, times[0], times[1], times[1] / times[0]));
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
        Docs.replace("performance.md", "derivations", table + "\n" + Docs.platform());
    }

    /** From the request to the finished set, which is then deleted. */
    static double seconds(Client client, String route, String body) {
        long start = System.nanoTime();
        String set = client.post(route, body).succeeded();
        double seconds = (System.nanoTime() - start) / 1e9;
        client.delete(set).expect(204);
        return seconds;
    }
}

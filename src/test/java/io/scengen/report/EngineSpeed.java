package io.scengen.report;

import io.scengen.statistics.Distribution;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link EngineBenchmark} for every model, and writes the ratios into docs/performance.md. */
public final class EngineSpeed {
    /** A prescribed set draws no normals. */
    private record Case(String label, String request, int normalsPerMonth) {}

    private static final List<Case> CASES = List.of(
            new Case("`academy-airg`, seeded", "{'model':'academy-airg','seed':1}", 3),
            new Case("`academy-airg`, the workbook's numbers", "{'model':'academy-airg'}", 3),
            new Case(
                    "`academy-airg`, seeded, with funds",
                    "{'model':'academy-airg','seed':1,'series':['rates','funds']}",
                    14),
            new Case("`academy-2008`", "{'model':'academy-2008'}", 3),
            new Case("`academy-c3p1`, whole curve", "{'model':'academy-c3p1'}", 3),
            new Case("`cas-soa`, all 23 series", "{'model':'cas-soa'}", 11),
            new Case("`equity-lognormal`", "{'model':'equity-lognormal'}", 1),
            new Case("`equity-rsln2`", "{'model':'equity-rsln2'}", 2),
            new Case("`equity-slv`", "{'model':'equity-slv'}", 2),
            new Case("`market-gbm`, both passes", "{'model':'market-gbm'}", 2),
            new Case("`goes-form`, all 12 series", "{'model':'goes-form'}", 9),
            new Case("`market-consistent`, its usual 24 series", "{'model':'market-consistent'}", 3),
            new Case(
                    "`economy`, with one currency and one index",
                    "{'model':'economy','parameters':{'currencies':[{'currency':'EUR','factors':[{'meanReversion':0.03,'volatility':0.007}]}],'indices':[{'name':'equity','volatility':0.18}]}}",
                    3),
            new Case("`new-york-7`", "{'model':'new-york-7'}", 0),
            new Case("`vm20-exclusion`", "{'model':'vm20-exclusion'}", 0));

    /** Times differ from one JVM to the next, and drift on a shared machine. So all cases take turns, and medians count. */
    private static final int ROUNDS = 3;

    private EngineSpeed() {}

    public static void main(String[] args) throws IOException, RunnerException {
        DoubleStream.Builder baselines = DoubleStream.builder();
        double[][] times = new double[CASES.size()][ROUNDS];
        double[] twoThreads = new double[ROUNDS];
        double[] normalsOnTwo = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            twoThreads[round] = millis("generate", CASES.get(0).request(), 2);
            normalsOnTwo[round] = millis("normals", "", 2);
            for (int index = 0; index < CASES.size(); index++) {
                if (index % 4 == 0) {
                    baselines.add(millis("normals", "", 1));
                }
                times[index][round] = millis("generate", CASES.get(index).request(), 1);
            }
        }
        double[] allNormals = baselines.build().sorted().toArray();
        double normals = median(allNormals);
        StringBuilder table = new StringBuilder(Docs.header("Model", "Normals a month", "Time", "Times its normals"));

        for (Case each : CASES) {
            double time = median(times[CASES.indexOf(each)]);
            double ratio = time / (normals * each.normalsPerMonth());

            table.append(Docs.format(
                    "| %s | %d | %.1f ms | %s |%n",
                    each.label(),
                    each.normalsPerMonth(),
                    time,
                    each.normalsPerMonth() == 0 ? "" : Docs.format("%.2f", ratio)));
        }
        table.append(Docs.format(
                "%nOne normal for each scenario and month takes %.1f ms (%.1f to %.1f). Two threads run the first line %.2f times as fast as one, and the baseline %.2f times. %s",
                normals,
                allNormals[0],
                allNormals[allNormals.length - 1],
                median(times[0]) / median(twoThreads),
                2 * normals / median(normalsOnTwo),
                Docs.platform()));
        Docs.replace("performance.md", "engine", table.toString());
    }

    private static double median(double[] values) {
        return Distribution.of(values, 50).percentile(50);
    }

    static double millis(String benchmark, String request, int threads) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("EngineBenchmark." + benchmark)
                        .param("request", request)
                        .param("threads", Integer.toString(threads))
                        // The engine has its own threads; the baseline runs once on each of JMH's.
                        .threads(benchmark.equals("normals") ? threads : 1)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}
